package io.github.kconfig4j.parse;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.diagnostic.text.Text;
import io.github.kconfig4j.diagnostic.text.TextFiles;
import io.github.kconfig4j.macro.Macros;
import io.github.kconfig4j.model.tree.Rules;
import io.github.kconfig4j.model.tree.Switch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;

/** Opens the files of a tree, within the limits, and refuses a file that includes itself. */
final class Sources {
    private static final int MAX_DEPTH = 128;
    private static final int MAX_FILES = 100_000;
    private static final long MAX_TOTAL_BYTES = 128L << 20;

    private final SourcePaths paths;
    private final Rules rules;
    private final ReadAhead readAhead;
    private final Strings strings;
    private final Macros macros;
    private final Deque<Path> open = new ArrayDeque<>();
    private final Set<Path> seen = new HashSet<>();
    private int count;
    private long totalBytes;
    boolean searched;

    /** Each tells whether a search that a replay made would find other files now. */
    final List<BooleanSupplier> searches = new ArrayList<>();

    private final CRC32 crc = new CRC32();
    private final CRC32C otherCrc = new CRC32C();

    /** Every file read, by the name that the tree first used. */
    final Map<String, Path> read = new LinkedHashMap<>();

    Sources(SourcePaths paths, Rules rules, ReadAhead readAhead, Strings strings, Macros macros) {
        this.macros = macros;
        this.paths = paths;
        this.rules = rules;
        this.readAhead = readAhead;
        this.strings = strings;
    }

    /** {@code ( "source" | "rsource" | "osource" | "orsource" ) string}; returns the names of the files. */
    List<String> names(Keyword keyword, Line line) {
        Token token = line.peek();
        String name = line.requireKnown(strings.read(line, "a file name"), token);
        line.expectEnd();
        macros.settle();
        if (rules.has(Switch.SYMBOLS_IN_PATHS)) {
            name = strings.withSymbols(name, symbol -> {
                throw line.syntax(token, "the path cannot use " + symbol + ", whose value depends on a condition");
            });
        }
        if (keyword.isRelative() && !name.startsWith("/")) {
            name = besideIncluder(name, line.file.name);
        }
        boolean optional = keyword.isOptional() || rules.has(Switch.SOURCE_IS_PATTERN);
        if (!optional && !(rules.has(Switch.RELATIVE_SOURCE) && SourcePaths.isGlob(name))) {
            return List.of(name);
        }
        // From another working directory, other files could match.
        searched |= !name.startsWith("/");
        try {
            List<String> matches =
                    rules.has(Switch.SOURCE_IS_PATTERN) ? matchesHere(name, token, line) : paths.matches(name);
            watch(
                    rules.has(Switch.SOURCE_IS_PATTERN) ? new SourcePaths(paths.directory(), null) : paths,
                    name,
                    matches);
            if (matches.isEmpty() && !optional) {
                throw line.syntax(token, "no file matches \"" + name + "\"; use osource if that is no fault");
            }
            return matches;
        } catch (IOException | IllegalArgumentException e) {
            throw line.syntax(token, "cannot search for \"" + name + "\": " + e.getMessage());
        }
    }

    private void watch(SourcePaths where, String pattern, List<String> found) {
        if (macros.isReplay()) {
            searches.add(() -> {
                try {
                    return !where.matches(pattern).equals(found);
                } catch (IOException unreadableNow) {
                    return true;
                }
            });
        }
    }

    /** No match is no fault, so a run from the wrong folder would lose most of the tree in silence. */
    private List<String> matchesHere(String pattern, Token token, Line line) throws IOException {
        List<String> matches = new SourcePaths(paths.directory(), null).matches(pattern);
        Path topFolder = open.getLast().toAbsolutePath().getParent();
        for (Path root : Arrays.asList(paths.sourceTree(), topFolder == null ? null : topFolder.getParent())) {
            if (matches.isEmpty()
                    && root != null
                    && !new SourcePaths(root, null).matches(pattern).isEmpty()) {
                line.warn(
                        "source",
                        token,
                        "nothing matches \"" + pattern + "\" in the working directory, but something does in " + root
                                + "; run from there");
                break;
            }
        }
        return matches;
    }

    /** A short name serves, unless a namesake in the working directory could hide the includer's neighbour. */
    private String besideIncluder(String name, String includerName) {
        String beside = SourcePaths.beside(includerName, name);
        Path includer = requireNonNull(open.peek());
        boolean elsewhere =
                !includer.equals(paths.directory().resolve(includerName).normalize());
        try {
            boolean hidden = elsewhere
                    && !new SourcePaths(paths.directory(), null).matches(beside).isEmpty();
            return hidden ? includer.getParent() + "/" + name : beside;
        } catch (IOException | IllegalArgumentException reportedWhenItIsRead) {
            return beside;
        }
    }

    LexedFile enter(String name, Line line) {
        Token token = line.raw(1);
        LexedFile file;
        try {
            file = readAhead.take(name);
        } catch (IOException e) {
            if (e instanceof NoSuchFileException && !SourcePaths.isGlob(name)) {
                watch(paths, name, List.of());
            }
            throw line.failure(
                    "source", token, "cannot read \"" + name + "\": " + TextFiles.reason(e) + advice(name, line, e));
        } catch (IllegalArgumentException e) {
            throw line.failure(
                    "source",
                    token,
                    "cannot read \"" + name + "\": "
                            + "the file system refuses this name (one with accents needs a UTF-8 locale)");
        }
        totalBytes += file.bytes.length;
        if (open.contains(file.path.normalize())) {
            throw line.failure(
                    "recursive-source", token, "recursive inclusion: \"" + name + "\" is already being read");
        } else if (open.size() >= MAX_DEPTH) {
            throw line.failure("limit", token, "source statements nest deeper than the limit of " + MAX_DEPTH);
        } else if (++count > MAX_FILES || totalBytes > MAX_TOTAL_BYTES) {
            throw line.failure(
                    "limit", token, "the tree reads more than the limit of " + MAX_FILES + " files or 128 MiB");
        } else if (rules.has(Switch.SOURCED_ONCE) && !seen.add(file.path.normalize())) {
            line.warn("repeated-source", token, "\"" + name + "\" is sourced a second time, which newer Linux refuses");
        }
        enter(name, file);
        return file;
    }

    void enter(String name, LexedFile file) {
        open.push(file.path.normalize());
        note(name, file.path, file.bytes);
    }

    /** Reads a file that belongs to the tree but is not written in Kconfig. */
    byte[] readData(String name) throws IOException {
        Path path = paths.resolve(name);
        byte[] bytes = readAhead.contentOf(path);
        note(name, path, bytes);
        return bytes;
    }

    private void note(String name, Path path, byte[] bytes) {
        read.putIfAbsent(name, path);
        byte[] heading = Text.encode('\0' + name + '\0');
        for (Checksum half : List.of(crc, otherCrc)) {
            half.update(heading);
            half.update(bytes);
        }
    }

    /** Covers the names and contents of all files entered. */
    long checksum() {
        return crc.getValue() << Integer.SIZE | otherCrc.getValue();
    }

    void leave() {
        open.pop();
    }

    private String advice(String name, Line line, IOException failure) {
        if (!(failure instanceof NoSuchFileException)) {
            return "";
        } else if (SourcePaths.isGlob(name) && !rules.has(Switch.RELATIVE_SOURCE)) {
            return "; " + rules.refusal("a pattern", Switch.RELATIVE_SOURCE);
        } else if (name.contains("$") && rules.has(Switch.VARIABLES_IN_STRINGS)) {
            return "; the path names a variable that is not set";
        } else if (name.contains("$(") && !rules.has(Switch.MACROS)) {
            return "; " + rules.refusal("a macro", Switch.MACROS);
        } else if (name.contains("$") && !rules.has(Switch.SYMBOLS_IN_PATHS)) {
            return "; " + rules.refusal("$NAME in a path") + Rules.ADVICE + Rules.LEGACY.name() + " or "
                    + Rules.KCONFIGLIB.name();
        } else if (Files.exists(requireNonNull(open.peek()).resolveSibling(name))) {
            return "; paths start at the source tree, but there is such a file beside " + line.file.name
                    + ", which rsource would read";
        }
        return " in " + Objects.requireNonNullElse(paths.sourceTree(), paths.directory())
                + (rules.has(Switch.SOURCE_IN_TREE_ONLY) && !name.startsWith("/")
                        ? "; this dialect reads from srctree alone, not from the working directory"
                        : "");
    }
}
