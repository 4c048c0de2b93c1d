package io.github.kconfig4j.probe.run;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.diagnostic.text.Text;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/** Finds and reads the files that commands name. It remembers answers, so it is replaced after every effect. */
final class FileLookup {
    private static final int MAX_TEXT = 256 << 10;

    private final Path directory;
    private final Map<String, String> environment;
    private final Map<String, List<Path>> programs = new HashMap<>();
    private final Map<Path, String> texts = new HashMap<>();
    private final Map<Path, Boolean> harmless = new HashMap<>();

    FileLookup(Path directory, Map<String, String> environment) {
        this.directory = directory;
        this.environment = environment;
    }

    @Nullable
    Path existing(String name) {
        return existing(directory, name);
    }

    @Nullable
    Path file(String name) {
        Path path = existing(name);
        return path != null && Files.isRegularFile(path) ? path : null;
    }

    /** Returns every file that the name can mean: a wrapper such as ccache passes on to a later one on the path. */
    List<Path> programs(String name) {
        List<Path> found = programs.get(name);
        if (found == null) {
            found = new ArrayList<>();
            String folders =
                    name.contains("/") ? "." : environment.getOrDefault("PATH", "/usr/local/bin:/usr/bin:/bin");
            for (StringTokenizer each = new StringTokenizer(folders, File.pathSeparator); each.hasMoreTokens(); ) {
                Path folder = existing(each.nextToken());
                for (String spelling : File.separatorChar == '/' ? List.of(name) : List.of(name, name + ".exe")) {
                    Path path = folder == null ? null : existing(folder, spelling);
                    if (path != null) {
                        found.add(path);
                    }
                }
            }
            programs.put(name, found);
        }
        return found;
    }

    /** Returns a small text file's content, and nothing for any other file. */
    String text(Path path) {
        String text = texts.get(path);
        if (text == null) {
            try {
                text = Files.isRegularFile(path) && Files.size(path) <= MAX_TEXT
                        ? Text.decode(Files.readAllBytes(path))
                        : "";
            } catch (IOException unreadable) {
                text = "";
            }
            text = text.indexOf('\0') < 0 ? text : "";
            texts.put(path, text);
        }
        return text;
    }

    /** Returns the files that a script names and does not write: beside it, in the working directory, or anywhere. */
    Set<Path> namedBy(Path script) {
        Set<Path> named = new LinkedHashSet<>();
        Path home = realFolder(script);
        for (ShellWords.Simple simple : new ShellWords(text(script), environment).commands) {
            List<String> words = new ArrayList<>(simple.words());
            words.addAll(simple.inputs());
            // Both whole and in pieces: a word may be a path with blanks, or hold a whole command substitution.
            words.addAll(ShellWords.names(String.join(" ", words)));
            for (String word : words) {
                if (!word.startsWith("-") && !Programs.isDevice(word)) {
                    String relative = word.startsWith("/") ? word.substring(1) : word;
                    for (Path path : Arrays.asList(existing(word), existing(home, relative))) {
                        if (path != null && Files.isRegularFile(path)) {
                            named.add(path);
                        }
                    }
                }
            }
        }
        return named;
    }

    /** Returns whether this is a shell script that, like the scripts it names, shows no sign of an effect. */
    boolean isHarmlessScript(Path script) {
        Boolean known = harmless.putIfAbsent(script, true);
        if (known != null) {
            return known;
        }
        boolean verdict = isShellScript(text(script)) && writesNothing(text(script));
        for (Path named : namedBy(script)) {
            verdict &= !text(named).startsWith("#!") || isHarmlessScript(named);
        }
        harmless.put(script, verdict);
        return verdict;
    }

    static boolean isShellScript(String text) {
        int end = text.indexOf('\n');
        return end > 0 && (!text.startsWith("#!") || text.substring(0, end).contains("sh"));
    }

    private static boolean writesNothing(String text) {
        Scratch scratch = new Scratch(text);
        for (ShellWords.Simple simple : new ShellWords(withoutHereDocuments(text), Map.of()).commands) {
            List<String> words = simple.words();
            String program = words.isEmpty() ? "" : words.get(0);
            List<String> arguments = words.subList(Math.min(1, words.size()), words.size());
            int output = words.indexOf("-o") + 1;
            boolean isTest =
                    program.equals("[") || program.equals("test") || program.equals("grep") || program.equals("set");
            if (!scratch.holdsAll(simple.outputs())
                    || (output > 0 && !isTest && (output == words.size() || !scratch.test(words.get(output))))
                    || (output == 0 && words.contains("-c") && program.startsWith("$"))
                    || ((program.equals("rm") || program.equals("mkdir")) && !scratch.holdsAll(arguments))
                    || (program.equals("sed") && !Programs.isPlainSed(arguments))
                    || !Collections.disjoint(ShellWords.names(String.join(" ", words)), Programs.UNREPEATABLE)) {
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

    private Path realFolder(Path file) {
        try {
            return requireNonNull(file.toRealPath().getParent());
        } catch (IOException gone) {
            return directory;
        }
    }

    private static @Nullable Path existing(Path folder, String name) {
        try {
            Path path = folder.resolve(name);
            return !name.isEmpty() && Files.exists(path) ? path : null;
        } catch (IllegalArgumentException notAName) {
            return null;
        }
    }
}
