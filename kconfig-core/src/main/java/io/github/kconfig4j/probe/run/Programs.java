package io.github.kconfig4j.probe.run;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What the programs and arguments that probes commonly use do to files. */
final class Programs {
    /** They write no file, and give the same output for the same input. */
    static final Set<String> FILTERS = Set.of(
            "echo",
            "printf",
            "test",
            "[",
            "true",
            "false",
            ":",
            "set",
            "exit",
            "grep",
            "egrep",
            "fgrep",
            "head",
            "tail",
            "cut",
            "tr",
            "cat",
            "wc",
            "expr",
            "dirname",
            "basename");

    /** A script that uses one of these has an effect, or a result that is not the toolchain's alone. */
    static final Set<String> UNREPEATABLE = Set.of(
            "date",
            "git",
            "svn",
            "hg",
            "touch",
            "cp",
            "mv",
            "ln",
            "tee",
            "dd",
            "install",
            "make",
            "chmod",
            "curl",
            "wget",
            "hostname",
            "whoami",
            "uname",
            "ls",
            "find",
            "pkg-config",
            "python",
            "python3",
            "perl",
            "RANDOM",
            "/dev/urandom",
            "/dev/random",
            "__DATE__",
            "__TIME__",
            "__TIMESTAMP__");

    /** Compiler flags that write a file that no argument names, or search folders whose contents a key cannot hold. */
    private static final List<String> FILE_FLAGS = List.of(
            "-MD",
            "-MMD",
            "-MF",
            "-Wp,-M",
            "-save-temps",
            "--save-temps",
            "-fdump-",
            "-gsplit-dwarf",
            "--coverage",
            "-ftest-coverage",
            "-fstack-usage",
            "-fcallgraph-info",
            "-ftime-trace",
            "-fopt-info",
            "-fsave-optimization-record",
            "-aux-info",
            "--output",
            "-Map",
            "-Wl,-Map",
            "-Wl,-o",
            "-Wl,--out");

    private static final List<String> SEARCH_FLAGS = List.of("-I", "-L", "-B", "-iquote", "-isystem", "-idirafter");

    private static final Set<String> INFORMATION_FLAGS = Set.of(
            "--version",
            "--help",
            "-dumpversion",
            "-dumpfullversion",
            "-dumpmachine",
            "-dumpspecs",
            "-fsyntax-only",
            "-E",
            "-V",
            "-###");

    private static final Set<String> OTHER_TOOLS =
            Set.of("ar", "nm", "objcopy", "objdump", "readelf", "strip", "rustc", "bindgen", "pahole");

    private Programs() {}

    /** Returns whether the tool, given these arguments, writes only to places that {@code isScratch} accepts. */
    static boolean writesOnlyScratch(List<String> arguments, Predicate<String> isScratch) {
        String output = null;
        boolean informs = false;
        boolean compiles = false;
        boolean writesBeside = false;
        for (int i = 0; i < arguments.size(); i++) {
            String argument = arguments.get(i);
            if (argument.startsWith("-o") && !argument.startsWith("-of")) {
                output =
                        argument.length() > 2 || i + 1 == arguments.size() ? argument.substring(2) : arguments.get(++i);
            }
            informs |= INFORMATION_FLAGS.contains(argument)
                    || argument.startsWith("-print-")
                    || argument.startsWith("--print-");
            compiles |= !argument.startsWith("-") || argument.equals("-");
            writesBeside |= startsWithAny(argument, FILE_FLAGS);
        }
        if (output == null) {
            return !writesBeside && (informs || (arguments.contains("-v") && !compiles));
        }
        // Files written beside the output are private if the output is.
        return isScratch.test(output) && (!writesBeside || output.contains("$"));
    }

    /** Returns whether this asks one of the usual build tools, such as nm, for its version or help. */
    static boolean onlyDescribesItself(String program, List<String> arguments) {
        return !arguments.isEmpty()
                && (arguments.get(0).equals("--version") || arguments.get(0).equals("--help"))
                && OTHER_TOOLS.contains(program.substring(program.lastIndexOf('-') + 1));
    }

    static boolean couldNameFile(String argument, String before) {
        if (argument.startsWith("-")) {
            return argument.contains(".")
                    || argument.contains("/")
                    || argument.startsWith("-T")
                    || argument.startsWith("-l");
        }
        return !before.equals("-x") && !before.equals("--param") && !before.equals("-z");
    }

    static boolean searchesFolders(String argument) {
        return startsWithAny(argument, SEARCH_FLAGS);
    }

    /** Accepts only substitutions and printing: sed's other commands and flags can write files. */
    static boolean isPlainSed(List<String> arguments) {
        for (String argument : arguments) {
            boolean plain = argument.startsWith("-")
                    ? Set.of("-n", "-e", "-E", "-r", "-ne").contains(argument)
                    : !argument.contains("w ")
                            && !argument.endsWith("e")
                            && !argument.startsWith("w")
                            && !argument.contains("/w");
            if (!plain) {
                return false;
            }
        }
        return true;
    }

    static boolean isDevice(String file) {
        return file.equals("/dev/null")
                || file.equals("-")
                || file.equals("/dev/stdout")
                || file.equals("/dev/stderr")
                || file.equals("/dev/stdin");
    }

    /** Returns the name that a word such as {@code NAME=value} sets. */
    static @Nullable String assignedName(String word) {
        int equals = word.indexOf('=');
        for (int i = 0; i < equals; i++) {
            if (!Character.isLetterOrDigit(word.charAt(i)) && word.charAt(i) != '_') {
                return null;
            }
        }
        return equals > 0 ? word.substring(0, equals) : null;
    }

    private static boolean startsWithAny(String argument, List<String> prefixes) {
        for (String prefix : prefixes) {
            if (argument.startsWith(prefix)) {
                return true;
            }
        }
        return false;
    }
}
