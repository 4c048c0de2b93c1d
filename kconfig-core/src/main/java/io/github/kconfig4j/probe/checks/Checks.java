package io.github.kconfig4j.probe.checks;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.probe.Shell;
import io.github.kconfig4j.probe.run.Check;
import io.github.kconfig4j.probe.run.Reach;
import io.github.kconfig4j.probe.run.ShellLine;
import io.github.kconfig4j.probe.run.Tool;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes each predefined probe from its arguments. */
public final class Checks {
    public static final String HOST_PKG_CONFIG = "pkg-config";

    private static final Pattern COMPILER = Pattern.compile("kconfig_is\\s+(\\w+)\\s+(\\d+)\\s+(\\d+)\\s+(\\d+)");
    private static final String PRINT_SIZE = " && { tr -cd 'A-Z0-9_' <\"$scratch/out\"; echo; } | sed -n 's/.*"
            + Sources.SIZE_MARK + "0*\\([0-9][0-9]*\\)_.*/\\1/p'";

    private final Tool asGiven;
    private final String givenLinkFlags;

    /** Without the flags that govern warnings. */
    private final Tool tool;

    private final String linkFlags;

    /** The tool, its flags and {@code LDFLAGS} are shell text. */
    public Checks(Tool asGiven, String linkFlags) {
        this.asGiven = asGiven;
        givenLinkFlags = linkFlags;
        tool = without(Flags.WARNINGS, asGiven);
        this.linkFlags = Flags.without(Flags.WARNINGS, linkFlags);
    }

    /** Returns whether only a link can tell if the compiler takes these flags. */
    public static boolean needsLink(String flags) {
        return !Flags.only(Flags.LINKING, flags).isEmpty();
    }

    /** The arguments are as many as the probe takes: flags as shell text, and the others as they are meant. */
    public Check of(Predefined probe, List<String> arguments) {
        String first = arguments.isEmpty() ? "" : arguments.get(0);
        return switch (probe) {
            case CC_OPTION, CXX_OPTION ->
                option(needsLink(first) ? Build.linking(tool, linkFlags) : compiling(), first);
            case CC_LINK_OPTION -> option(Build.linking(tool, linkFlags), first);
            case LD_OPTION -> linkerOption(first);
            case AS_INSTR ->
                builds(
                        Build.compiling(without(Flags.FORCED_HEADER, tool), "assembler-with-cpp")
                                .with("-Wa,--fatal-warnings"),
                        first,
                        "",
                        Reach.TOOLCHAIN);
            case CC_HAS_HEADER -> compiles(Sources.header(first));
            case CC_HAS_SYMBOL ->
                // Or else Clang declares the C library's functions itself.
                builds(compiling().with("-w -fno-builtin"), Sources.symbol(first, arguments.get(1)), "", Reach.MACHINE);
            case CC_HAS_TYPE -> compiles(Sources.type(first, arguments.get(1)));
            case CC_HAS_MEMBER -> compiles(Sources.member(first, arguments.get(1), arguments.get(2)));
            case CC_HAS_FUNCTION -> function(first, arguments.get(1));
            case CC_SIZEOF -> size(first, arguments.get(1));
            case CC_COMPILES, CXX_COMPILES ->
                builds(Build.compiling(asGiven, asGiven.language()), first, "", Reach.MACHINE);
            case CC_LINKS -> links(strictlyLinking(asGiven, givenLinkFlags, ""), first, "", false);
            case CC_NAME, CC_VERSION -> compiler(probe);
            case PKG_CONFIG -> packages("--exists", first);
            case PKG_CFLAGS -> packages("--cflags", first);
            case PKG_LIBS -> packages("--libs", first);
        };
    }

    private Build compiling() {
        return Build.compiling(tool, tool.language());
    }

    private static Build strictlyLinking(Tool tool, String linkFlags, String ownFlags) {
        boolean hasNoEntry = !Flags.only(Flags.NO_START_FILES, tool.program() + " " + tool.flags() + " " + linkFlags)
                .isEmpty();
        return new Build(
                without(Flags.LENIENT, tool),
                ownFlags + (hasNoEntry ? " -Wl,-e,main" : ""),
                tool.language(),
                Flags.without(Flags.LENIENT, linkFlags));
    }

    private static Tool without(Pattern kind, Tool tool) {
        return new Tool(tool.variable(), Flags.programWithout(kind, tool.program()), Flags.without(kind, tool.flags()));
    }

    private Check function(String name, String flags) {
        // The real declaration would clash with ours.
        Build build = strictlyLinking(without(Flags.FORCED_HEADER, tool), linkFlags, " -w -fno-builtin");
        return links(build, Sources.function(name), flags, true);
    }

    /** A y needs a control too, since flags or a linker script can let any call link. */
    private static Check links(Build build, String source, String asked, boolean needsStrictLinker) {
        Check plain = builds(build, source, asked, Reach.MACHINE);
        return new Check(plain.command(), plain.tool(), asked, plain.reach(), steps -> {
            Shell.Result result = plain.body().ask(steps);
            if (result.exitStatus() == 0 && !build.refuses(Sources.MISSING_FUNCTION, steps)) {
                String fault = Build.name(plain.tool()) + " links a call of a function that does not exist";
                // A stand-in that takes any source is what its user asked for.
                if (needsStrictLinker && build.refuses("#error", steps)) {
                    throw new Check.Trouble("toolchain", fault + ", so this probe has no answer", result);
                }
                steps.warn(new Check.Trouble(
                        "links-anything", fault + ", so a probe that links may say y wrongly", result));
            }
            return result;
        });
    }

    private Check compiles(String source) {
        return builds(compiling().with("-w"), source, "", Reach.MACHINE);
    }

    private static Check builds(Build build, String source, String asked, Reach reach) {
        String script = build.script(source, asked);
        // Our own test for a stub names no file of the user's.
        Reach all = reach.or(Reach.ofSource(source.replace(Sources.STUBS, "")));
        return new Check(script, wholeTool(build), asked, all, steps -> build.run(script, steps));
    }

    private static Tool wholeTool(Build build) {
        Tool tool = build.tool();
        return build.linkFlags() == null
                ? tool
                : new Tool(tool.variable(), tool.program(), tool.flags() + " " + build.linkFlags());
    }

    /** Warnings are compared with the control's, since -Werror misses the driver's and the linker's. */
    private Check option(Build build, String asked) {
        String script = build.script(build.emptySource(), asked);
        String negated = Flags.only(Flags.NEGATED_WARNING, asked);
        Reach reach = build.linkFlags() == null ? Reach.TOOLCHAIN : Reach.ofLinking(Flags.split(asked));
        return new Check(script, wholeTool(build), asked, reach, steps -> {
            Shell.Result result = Build.refusingWarnings(build.run(script, steps), asked, build::control, steps);
            if (result.exitStatus() != 0 || negated.isEmpty()) {
                return result;
            }
            // GCC mentions an unknown -Wno- flag only when it has something else to say.
            Build bare = Build.compiling(new Tool(tool.variable(), tool.program(), ""), tool.language());
            String complaint = steps.run(bare.script("#error", negated))
                    .errors()
                    .lines()
                    .filter(line -> line.matches(".*unrecognized command.line option.*-Wno-.*"))
                    .findFirst()
                    .orElse(null);
            return complaint == null ? result : new Shell.Result(1, "", complaint + "\n");
        });
    }

    private Check linkerOption(String asked) {
        String control = Build.IN_ENGLISH + tool.program() + " -v";
        String script = control + " " + asked;
        // ld only warns of a -z keyword that it does not know.
        return new Check(
                script,
                tool,
                asked,
                Reach.TOOLCHAIN,
                steps -> Build.refusingWarnings(
                        controlled(script, control, steps), asked, again -> again.control(control), steps));
    }

    private Shell.Result controlled(String script, String control, Check.Steps steps) throws IOException {
        Shell.Result result = steps.run(script);
        if (result.exitStatus() != 0) {
            Shell.Result usual = steps.control(control);
            if (usual.exitStatus() != 0) {
                throw Build.broken(tool, "cannot even print its version", control, usual);
            }
            Build.requireRoom(tool, script, result);
        }
        return result;
    }

    private Check size(String header, String type) {
        Tool plain = new Tool(tool.variable(), tool.program(), Flags.without(Flags.LINK_TIME_CODE, tool.flags()));
        Build build = Build.compiling(plain, "c").with("-w");
        String source = Sources.size(header, type);
        String script = build.script(source, "") + PRINT_SIZE;
        return new Check(script, build.tool(), "", Reach.MACHINE.or(Reach.ofSource(source)), steps -> {
            Shell.Result result = build.run(script, steps);
            String size = result.exitStatus() != 0 ? "0" : result.output().strip();
            return new Shell.Result(
                    result.exitStatus(),
                    size.isEmpty() ? searchSize(build, header, type, steps) : size,
                    result.errors());
        });
    }

    /** For an object file that does not hold the size as text. */
    private static String searchSize(Build build, String header, String type, Check.Steps steps) throws IOException {
        long low = 0;
        long high = Long.MAX_VALUE;
        while (low < high) {
            long guess = high == Long.MAX_VALUE && low < 1L << 60 ? low * 2 + 8 : low + (high - low) / 2;
            if (build.run(build.script(Sources.sizeAtMost(header, type, guess), ""), steps)
                            .exitStatus()
                    == 0) {
                high = guess;
            } else {
                low = guess + 1;
            }
        }
        return Long.toString(low);
    }

    private Check compiler(Predefined probe) {
        // The comment keeps the two probes apart in the cache.
        String script = "printf '" + Sources.COMPILER.replace("\n", "\\n") + "\\n' | " + tool.program()
                + " -E -P -x c - # " + probe.macroName;
        return new Check(script, tool, "", Reach.TOOLCHAIN, steps -> {
            Shell.Result result = steps.run(script);
            Matcher found = COMPILER.matcher(result.output());
            if (result.exitStatus() != 0 || !found.find()) {
                throw Build.broken(tool, "cannot preprocess a source", script, result);
            }
            long version = 0;
            for (int part = 2; part <= 4; part++) {
                version = version * 100 + Long.parseLong(requireNonNull(found.group(part)));
            }
            String answer = probe == Predefined.CC_NAME ? requireNonNull(found.group(1)) : Long.toString(version);
            return new Shell.Result(0, answer, result.errors());
        });
    }

    /** Many cross toolchains have no pkg-config, and point the host's at their packages. As in autoconf, that draws a warning. */
    public static Check orTheHosts(Check prefixed, Predefined probe, List<String> arguments) {
        Check host = new Checks(new Tool(probe.tool(), HOST_PKG_CONFIG, ""), "").of(probe, arguments);
        return new Check(prefixed.command(), prefixed.tool(), prefixed.flags(), prefixed.reach(), steps -> {
            Shell.Result version = steps.control(prefixed.tool().program() + " --version");
            if (version.exitStatus() == 0) {
                return prefixed.body().ask(steps);
            }
            steps.warn(new Check.Trouble(
                    "host-pkg-config",
                    "cannot run " + Build.name(prefixed.tool())
                            + ", so the host's pkg-config answers, perhaps with the host's packages;"
                            + " name the right one with PKG_CONFIG, as in the Kconfig line 'PKG_CONFIG := pkg-config'",
                    version));
            return host.body().ask(steps);
        });
    }

    private Check packages(String question, String specification) {
        String script = tool.program() + " --print-errors " + question + " -- " + ShellLine.quote(specification);
        // pkg-config also takes the path of a .pc file.
        Reach reach = specification.contains(".pc") ? Reach.FOLDER : Reach.MACHINE;
        return new Check(script, tool, "", reach, steps -> {
            Shell.Result result = controlled(script, tool.program() + " --version", steps);
            return new Shell.Result(
                    result.exitStatus(),
                    result.exitStatus() == 0 ? result.output().strip() : "",
                    result.errors());
        });
    }
}
