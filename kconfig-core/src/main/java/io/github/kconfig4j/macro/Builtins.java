package io.github.kconfig4j.macro;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.probe.Shell;
import io.github.kconfig4j.probe.run.Runner;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The functions written in Java. */
final class Builtins {
    /** Linux's own, with the number of arguments that each takes. */
    static final Map<String, Integer> LINUX =
            Map.of("shell", 1, "info", 1, "warning-if", 2, "error-if", 2, "filename", 0, "lineno", 0);

    static final Map<String, Integer> JAVA = Map.of(
            "java-version", 0, "java-release", 0, "javac-option", 1, "java-has-class", 1, "os-name", 0, "os-arch", 0);

    private final Runner runner;
    private final CallStack stack;
    private final Consumer<Diagnostic> diagnostics;
    private final JavaProbes java;
    private final Commands commands;

    Builtins(Runner runner, CallStack stack, Consumer<Diagnostic> diagnostics, JavaTarget target, Commands commands) {
        this.runner = runner;
        this.stack = stack;
        this.diagnostics = diagnostics;
        java = new JavaProbes(target);
        this.commands = commands;
    }

    Value linux(String name, List<String> arguments, Site site) {
        checkCount(name, arguments, requireNonNull(LINUX.get(name)), site);
        return switch (name) {
            case "shell" -> commands.run(Commands.Reading.ALL_OUTPUT, arguments.get(0), site);
            case "filename" -> new Value(site.location().file());
            case "lineno" -> new Value(Integer.toString(site.location().line()));
            default -> {
                speak(name, arguments, site);
                yield Value.EMPTY;
            }
        };
    }

    private void speak(String name, List<String> arguments, Site site) {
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
        long start = System.nanoTime();
        Shell.Result result;
        try {
            result = java.ask(name, arguments);
        } catch (IOException e) {
            throw stack.failure(site, "missing-tool", String.valueOf(e.getMessage()));
        }
        String command = (name + " " + String.join(",", arguments)).strip();
        site.commands.add(command);
        // An option of javac may name a file.
        if (java.hasUsedClassPath()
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
            case ".test" -> commands.run(Commands.Reading.STATUS, first, site);
            case ".output" -> commands.run(Commands.Reading.LINE_OR_WARNING, first, site);
            case ".choose" -> new Value(arguments.get(first.equals("y") ? 1 : 2));
            default -> throw new IllegalArgumentException(name);
        };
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
