package io.github.kconfig4j.probe.checks;

import io.github.kconfig4j.probe.run.Reach;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Finds and removes kinds of flags in shell text, and leaves the quoting of the others as it is. */
final class Flags {
    /** They hide a warning that a probe relies on, or make an error of one that it does not mind. */
    static final Pattern WARNINGS = Pattern.compile(
            "(-X\\w+ )?(-w|--no-warnings|-Qunused-arguments|-Wno-.*|-Werror.*"
                    + "|-pedantic-errors|-Wl,(-w|--no-warnings|--fatal-warnings)|-Wa,(-W|--no-warn)|-Wp,-w|-fdiagnostics-format=.*)");

    /** A compile alone ignores these (GCC) or calls them unused (Clang). */
    static final Pattern LINKING =
            Pattern.compile("-Wl,.*|-Xlinker .*|--for-linker.*|-[lLTz].*|-fuse-ld=.*|--ld-path=.*|--?rtlib=.*"
                    + "|-static.*|-shared.*|-(no-)?pie|-rdynamic|-s|[^-].*\\.(a|o|so)");

    /** With these, a call of a function that does not exist links. */
    static final Pattern LENIENT = Pattern.compile("-shared|-r|(-Wl,|-Xlinker )--(warn-)?unresolved-symbols.*"
            + "|-Wl,-undefined,(dynamic_lookup|suppress)|-undefined .*|-Wl,-z,undefs|-z ?undefs|-Wl,--noinhibit-exec");

    /** With these, nothing calls main, and the linker may discard it. */
    static final Pattern NO_START_FILES = Pattern.compile("-nostartfiles|-nostdlib");

    /** These put declarations before the source. */
    static final Pattern FORCED_HEADER = Pattern.compile("--?(include|imacros)[ =].*");

    /** With these, an object file holds no plain data. */
    static final Pattern LINK_TIME_CODE = Pattern.compile("-flto.*");

    static final Pattern NEGATED_WARNING = Pattern.compile("-Wno-.*");

    private static final Pattern WORD = Pattern.compile(
            "(?:\\$\\([^)]*+\\)|[^\\s'\"`\\\\$]++|\\\\.|'[^']*+'|\"(?:[^\"\\\\]++|\\\\.)*+\"|`[^`]*+`|\\S)++",
            Pattern.DOTALL);
    private static final Set<String> TAKE_A_WORD = Set.of(
            "-Xlinker",
            "-Xclang",
            "-Xassembler",
            "-Xpreprocessor",
            "-mllvm",
            "-l",
            "-L",
            "-T",
            "-z",
            "-undefined",
            "-include",
            "-imacros",
            "--for-linker");
    private static final Pattern LIST_ITEM = Pattern.compile("(?:-z,|-undefined,)?[^,]+");

    private Flags() {}

    /** Returns each flag with the word that belongs to it. */
    static List<String> split(String text) {
        List<String> flags = new ArrayList<>();
        for (String word : WORD.matcher(text).results().map(MatchResult::group).toList()) {
            boolean belongs = !flags.isEmpty() && TAKE_A_WORD.contains(flags.get(flags.size() - 1));
            flags.add(belongs ? flags.remove(flags.size() - 1) + " " + word : word);
        }
        return flags;
    }

    static String without(Pattern kind, String text) {
        List<String> kept = new ArrayList<>();
        for (String flag : split(text)) {
            List<String> items = items(flag);
            if (items.stream().noneMatch(item -> is(kind, item))) {
                kept.add(flag);
            } else {
                items.stream().filter(item -> !is(kind, item)).forEach(kept::add);
            }
        }
        return String.join(" ", kept);
    }

    /** Like {@link #without}, for a program with flags. Those of a wrapper, which come before the compiler, stay. */
    static String programWithout(Pattern kind, String text) {
        List<String> words = split(text);
        int firstFlag = words.size();
        while (firstFlag > 0 && !isInput(words, firstFlag - 1)) {
            firstFlag--;
        }
        return (String.join(" ", words.subList(0, firstFlag)) + " "
                        + without(kind, String.join(" ", words.subList(firstFlag, words.size()))))
                .strip();
    }

    private static boolean isInput(List<String> words, int index) {
        String before = index == 0 ? "" : words.get(index - 1);
        return Reach.isInput(before, words.get(index).replace("'", "").replace("\"", ""))
                && !before.matches("-[IB]|-i\\w+|--sysroot");
    }

    /** Returns -Wl,A,B as -Wl,A and -Wl,B. */
    private static List<String> items(String flag) {
        return flag.matches("-W[alp],[^'\"`$\\\\]+")
                ? LIST_ITEM
                        .matcher(flag.substring(4))
                        .results()
                        .map(item -> flag.substring(0, 4) + item.group())
                        .toList()
                : List.of(flag);
    }

    static String only(Pattern kind, String text) {
        return String.join(
                " ", split(text).stream().filter(flag -> is(kind, flag)).toList());
    }

    private static boolean is(Pattern kind, String flag) {
        return kind.matcher(flag.replace("'", "").replace("\"", "")).matches();
    }

    static boolean nameAnInput(String text) {
        String before = "";
        for (String flag : split(text)) {
            if (Reach.isInput(before, flag)) {
                return true;
            }
            before = flag;
        }
        return false;
    }
}
