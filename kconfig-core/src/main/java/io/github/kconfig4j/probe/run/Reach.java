package io.github.kconfig4j.probe.run;

import java.io.File;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What an answer can depend on, from least to most. */
public enum Reach {
    /** The toolchain alone, so that it may be cached. */
    TOOLCHAIN,
    /** Also what is installed: headers, libraries, packages, the processor, and files by their absolute paths. */
    MACHINE,
    /** Also the working directory. */
    FOLDER;

    /** Flags whose next word is no file. */
    private static final Set<String> TAKE_A_WORD =
            Set.of("-x", "-z", "-m", "-e", "-u", "-D", "-U", "-G", "--param", "-mllvm", "-target", "-arch");

    private static final Pattern PATH_FLAG = Pattern.compile("-[ILTB]|-i(system|quote|dirafter|nclude|macros|sysroot)");
    private static final Pattern EXTENSION = Pattern.compile("\\.[a-zA-Z]");
    private static final Pattern TAKES_A_FILE = Pattern.compile(
            "-.*(file|script|list|path|dir|plugin|specs|[mM]ap|config|root|include|library|-use|-symbols)");

    private static final Pattern BRINGS_A_LIBRARY = Pattern.compile(
            "['\"]?(-[fm].*|--?static.*|--?(rt|std|unwind)lib.*|--coverage|--?target.*|-p[g]?|-pthread)");

    public Reach or(Reach other) {
        return compareTo(other) >= 0 ? this : other;
    }

    /** Returns whether a tool takes this word for an input file. */
    public static boolean isInput(String before, String word) {
        return !word.startsWith("-") && !TAKE_A_WORD.contains(before);
    }

    /** Judges a tool's arguments. Null stands for text that {@link ShellLine} cannot read. */
    static Reach ofFlags(@Nullable List<String> words) {
        Reach reach = words == null ? FOLDER : TOOLCHAIN;
        String before = "";
        for (String word : words == null ? List.<String>of() : words) {
            // A flag can hold others, as -Wl,-T,FILE does.
            boolean passesOn = word.startsWith("-Wl,") || word.startsWith("-Wa,") || word.startsWith("-Wp,");
            for (String part : passesOn ? word.substring(4).split(",", -1) : new String[] {word}) {
                reach = reach.or(
                        TAKE_A_WORD.contains(before) && !before.equals("-mllvm") ? TOOLCHAIN : ofFlag(before, part));
                before = part;
            }
        }
        return reach;
    }

    private static Reach ofFlag(String before, String word) {
        if (isInput(before, word)) {
            return ofPath(word);
        } else if (word.startsWith("-D") || word.length() < 2) {
            return TOOLCHAIN;
        } else if ("ILTBi".indexOf(word.charAt(1)) >= 0
                && PATH_FLAG.matcher(word).lookingAt()) {
            String path = PATH_FLAG.matcher(word).replaceFirst("");
            return path.isEmpty() ? MACHINE : ofPath(path);
        }
        int equals = word.indexOf('=');
        String value = equals < 0 ? "" : word.substring(equals + 1);
        if (word.contains("/")
                || EXTENSION.matcher(value).find()
                || (equals > 0
                        && TAKES_A_FILE.matcher(word.substring(0, equals)).matches())
                || word.equals("-fprofile-use")) {
            return ofPath(value);
        }
        return word.startsWith("-l") || word.startsWith("-fuse-ld") || value.equals("native") ? MACHINE : TOOLCHAIN;
    }

    /** Judges the flags of a link. These can bring in a library of their own, as -fopenmp and -m32 do. */
    public static Reach ofLinking(List<String> flags) {
        for (String flag : flags) {
            if (BRINGS_A_LIBRARY.matcher(flag).matches()) {
                return MACHINE;
            }
        }
        return TOOLCHAIN;
    }

    static Reach ofPath(String path) {
        return path.equals("/dev/null") ? TOOLCHAIN : new File(path).isAbsolute() ? MACHINE : FOLDER;
    }

    /** Judges source text, in which only a directive can name a file. */
    public static Reach ofSource(String text) {
        if (text.contains("include") || text.contains("import") || text.contains("incbin") || text.contains("embed")) {
            String others = text.replaceAll("#\\s*include\\s*<(?![^>]*\\.\\.)[^>]*>", "");
            return others.length() < text.length() ? MACHINE.or(ofSource(others)) : FOLDER;
        }
        return text.contains("__DATE__") || text.contains("__TIME") ? MACHINE : TOOLCHAIN;
    }
}
