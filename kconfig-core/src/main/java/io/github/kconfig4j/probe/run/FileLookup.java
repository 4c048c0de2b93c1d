package io.github.kconfig4j.probe.run;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.diagnostic.text.Text;
import io.github.kconfig4j.diagnostic.text.TextFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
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

    final Scripts scripts = new Scripts(this);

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
                        ? textOf(Files.readAllBytes(path))
                        : "";
            } catch (IOException unreadable) {
                text = "";
            }

            texts.put(path, text);
        }
        return text;
    }

    private static String textOf(byte[] content) {
        return TextFiles.holds(content, '\0') ? "" : Text.decode(content);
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
                    // In $dir/helper.sh the folder is not known, and most likely the script's own.
                    String relative = word.substring(word.indexOf('/') + 1);
                    for (Path path : Arrays.asList(existing(word), existing(home, word), existing(home, relative))) {
                        if (path != null && Files.isRegularFile(path)) {
                            named.add(path);
                        }
                    }
                }
            }
        }
        return named;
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
