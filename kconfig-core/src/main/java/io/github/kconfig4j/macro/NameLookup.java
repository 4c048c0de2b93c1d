package io.github.kconfig4j.macro;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.text.Text;
import io.github.kconfig4j.diagnostic.text.Unknown;
import io.github.kconfig4j.macro.Macros.Frame;
import io.github.kconfig4j.probe.checks.Predefined;
import io.github.kconfig4j.probe.run.Runner;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Decides which of its possible meanings a name in a call has, and invokes that. {@link Macros} expands the bodies. */
final class NameLookup {
    private final Macros macros;
    private final boolean draft;
    private final PythonFunctions python;
    private final Scope scope;
    private final Builtins builtins;
    private final CallStack stack;
    private final Runner runner;
    private final Consumer<Diagnostic> diagnostics;

    NameLookup(
            Macros macros,
            Macros.Settings settings,
            Scope scope,
            Builtins builtins,
            CallStack stack,
            Runner runner,
            Consumer<Diagnostic> diagnostics) {
        this.macros = macros;
        this.scope = scope;
        this.builtins = builtins;
        this.stack = stack;
        this.runner = runner;
        this.diagnostics = diagnostics;
        draft = settings.draft();
        python = settings.python();
    }

    /** Returns into how many arguments a call with a space is split, at most. */
    int arity(String name) {
        Definition definition = scope.own(name);
        if (definition == null && scope.functions.containsKey(name)) {
            return Integer.MAX_VALUE;
        }
        Predefined probe = definition == null ? Predefined.named(name) : null;
        if (probe != null) {
            return probe.parameters.size();
        }
        definition = definition != null ? definition : scope.predefined(name);
        return definition != null
                ? CallSyntax.arity(definition.body.text())
                : Builtins.LINUX.getOrDefault(name, Math.max(1, Builtins.JAVA.getOrDefault(name, 1)));
    }

    /** Like {@link #invoke}, but it also tries Python's functions, and an unknown name is no error. */
    Value invokeLeniently(String name, List<String> arguments, Frame frame) {
        Value result = invoke(name, arguments, frame);
        result = result != null ? result : python.call(name, arguments, frame.site(), scope, stack);
        return result != null ? result : undefined(name, arguments, frame.site());
    }

    /** Returns null if nothing has this name. */
    @Nullable
    Value invoke(String name, List<String> arguments, Frame frame) {
        Site site = frame.site();
        Definition definition = frame.predefined() ? scope.predefined(name) : null;
        if (definition == null && frame.predefined() && name.startsWith(".")) {
            return builtins.primitive(name, arguments, site);
        }
        definition = definition != null ? definition : scope.own(name);
        if (definition != null) {
            return noteTool(name, macros.apply(definition, arguments, site));
        }
        Function<List<String>, String> function = scope.functions.get(name);
        if (function != null) {
            python.settle();
            return builtins.foreign(name, function, arguments, site);
        } else if (Builtins.LINUX.containsKey(name)) {
            python.settle();
            return builtins.linux(name, arguments, site);
        } else if (arguments.isEmpty() && scope.isSet(name)) {
            return new Value(variable(name, site));
        } else if (!draft || name.startsWith(".")) {
            return null;
        } else if (name.equals("value") && !arguments.isEmpty()) {
            return builtins.value(arguments, site);
        } else if (Builtins.JAVA.containsKey(name)) {
            return builtins.java(
                    name, joinSurplus(arguments, Math.max(1, requireNonNull(Builtins.JAVA.get(name)))), site);
        }
        Predefined probe = Predefined.named(name);
        if (probe != null && (probe.isReserved() || !arguments.isEmpty())) {
            return builtins.toolProbes()
                    .call(
                            probe,
                            joinSurplus(arguments, Math.max(1, probe.parameters.size())),
                            steering -> macros.callWithCommas(steering, frame).text(),
                            site);
        }
        definition = scope.predefined(name);
        if (definition == null) {
            return null;
        }
        int arity = CallSyntax.arity(definition.body.text());
        if (arity > 0 && arguments.isEmpty()) {
            throw stack.failure(site, "syntax", "too few arguments for '" + name + "': it got none");
        }
        return macros.apply(definition, joinSurplus(arguments, Math.max(1, arity)), site);
    }

    String variable(String name, Site site) {
        String value = Objects.requireNonNullElse(scope.variable(name), "");
        if (value.indexOf('\uFFFD') >= 0) {
            diagnostics.accept(Diagnostic.warning(
                    "variable-encoding",
                    site.location(),
                    "the variable " + name + " holds bytes that Java cannot read in this locale; they become U+FFFD"));
        }
        return value;
    }

    /** Our functions drop no argument: {@code $(cc-option,-Wl,-z)} tests the whole flag. */
    private static List<String> joinSurplus(List<String> arguments, int arity) {
        if (arguments.size() <= arity) {
            return arguments;
        }
        List<String> joined = new ArrayList<>(arguments.subList(0, arity - 1));
        joined.add(String.join(",", arguments.subList(arity - 1, arguments.size())));
        return joined;
    }

    /** A tree may set CC itself. */
    private Value noteTool(String name, Value value) {
        if (Macros.TOOLS.containsKey(name)) {
            runner.addTool(name, value.text());
            macros.late().tools.put(name, value.text());
        }
        return value;
    }

    /** As in Linux, an unknown name expands to nothing. */
    private Value undefined(String name, List<String> arguments, Site site) {
        if (Unknown.isIn(name) || (arguments.isEmpty() && Unknown.TEXT.equals(scope.variable(name)))) {
            return new Value(Unknown.TEXT);
        } else if (arguments.isEmpty()) {
            site.hint("'" + Text.abbreviate(name, 80) + "' is set neither in the tree nor in the environment");
        } else if (!draft
                && (scope.predefined(name) != null
                        || Builtins.JAVA.containsKey(name)
                        || Predefined.named(name) != null)) {
            site.hint("'" + name + "' is predefined only in the extended dialect");
        } else {
            String problem = "unknown function '" + Text.abbreviate(name, 80) + "'";
            if (draft && site.hints.isEmpty()) {
                diagnostics.accept(
                        site.error("unknown-function", problem + " expands to nothing" + scope.didYouMean(name))
                                .withSeverity(Diagnostic.Severity.WARNING));
            }
            site.hint(problem);
        }
        return Value.EMPTY;
    }
}
