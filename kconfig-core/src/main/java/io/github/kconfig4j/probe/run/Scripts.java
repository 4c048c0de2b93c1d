package io.github.kconfig4j.probe.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Judges the scripts that a probe runs. One is harmless only if every command in it is known to be. */
final class Scripts {
    private static final Set<String> BUILTINS = Set.of(
            "case",
            "for",
            "shift",
            "return",
            "break",
            "continue",
            "local",
            "export",
            "unset",
            "read",
            "readonly",
            "type",
            "which",
            "mktemp",
            "readlink",
            "realpath");

    private final FileLookup files;
    private final Map<Path, Boolean> verdicts = new HashMap<>();

    Scripts(FileLookup files) {
        this.files = files;
    }

    static boolean isShell(String text) {
        int end = text.indexOf('\n');
        return end > 0 && (!text.startsWith("#!") || text.substring(0, end).contains("sh"));
    }

    boolean isHarmless(Path script) {
        Boolean known = verdicts.putIfAbsent(script, true);
        if (known != null) {
            return known;
        }
        String text = files.text(script);
        ShellWords parsed = new ShellWords(withoutHereDocuments(text), Map.of());
        boolean verdict = isShell(text) && areHarmless(parsed, parsed.functions, new Scratch(text));
        // A script can start another through a variable, so all that it names must be harmless too.
        for (Path named : files.namedBy(script)) {
            verdict &= !Files.isExecutable(named) || !files.text(named).startsWith("#!") || isHarmless(named);
        }
        verdicts.put(script, verdict);
        return verdict;
    }

    private static boolean areHarmless(ShellWords parsed, Set<String> functions, Scratch scratch) {
        for (ShellWords.Simple simple : parsed.commands) {
            List<String> words = simple.words();
            int first = simple.programIndex();
            if (!scratch.holdsAll(simple.outputs())
                    || !Collections.disjoint(
                            ShellWords.names(String.join(" ", words).replace("/bin/", " ")), Programs.UNREPEATABLE)
                    || (first < words.size()
                            && !isHarmless(
                                    words.get(first), words.subList(first + 1, words.size()), functions, scratch))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isHarmless(String program, List<String> arguments, Set<String> functions, Scratch scratch) {
        if (program.startsWith("$")) {
            // The tool that the script was given, or a script beside it.
            return arguments.contains("-o")
                    ? Programs.writesOnlyScratch(arguments, scratch)
                    : !compiles(arguments) && namesOnlyScratch(arguments, scratch);
        }
        return switch (program) {
            case "rm", "mkdir", "rmdir" -> scratch.holdsAll(arguments);
            case "sed" -> Programs.isPlainSed(arguments);
            case "command" -> arguments.indexOf("-v") == 0;
            case "trap" ->
                arguments.isEmpty() || areHarmless(new ShellWords(arguments.get(0), Map.of()), functions, scratch);
            default -> Programs.FILTERS.contains(program) || BUILTINS.contains(program) || functions.contains(program);
        };
    }

    private static boolean compiles(List<String> arguments) {
        return !arguments.contains("-E")
                && !arguments.contains("-fsyntax-only")
                && !Collections.disjoint(arguments, List.of("-c", "-S", "-"));
    }

    /** With no -o, any file among the arguments may be written, or compiled to a.out. */
    private static boolean namesOnlyScratch(List<String> arguments, Scratch scratch) {
        for (String argument : arguments) {
            if (!argument.startsWith("-")
                    && (argument.contains(".") || argument.contains("/"))
                    && !scratch.test(argument)) {
                return false;
            }
        }
        return true;
    }

    /** A here-document is data, in which {@code #include <a.h>} or {@code a > b} is no redirection. */
    private static String withoutHereDocuments(String text) {
        StringBuilder kept = new StringBuilder();
        String terminator = null;
        for (String line : text.split("\n", -1)) {
            if (terminator != null) {
                terminator = line.strip().equals(terminator) ? null : terminator;
                // It can still hold a command.
                kept.append(line.contains("$(") || line.contains("`") ? line + "\n" : "");
                continue;
            }
            kept.append(line).append('\n');
            int start = line.indexOf("<<");
            List<String> names = start < 0
                    ? List.of()
                    : ShellWords.names(line.substring(start + (line.startsWith("<<-", start) ? 3 : 2)));
            terminator = names.isEmpty() ? null : names.get(0);
        }
        // With no terminator it was a shift, not a here-document.
        return terminator == null ? kept.toString() : text;
    }
}
