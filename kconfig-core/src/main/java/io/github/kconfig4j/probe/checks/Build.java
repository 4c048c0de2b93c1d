package io.github.kconfig4j.probe.checks;

import io.github.kconfig4j.diagnostic.text.Text;
import io.github.kconfig4j.probe.Shell;
import io.github.kconfig4j.probe.run.Check;
import io.github.kconfig4j.probe.run.ShellLine;
import io.github.kconfig4j.probe.run.Tool;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One way to build a source, and the control that tells a true n from a toolchain that builds nothing.
 *
 * @param ownFlags what the probe adds to the user's flags
 * @param linkFlags null for a build that only compiles
 */
record Build(
        Tool tool,
        String ownFlags,
        String language,
        @Nullable String linkFlags) {
    /** An empty source would draw a warning under -pedantic. */
    static final String EMPTY_SOURCE = "typedef int kconfig_probe;";

    /** Warnings are recognised by their English words. */
    static final String IN_ENGLISH = "export LC_ALL=C; ";

    static Build compiling(Tool tool, String language) {
        return new Build(
                new Tool(tool.variable(), tool.program(), Flags.without(Flags.LINKING, tool.flags())),
                "",
                language,
                null);
    }

    static Build linking(Tool tool, String linkFlags) {
        return new Build(tool, "", tool.language(), linkFlags);
    }

    Build with(String flags) {
        return new Build(tool, " " + flags, language, linkFlags);
    }

    String emptySource() {
        return linkFlags != null ? Tool.EMPTY_PROGRAM : language.equals(tool.language()) ? EMPTY_SOURCE : "";
    }

    /** The flags that are asked about come last, where a library must stand and where no flag can swallow one of ours. */
    String script(String source, String asked) {
        String last = ((linkFlags == null ? "" : linkFlags) + " " + asked).strip();
        return IN_ENGLISH + Tool.IN_SCRATCH + "printf '%s\\n' "
                + Stream.of(source.split("\n", -1)).map(ShellLine::quote).collect(Collectors.joining(" "))
                + " | " + (tool.program() + " " + tool.flags()).strip() + ownFlags + (linkFlags == null ? " -c" : "")
                + " -x "
                + language + " - -o \"$scratch/out\""
                // Or else -x would also cover an archive.
                + (Flags.nameAnInput(last) ? " -x none" : "") + (last.isEmpty() ? "" : " " + last);
    }

    /** Runs a script of this build. It returns a failure only if the empty source builds, or nothing links at all. */
    Shell.Result run(String script, Check.Steps steps) throws IOException {
        Shell.Result result = steps.run(script);
        if (result.exitStatus() != 0) {
            control(steps);
            requireRoom(tool, script, result);
        } else if ((result.errors() + result.output()).contains("error:") && !refuses("#error", steps)) {
            throw new Check.Trouble(
                    "toolchain",
                    name(tool) + " exits with status 0 after an error, so this probe has no answer",
                    result);
        }
        return result;
    }

    /** Returns whether a source that is wrong fails to build, as it must. */
    boolean refuses(String source, Check.Steps steps) throws IOException {
        return steps.control("! (" + script(source, "") + "\n)").exitStatus() == 0;
    }

    Shell.Result control(Check.Steps steps) throws IOException {
        String script = script(emptySource(), "");
        Shell.Result result = steps.control(script);
        if (result.exitStatus() == 0) {
            return result;
        } else if (linkFlags == null && !language.equals(tool.language()) && lacksOnlyAnAssembler(steps)) {
            requireRoom(tool, script, result);
            steps.warn(new Check.Trouble(
                    "assembles-nothing", name(tool) + " compiles but assembles nothing, so as-instr says n", result));
            return result;
        } else if (linkFlags == null) {
            throw broken(tool, "cannot compile an empty source", script, result);
        }
        Build compiling = compiling(tool, language);
        compiling.control(steps);
        requireRoom(tool, script, result);
        String bare = linking(compiling.tool, "").script(emptySource(), "");
        if (steps.control(bare).exitStatus() == 0) {
            throw broken(
                    new Tool(tool.variable(), tool.program(), tool.flags() + " " + linkFlags),
                    "cannot link an empty program",
                    script,
                    result);
        }
        steps.warn(new Check.Trouble(
                "links-nothing",
                name(compiling.tool) + " compiles but links no program, so the probes that link say n",
                result));
        return result;
    }

    /** Whether the compiler gets as far as assembly text, and its assembler fails even without the user's flags. */
    private boolean lacksOnlyAnAssembler(Check.Steps steps) throws IOException {
        Build bare = compiling(new Tool(tool.variable(), tool.program(), ""), language);
        return steps.control(compiling(tool, tool.language()).script(EMPTY_SOURCE, "-S"))
                                .exitStatus()
                        == 0
                && steps.control(bare.script("", "")).exitStatus() != 0;
    }

    /** Makes a failure of a success that drew a warning which the control does not draw. */
    static Shell.Result refusingWarnings(Shell.Result result, String asked, Check.Body control, Check.Steps steps)
            throws IOException {
        List<String> warnings = warnings(result);
        if (result.exitStatus() != 0 || warnings.isEmpty()) {
            return result;
        }
        for (String usual : warnings(control.ask(steps))) {
            // The user's flags may hold the very flag that is asked about.
            if (Flags.split(asked).stream().noneMatch(flag -> usual.contains("'" + flag + "'"))) {
                warnings.remove(usual);
            }
        }
        return warnings.isEmpty() ? result : new Shell.Result(1, result.output(), result.errors());
    }

    /** Leaves out what precedes the word, since that may name a temporary file. */
    private static List<String> warnings(Shell.Result result) {
        List<String> warnings = new ArrayList<>();
        for (String line : result.errors().lines().toList()) {
            String plain = line.replaceAll("\u001b\\[[0-9;]*[mK]", "");
            int start = plain.toLowerCase(Locale.ROOT).indexOf("warning:");
            if (start >= 0) {
                warnings.add(plain.substring(start));
            }
        }
        return warnings;
    }

    static void requireRoom(Tool tool, String script, Shell.Result result) throws Check.Trouble {
        String shortage = Check.shortage(script, result);
        if (shortage != null) {
            throw new Check.Trouble(
                    "toolchain",
                    name(tool) + " could not finish (" + shortage + "), so this probe has no answer",
                    result);
        }
    }

    static Check.Trouble broken(Tool tool, String what, String script, Shell.Result result) throws Check.Trouble {
        if (result.exitStatus() != 126 && result.exitStatus() != 127) {
            requireRoom(tool, script, result);
            return new Check.Trouble("toolchain", name(tool) + " " + what + ", so this probe has no answer", result);
        }
        boolean mayHoldBlank = tool.program().matches("[^'\"]*[/\\\\][^'\"]* [^-][^'\"]*");
        return new Check.Trouble(
                "missing-tool",
                "cannot run '" + tool.program() + "', which this probe needs; install it, or name another with "
                        + tool.variable()
                        + (mayHoldBlank
                                ? ". Quote a path that holds a blank, as in " + tool.variable()
                                        + "=\"'/my tools/cc' -O2\""
                                : ""),
                result);
    }

    static String name(Tool tool) {
        return "'"
                + Text.abbreviate((tool.program() + " " + tool.flags()).strip().replaceAll(" +", " "), 300) + "'";
    }
}
