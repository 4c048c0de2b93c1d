package io.github.kconfig4j.macro;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.diagnostic.text.Unknown;
import io.github.kconfig4j.probe.Shell;
import io.github.kconfig4j.probe.process.Replay;
import io.github.kconfig4j.probe.run.Runner;
import io.github.kconfig4j.probe.run.ShellLine;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** The functions written in Java. */
final class Builtins {
    /** Linux's own, with the number of arguments that each takes. */
    static final Map<String, Integer> LINUX =
            Map.of("shell", 1, "info", 1, "warning-if", 2, "error-if", 2, "filename", 0, "lineno", 0);

    static final Map<String, Integer> JAVA = Map.of(
            "java-version",
            0,
            "java-release",
            0,
            "javac-option",
            1,
            "java-has-class",
            1,
            "dependency-value",
            2,
            "os-name",
            0,
            "os-arch",
            0);

    private final Runner runner;
    private final CallStack stack;
    private final Consumer<Diagnostic> diagnostics;
    private final LateCalls late;
    private final Commands commands;
    private final ToolProbes toolProbes;

    /** {@code shellReads} hears the names of the variables that commands spell out. */
    Builtins(
            Runner runner,
            CallStack stack,
            Consumer<Diagnostic> diagnostics,
            LateCalls late,
            Consumer<String> shellReads) {
        this.runner = runner;
        this.stack = stack;
        this.diagnostics = diagnostics;
        this.late = late;
        commands = new Commands(runner, stack, diagnostics, shellReads);
        toolProbes = new ToolProbes(runner, stack, commands, late, diagnostics);
    }

    /** Runs a command of the tree's own, now or once the values that it needs are known. */
    Value command(Commands.Reading reading, String command, Site site) {
        if (!late.isIn(command)) {
            return commands.run(reading, command, site);
        }
        ShellLine.variables(command).forEach(commands.shellReads);
        Map<String, String> tools = new HashMap<>(late.tools);
        tools.values().removeIf(tool -> !command.contains(tool));
        return late.defer(List.of(command), site, now -> {
            now.refuse(HostileFlags::ofCommand, command);
            String text = now.shell(command);
            return now.builtins(tools).command(reading, text, now.site());
        });
    }

    ToolProbes toolProbes() {
        return toolProbes;
    }

    /** Waits for every command. */
    void finish() {
        commands.finish();
    }

    /** {@code $(value NAME)}. */
    Value value(List<String> arguments, Site site) {
        checkCount("value", arguments, 1, site);
        late.requireFixed(arguments.get(0), "a symbol's name", site);
        return new Value(late.valueOf(arguments.get(0).strip(), site));
    }

    /** Calls a function of the embedding program. */
    Value foreign(String name, Function<List<String>, String> function, List<String> arguments, Site site) {
        if (late.isIn(arguments)) {
            return late.defer(arguments, site, now -> {
                List<String> filled = arguments.stream().map(now::plain).toList();
                return now.builtins(Map.of()).foreign(name, function, filled, now.site());
            });
        }
        runner.pin();
        try {
            return new Value(requireNonNull(function.apply(List.copyOf(arguments)), "it returned null"));
        } catch (RuntimeException e) {
            KconfigException failure = stack.failure(site, "function", "the function '" + name + "' failed: " + e);
            failure.initCause(e);
            throw failure;
        }
    }

    Value linux(String name, List<String> arguments, Site site) {
        checkCount(name, arguments, requireNonNull(LINUX.get(name)), site);
        return switch (name) {
            case "shell" -> command(Commands.Reading.ALL_OUTPUT, arguments.get(0), site);
            case "filename" -> new Value(site.location().file());
            case "lineno" -> new Value(Integer.toString(site.location().line()));
            default -> {
                speak(name, arguments, site);
                yield Value.EMPTY;
            }
        };
    }

    private void speak(String name, List<String> arguments, Site site) {
        late.requireFixed(String.join(" ", arguments), "'" + name + "'", site);
        if (name.equals("info")) {
            diagnostics.accept(
                    Diagnostic.warning(name, site.location(), arguments.get(0)).withSeverity(Diagnostic.Severity.INFO));
        } else if (arguments.get(0).equals("y") && name.equals("error-if")) {
            throw stack.failure(site, name, arguments.get(1));
        } else if (arguments.get(0).equals("y")) {
            diagnostics.accept(Diagnostic.warning(name, site.location(), arguments.get(1)));
        }
    }

    Value java(String name, List<String> arguments, Site site) {
        checkCount(name, arguments, requireNonNull(JAVA.get(name)), site);
        if (late.isIn(arguments)) {
            return late.defer(arguments, site, now -> {
                now.refuse(HostileFlags::ofJavac, name.equals("javac-option") ? "javac " + arguments.get(0) : "");
                List<String> filled = arguments.stream().map(now::plain).toList();
                return now.builtins(Map.of()).java(name, filled, now.site());
            });
        }
        String command = (name + " " + String.join(",", arguments)).strip();
        Replay replay = runner.replay();
        long start = System.nanoTime();
        Shell.Result result;
        try {
            result = replay != null ? replay.answer(command) : late.java.ask(name, arguments);
        } catch (IOException e) {
            throw stack.failure(site, "missing-tool", String.valueOf(e.getMessage()));
        } catch (JavaProbes.BadQuestion e) {
            throw stack.failure(site, name, String.valueOf(e.getMessage()));
        }
        site.commands.add(command);
        // An option of javac may name a file.
        if (late.java.hasUsedClassPath()
                || (name.equals("javac-option") && !arguments.get(0).matches("(\\s*+(-[\\w:,-]++|=?\\d++))*+\\s*"))) {
            runner.pin();
        }
        runner.record(command, site.call, site.location(), result, System.nanoTime() - start);
        return new Value(result.output());
    }

    /** The building blocks of predefined.kconfig, which describes them. */
    Value primitive(String name, List<String> arguments, Site site) {
        String first = arguments.get(0);
        return switch (name) {
            case ".test" -> command(Commands.Reading.STATUS, first, site);
            case ".output" -> command(Commands.Reading.LINE_OR_WARNING, first, site);
            case ".choose" ->
                late.isIn(first)
                        ? late.defer(arguments, site, now -> new Value(now.plain(choose(now.plain(first), arguments))))
                        : new Value(choose(first, arguments));
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static String choose(String condition, List<String> arguments) {
        return Unknown.isIn(condition) ? Unknown.TEXT : arguments.get(condition.equals("y") ? 1 : 2);
    }

    private void checkCount(String name, List<String> arguments, int wanted, Site site) {
        if (arguments.size() != wanted) {
            throw stack.failure(
                    site,
                    "syntax",
                    "too " + (arguments.size() < wanted ? "few" : "many") + " arguments for '" + name + "': it takes "
                            + wanted + " and got " + arguments.size()
                            + (arguments.size() > wanted && wanted > 0
                                    ? "; write a comma in an argument as $(comma)"
                                    : ""));
        }
    }
}
