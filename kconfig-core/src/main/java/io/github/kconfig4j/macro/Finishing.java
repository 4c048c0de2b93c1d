package io.github.kconfig4j.macro;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.diagnostic.text.Text;
import io.github.kconfig4j.probe.Probe;
import io.github.kconfig4j.probe.run.Runner;
import io.github.kconfig4j.probe.run.ShellLine;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finishes one late call for one set of values. It fills templates in, and in each way a value stays data. */
final class Finishing {
    /** What follows is read by a second shell, which must be the one to expand a variable. */
    private static final Pattern READ_AGAIN = Pattern.compile("(sh\\s+-\\w*c\\s+|\\btrap\\s+|\\beval\\s[^;|&]*)$");

    private final LateCalls late;
    private final Map<String, String> values;
    private final Map<String, String> variablesByText = new LinkedHashMap<>();
    private final Set<Probe> probes = new LinkedHashSet<>();
    private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();
    private @Nullable Site site;
    private @Nullable Runner runner;

    Finishing(LateCalls late, Map<String, String> values) {
        this.late = late;
        this.values = values;
    }

    LateCalls.Outcome of(LateCalls.Call asked, Function<Finishing, Value> body) {
        site = new Site() {
            @Override
            public Location location() {
                return asked.site().location();
            }

            @Override
            public Diagnostic error(String code, String message) {
                return asked.site()
                        .error(code, message)
                        .withNotes(asked.reads().stream()
                                .map(name ->
                                        name + " is '" + Text.abbreviate(requireNonNull(values.get(name)), 200) + "'")
                                .toList());
            }
        };
        site.call = asked.written();
        return of(body);
    }

    LateCalls.Outcome of(Function<Finishing, Value> body) {
        String text = "";
        boolean failed = false;
        try {
            text = body.apply(this).text();
        } catch (KconfigException e) {
            diagnostics.addAll(e.diagnostics());
            failed = true;
        } finally {
            if (runner != null) {
                probes.addAll(runner.probes());
                runner.close();
            }
        }
        return new LateCalls.Outcome(text, List.copyOf(probes), List.copyOf(diagnostics), failed);
    }

    Site site() {
        return requireNonNull(site);
    }

    /** Returns the functions to finish with. Fill in all templates first, since that names the variables. */
    Builtins builtins(Map<String, String> tools) {
        Map<String, String> filled = new LinkedHashMap<>();
        tools.forEach((variable, template) -> filled.put(variable, shell(template)));
        runner = late.runner.withVariables(variables());
        filled.forEach(runner::addTool);
        return new Builtins(runner, new CallStack(), diagnostics::add, new LateCalls(runner, late.java), name -> {});
    }

    private Map<String, String> variables() {
        Map<String, String> variables = new LinkedHashMap<>();
        variablesByText.forEach((text, name) -> variables.put(name, text));
        return variables;
    }

    /** Returns the result of a piece's call, or nothing. */
    String text(LateCalls.Piece piece) {
        LateCalls.Call call = piece.call();
        if (call == null) {
            return "";
        } else if (call.body() == null) {
            return requireNonNull(values.get(call.reads().get(0)));
        }
        LateCalls.Outcome outcome = late.outcome(call, call.body(), values);
        probes.addAll(outcome.probes());
        if (outcome.failed()) {
            throw new KconfigException(outcome.diagnostics());
        }
        diagnostics.addAll(outcome.diagnostics());
        return outcome.text();
    }

    String plain(String template) {
        StringBuilder out = new StringBuilder();
        for (LateCalls.Piece piece : late.pieces(template)) {
            out.append(piece.text()).append(text(piece));
        }
        return out.toString();
    }

    /** Each value becomes a variable. Where the quoting is misjudged, the command is wrong, but no value is run. */
    String shell(String template) {
        StringBuilder out = new StringBuilder();
        char quote = 0;
        int opened = 0;
        for (LateCalls.Piece piece : late.pieces(template)) {
            for (int i = 0; i < piece.text().length(); i++) {
                char c = piece.text().charAt(i);
                if (c == '\\' && quote != '\'' && i + 1 < piece.text().length()) {
                    out.append(c);
                    c = piece.text().charAt(++i);
                } else if (c == quote || (quote == 0 && (c == '\'' || c == '"'))) {
                    quote = c == quote ? 0 : c;
                    opened = out.length();
                }
                out.append(c);
            }
            if (piece.call() != null) {
                String reference = "${"
                        + variablesByText.computeIfAbsent(
                                text(piece), unused -> "KCONFIG_VALUE_" + (variablesByText.size() + 1))
                        + "}";
                boolean readAgain = READ_AGAIN
                        .matcher(out.substring(0, quote == 0 ? out.length() : opened))
                        .find();
                out.append(
                        quote == '\''
                                ? (readAgain ? reference : "'\"" + reference + "\"'")
                                : (readAgain ? "\\" : "") + reference);
            }
        }
        return out.toString();
    }

    /** Spells the words out where the tree's text is simple enough, so that a probe can tell which flags it is given. */
    String flags(String template) {
        StringBuilder out = new StringBuilder();
        String quote = "";
        for (LateCalls.Piece piece : late.pieces(template)) {
            for (String c : piece.text().split("", -1)) {
                if (!c.isEmpty() && !quote.equals("'") && "`\\$;&|<(#\n".contains(c)) {
                    return shell(template);
                } else if (c.equals(quote) || (quote.isEmpty() && (c.equals("'") || c.equals("\"")))) {
                    quote = c.equals(quote) ? "" : c;
                }
            }
            out.append(piece.text());
            if (piece.call() != null) {
                out.append(quote.isEmpty() ? words(text(piece)) : quote + ShellLine.quote(text(piece)) + quote);
            }
        }
        return out.toString();
    }

    private static String words(String value) {
        return Pattern.compile("[^ \t\n]+|(.)", Pattern.DOTALL)
                .matcher(value)
                .results()
                .map(word -> word.group(1) != null ? " " : ShellLine.quote(word.group()))
                .collect(Collectors.joining());
    }

    /** A path with a blank is one word if there is such a program. */
    String program(String template) {
        String plain = plain(template).strip();
        return late.runner.isProgram(plain) ? ShellLine.quote(plain) : flags(template);
    }

    /** Like {@link #program}, with no need for a variable; empty if that cannot be done safely. */
    String selfContained(String template) {
        String text = program(template);
        List<String> words = late.runner.withVariables(variables()).words(text);
        return words == null || HostileFlags.ofTool(parts(template)) != null
                ? ""
                : words.stream().map(ShellLine::quote).collect(Collectors.joining(" "));
    }

    /** Fails if {@code finder} finds a flag in the template that a value must not give. */
    void refuse(Function<List<HostileFlags.Part>, @Nullable String> finder, String template) {
        String flag = finder.apply(parts(template));
        if (flag != null) {
            throw new KconfigException(site().error(
                            "value-as-flag",
                            "a value cannot give a probe the flag '" + Text.abbreviate(flag, 80)
                                    + "', with which the tool could start a program or write a file;"
                                    + " write that flag in the tree"));
        }
    }

    private List<HostileFlags.Part> parts(String template) {
        List<HostileFlags.Part> parts = new ArrayList<>();
        for (LateCalls.Piece piece : late.pieces(template)) {
            parts.add(new HostileFlags.Part(piece.text(), text(piece)));
        }
        return parts;
    }
}
