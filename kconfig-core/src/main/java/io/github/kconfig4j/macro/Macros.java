package io.github.kconfig4j.macro;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.probe.run.Job;
import io.github.kconfig4j.probe.run.Runner;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The macro language: plain text substitution, with the variables of one load. */
public final class Macros {
    /** What a load is given. {@code draft} turns on the forms and functions beyond Linux's. */
    public record Settings(
            boolean draft,
            Map<String, String> environment,
            Map<String, Function<List<String>, String>> functions,
            JavaTarget java,
            PythonFunctions python) {}

    /** The variables that name the toolchain, and what the predefined probes use where one is not set. */
    public static final Map<String, String> TOOLS = Map.of("CC", "cc", "CXX", "c++", "LD", "ld", "AS", "as");

    /** Where text stands, which decides what besides {@code $(...)} is special in it. */
    private enum Context {
        PLAIN,
        /** {@code ${NAME}} is an environment variable. */
        BRACES,
        /** A backslash escapes. */
        STRING
    }

    /** What a token gave. */
    public record Expansion(Site site, String written, Value value) {}

    /** The function whose body is being expanded. */
    record Frame(Site site, List<String> arguments, boolean predefined) {}

    private final boolean draft;
    private final Runner runner;
    private final Scope scope;
    private final CallStack stack = new CallStack();
    private final Builtins builtins;
    private final LateCalls late;
    private final NameLookup names;
    private final PythonFunctions python;
    private final List<Expansion> expansions = new ArrayList<>();
    private Predicate<String> isDefinedAbove = name -> false;

    public Macros(Settings settings, Runner runner, Consumer<Diagnostic> diagnostics) {
        this.runner = runner;
        draft = settings.draft;
        python = settings.python;
        scope = new Scope(settings.environment, settings.functions, runner.replay());
        late = new LateCalls(runner, new JavaProbes(settings.java));
        builtins = new Builtins(runner, stack, diagnostics, late, name -> {
            // conf's auto.conf.cmd lists only what macros read, which in Linux includes the tools.
            if (draft || TOOLS.containsKey(name)) {
                scope.variablesRead.add(name);
            }
        });
        names = new NameLookup(this, settings, scope, builtins, stack, runner, diagnostics);
        for (String tool : TOOLS.keySet()) {
            runner.addTool(tool, settings.environment.getOrDefault(tool, ""));
        }
        python.prepare(scope);
    }

    public LateCalls late() {
        return late;
    }

    /** Sets which names {@code $NAME} takes for symbols. */
    public void symbols(Predicate<String> definedAbove) {
        isDefinedAbove = definedAbove;
    }

    /** Sets what answers for a variable that the environment does not have. */
    public void moreVariables(Function<String, @Nullable String> lookup) {
        scope.moreVariables = lookup;
    }

    /** Notes that the load used something that may depend on its folder. */
    public void pin() {
        runner.pin();
    }

    /** Expands an unquoted word. */
    public Value expandWord(String word, Site site) {
        return expandOutermost(word, draft ? Context.BRACES : Context.PLAIN, site);
    }

    /** Expands the text between a string's quotes, and resolves its backslashes. */
    public Value expandString(String content, Site site) {
        return expandOutermost(content, Context.STRING, site);
    }

    /** Carries out {@code :=}, {@code =} or {@code +=}. */
    public void assign(String name, String operator, String text, Site site) {
        Definition old = operator.equals("+=") ? scope.own(name) : null;
        Definition.Flavor flavor = old != null
                ? old.flavor
                : operator.equals(":=") ? Definition.Flavor.SIMPLE : Definition.Flavor.RECURSIVE;
        Value body = flavor == Definition.Flavor.SIMPLE ? expandOutermost(text, Context.PLAIN, site) : new Value(text);
        if (old != null) {
            body = new Value(old.body.text() + " " + body.text());
            stack.checkSize(body.text().length(), site);
            stack.spend(body.text().length(), site);
            site.commands.addAll(old.commands);
        }
        define(name, flavor, body, site);
    }

    /** Defines a function in one of the {@code macro} forms. */
    public void defineDraft(String name, String body, Site site) {
        define(name, Definition.Flavor.DRAFT, new Value(body), site);
    }

    /** Runs the command of {@code option shell}. */
    public Value succeeds(String command, Site site) {
        stack.reset();
        site.call = late.isIn(command) ? "option shell" : "option shell=\"" + command + '"';
        return builtins.command(Commands.Reading.STATUS, command, site);
    }

    /** Reads an environment variable, and notes that the load depends on it. */
    public @Nullable String environmentVariable(String name) {
        return scope.variable(name);
    }

    /** Counts the commands so far that may have changed a file. Any thread may ask. */
    public int effects() {
        return runner.effects() + python.effects();
    }

    /** Waits for the functions that may still write a file. */
    public void settle() {
        python.settle();
    }

    public Set<String> variablesRead() {
        return scope.variablesRead;
    }

    /** Returns the environment's values of the variables that macros read. */
    public Map<String, @Nullable String> valuesRead() {
        return scope.valuesRead;
    }

    /** Whether this load answers from a record, for an editor. */
    public boolean isReplay() {
        return runner.replay() != null;
    }

    /** Only a replay keeps them. */
    public List<Expansion> expansions() {
        return expansions;
    }

    /** Returns the functions and variables that a call can name now. */
    public Set<String> names() {
        return scope.names(draft);
    }

    /** Waits for every command, and reports a failure that nothing has met yet. */
    public void finish() {
        python.finish();
        builtins.finish();
    }

    private void define(String name, Definition.Flavor flavor, Value body, Site site) {
        Location place = site.location();
        scope.define(new Definition(name, flavor, body, site.commands, place.file() + ":" + place.line()));
    }

    private Value expandOutermost(String text, Context context, Site site) {
        stack.reset();
        Value value = expand(text, context, new Frame(site, List.of(), false));
        if (isReplay() && text.indexOf('$') >= 0) {
            expansions.add(new Expansion(site, text, value));
        }
        return value;
    }

    private Value expand(String text, Context context, Frame frame) {
        stack.spend(text.length(), frame.site);
        if (context != Context.STRING && text.indexOf('$') < 0) {
            return new Value(text);
        }
        StringBuilder out = new StringBuilder();
        int lastBrace = context == Context.BRACES ? text.lastIndexOf('}') : -1;
        int at = 0;
        while (at < text.length()) {
            char c = text.charAt(at++);
            if (c == '$' && text.startsWith("(", at)) {
                int end = CallSyntax.closing(text, at + 1);
                if (end < 0) {
                    throw stack.failure(frame.site, "syntax", "this macro call lacks its closing ')'");
                }
                Value result = call(text.substring(at + 1, end), context == Context.STRING, frame);
                if (at == 1 && end == text.length() - 1 && result.isPending()) {
                    return result;
                }
                stack.checkSize(out.length() + result.text().length(), frame.site);
                stack.spend(result.text().length(), frame.site);
                out.append(result.text());
                at = end + 1;
            } else if (c == '$' && context == Context.BRACES && text.startsWith("{", at) && at < lastBrace) {
                int end = text.indexOf('}', at);
                out.append(names.variable(text.substring(at + 1, end), frame.site));
                stack.checkSize(out.length(), frame.site);
                frame.site.alwaysValue = true;
                at = end + 1;
            } else if (c == '\\' && context == Context.STRING) {
                out.append(text, at, Math.min(++at, text.length()));
            } else {
                out.append(c);
            }
        }
        return new Value(out.toString());
    }

    private Value call(String text, boolean inString, Frame frame) {
        int argument = CallSyntax.argumentNumber(text);
        if (argument > 0 && (argument <= frame.arguments.size() || frame.predefined)) {
            return argument <= frame.arguments.size() ? new Value(frame.arguments.get(argument - 1)) : Value.EMPTY;
        }
        boolean outermost = stack.isOutermost();
        Job before = runner.last();
        if (outermost) {
            frame.site.call = "$(" + text + ")";
        }
        stack.enterCall(frame.site);
        int spaced = CallSyntax.spacedNameLength(text);
        if (spaced > 0 && !draft) {
            frame.site.hint(
                    "a call with a space, as in $(" + text.substring(0, spaced) + " ...), needs the extended dialect");
        }
        Value result = spaced > 0 && draft
                ? callWithSpace(text.substring(0, spaced), text.substring(spaced), inString, frame)
                : callWithCommas(text, frame);
        Job last = runner.last();
        if (outermost && last != null && !last.equals(before) && (result.isPending() || !late.isIn(result.text()))) {
            last.expansion = result::text;
        }
        stack.leaveCall();
        return result;
    }

    Value callWithCommas(String text, Frame frame) {
        List<String> parts = expandAll(CallSyntax.split(text, Integer.MAX_VALUE), false, frame);
        String name = parts.remove(0);
        if (draft && name.equals("call") && !parts.isEmpty() && scope.own(name) == null) {
            name = withoutDollar(parts.remove(0));
        }
        late.requireFixed(name, "a function's name", frame.site);
        return names.invokeLeniently(name, parts, frame);
    }

    private Value callWithSpace(String name, String rest, boolean inString, Frame frame) {
        Definition own = scope.own(name);
        if (own == null && name.equals("call")) {
            List<String> parts = CallSyntax.split(rest, 2);
            String target =
                    withoutDollar(expand(parts.get(0), Context.PLAIN, frame).text());
            late.requireFixed(target, "a function's name", frame.site);
            stack.enterCall(frame.site);
            Value result = callWithSpace(target, parts.size() > 1 ? parts.get(1) : "", inString, frame);
            stack.leaveCall();
            return result;
        }
        String text = DollarNames.replace(
                rest,
                symbol -> isDefinedAbove.test(symbol) && scope.knownVariable(symbol) == null
                        ? late.valueOf(symbol, frame.site)
                        : null);
        List<String> arguments =
                expandAll(text.isBlank() ? List.of() : CallSyntax.split(text, names.arity(name)), true, frame);
        if (own == null && name.equals("shell") && arguments.size() == 1) {
            return builtins.command(
                    inString ? Commands.Reading.LINE_OR_ERROR : Commands.Reading.LINE_OR_STATUS,
                    arguments.get(0),
                    frame.site);
        }
        Value result = names.invoke(name, arguments, frame);
        if (result == null) {
            throw stack.failure(frame.site, "syntax", "unknown function '" + name + "'" + scope.didYouMean(name));
        }
        return result;
    }

    private static String withoutDollar(String name) {
        String bare = name.strip();
        return bare.startsWith("$") ? bare.substring(1) : bare;
    }

    private List<String> expandAll(List<String> texts, boolean trim, Frame frame) {
        List<String> expanded = new ArrayList<>(texts.size());
        for (String text : texts) {
            expanded.add(
                    expand(trim ? text.strip() : text, Context.PLAIN, frame).text());
        }
        return expanded;
    }

    Value apply(Definition definition, List<String> arguments, Site site) {
        if (definition.flavor == Definition.Flavor.SIMPLE) {
            stack.spend(definition.commands.size(), site);
            site.commands.addAll(definition.commands);
            return definition.body;
        }
        if (arguments.isEmpty() && definition.active > 0) {
            throw stack.failure(site, "syntax", "the variable '" + definition.name + "' refers to itself");
        }
        stack.enterFunction(definition);
        Frame frame = new Frame(site, arguments, definition.flavor == Definition.Flavor.PREDEFINED);
        Value result = expand(
                definition.body.text(),
                definition.flavor == Definition.Flavor.DRAFT ? Context.BRACES : Context.PLAIN,
                frame);
        stack.leaveFunction();
        return result;
    }
}
