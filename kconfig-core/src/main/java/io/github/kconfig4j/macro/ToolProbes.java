package io.github.kconfig4j.macro;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.text.Unknown;
import io.github.kconfig4j.probe.checks.Arguments;
import io.github.kconfig4j.probe.checks.Checks;
import io.github.kconfig4j.probe.checks.Predefined;
import io.github.kconfig4j.probe.run.Check;
import io.github.kconfig4j.probe.run.Runner;
import io.github.kconfig4j.probe.run.ShellLine;
import io.github.kconfig4j.probe.run.Tool;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Turns a call of a predefined probe, and the variables that steer it, into a check. */
final class ToolProbes {
    private final Runner runner;
    private final CallStack stack;
    private final Commands commands;
    private final LateCalls late;
    private final Consumer<Diagnostic> diagnostics;

    ToolProbes(Runner runner, CallStack stack, Commands commands, LateCalls late, Consumer<Diagnostic> diagnostics) {
        this.diagnostics = diagnostics;
        this.late = late;
        this.runner = runner;
        this.stack = stack;
        this.commands = commands;
    }

    /** {@code variable} expands one such as CFLAGS. It is asked only for those that the probe needs. */
    Value call(Predefined probe, List<String> given, UnaryOperator<String> variable, Site site) {
        List<String> arguments = arguments(probe, given, site);
        String named = variable.apply(probe.tool()).strip();
        boolean byPrefix = named.isEmpty() && probe.tool().equals("PKG_CONFIG");
        String program = byPrefix ? variable.apply("CROSS_COMPILE").strip() + Checks.HOST_PKG_CONFIG : named;
        String flags =
                probe.flags() == null ? "" : (variable.apply(probe.flags()) + " " + variable.apply("CPPFLAGS")).strip();
        boolean links = probe.alwaysLinks()
                || (probe.linksForSomeFlags() && (late.isIn(arguments) || Checks.needsLink(arguments.get(0))));
        String linkFlags = links ? variable.apply("LDFLAGS") : "";
        if (probe.tool().equals("PKG_CONFIG")) {
            commands.shellReads.accept("PKG_CONFIG_PATH");
        }
        List<String> inputs = new ArrayList<>(List.of(program, flags, linkFlags));
        inputs.addAll(arguments);
        if (!late.isIn(inputs)) {
            return run(probe, new Tool(probe.tool(), program, flags), byPrefix, linkFlags, arguments, site);
        }
        return late.defer(inputs, site, now -> {
            List<String> filled = new ArrayList<>();
            StringBuilder allFlags = new StringBuilder(flags + " " + linkFlags);
            for (int i = 0; i < arguments.size(); i++) {
                boolean isFlags = probe.parameters.get(i) == Predefined.Parameter.FLAGS;
                filled.add((isFlags ? now.flags(arguments.get(i)) : now.plain(arguments.get(i))).strip());
                allFlags.append(' ').append(isFlags ? arguments.get(i) : "");
            }
            Tool tool = new Tool(probe.tool(), now.program(program).strip(), now.flags(flags));
            String forLinker = now.flags(linkFlags);
            now.refuse(HostileFlags::ofTool, program + " " + allFlags);
            return now.builtins(Map.of()).toolProbes().run(probe, tool, byPrefix, forLinker, filled, now.site());
        });
    }

    private Value run(
            Predefined probe, Tool tool, boolean byPrefix, String linkFlags, List<String> arguments, Site site) {
        String program =
                tool.program().isEmpty() && probe.tool().equals("PKG_CONFIG") ? Checks.HOST_PKG_CONFIG : tool.program();
        if (program.isEmpty()) {
            throw stack.failure(
                    site, "missing-tool", probe.tool() + " is empty, and this probe needs it to name a tool");
        } else if (program.contains(" ") && runner.isProgram(program)) {
            program = ShellLine.quote(program);
        }
        Check check = new Checks(new Tool(probe.tool(), program, tool.flags()), linkFlags).of(probe, arguments);
        return commands.run(
                probe.prints() ? Commands.Reading.LINE : Commands.Reading.STATUS,
                byPrefix && !program.equals(Checks.HOST_PKG_CONFIG)
                        ? Checks.orTheHosts(check, probe, arguments)
                        : check,
                site);
    }

    private List<String> arguments(Predefined probe, List<String> given, Site site) {
        List<String> arguments = new ArrayList<>();
        for (Predefined.Parameter parameter : probe.parameters) {
            boolean optional = parameter == Predefined.Parameter.FLAGS && !arguments.isEmpty();
            if (arguments.size() >= given.size() && !optional) {
                throw stack.failure(
                        site,
                        "syntax",
                        "too few arguments for '" + probe.macroName + "': it lacks its "
                                + parameter.name().toLowerCase(Locale.ROOT));
            }
            String text = arguments.size() < given.size() ? given.get(arguments.size()) : "";
            String argument = parameter.unescape(text).strip();
            String fault =
                    late.isIn(argument) || Unknown.isIn(argument) ? null : Arguments.fault(probe, parameter, argument);
            if (fault != null) {
                diagnostics.accept(site.error("probe-arguments", fault)
                        .withNotes(stack.chain())
                        .withSeverity(Diagnostic.Severity.WARNING));
            }
            arguments.add(argument);
        }
        return arguments;
    }
}
