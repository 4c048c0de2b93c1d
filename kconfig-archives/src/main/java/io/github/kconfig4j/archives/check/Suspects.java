package io.github.kconfig4j.archives.check;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.kconfig4j.archives.walk.Entry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Judges the files in archives that have the name of something absent. */
final class Suspects {
    /** How far a copy may have grown by filtering. */
    private static final int SLACK = 1 << 20;

    /** What a file in an archive is. */
    enum Verdict {
        /** A class, resource or web file of the part. */
        SHIPPED,
        /** A file of the part as it lies in the project. */
        SOURCE,
        /** A library's class that has the name of one of the part's. */
        LIBRARY_CLASS,
        /** A file that has the path of one of the part's and other content, and that nothing else is known to bring. */
        CHANGED
    }

    /** A verdict, and the part's file that it is about. */
    record Match(Verdict verdict, AbsentPart.Item item) {}

    private final Remainder remainder;
    private final Map<String, List<AbsentPart.Item>> byFileName = new HashMap<>();
    private final Map<String, List<AbsentPart.Item>> codeByPackage = new HashMap<>();
    private final Set<Path> absentFiles = new HashSet<>();

    Suspects(List<AbsentPart> parts, Remainder remainder) {
        this.remainder = remainder;
        for (AbsentPart part : parts) {
            for (AbsentPart.Item item : part.items()) {
                absentFiles.add(item.file());
                byFileName
                        .computeIfAbsent(item.fileName(), unused -> new ArrayList<>())
                        .add(item);
                // The descriptor of a module that is off has a namesake in nearly every library.
                if (item.kind().isCode() && !item.name().equals("module-info.java")) {
                    codeByPackage
                            .computeIfAbsent(item.folders(), unused -> new ArrayList<>())
                            .add(item);
                }
            }
        }
    }

    Optional<Match> judge(Entry entry) throws IOException {
        Match best = entry.path.endsWith(".class") ? judgeClass(entry) : null;
        for (AbsentPart.Item item : byFileName.getOrDefault(entry.fileName(), List.of())) {
            Verdict verdict = judgeFile(entry, item);
            if (verdict != null && (best == null || verdict.compareTo(best.verdict) < 0)) {
                best = new Match(verdict, item);
            }
        }
        return Optional.ofNullable(best);
    }

    private @Nullable Match judgeClass(Entry entry) throws IOException {
        String folder = entry.path.substring(0, entry.path.lastIndexOf('/') + 1);
        if (!mayBeInAbsentPackage(folder, entry.fileName())) {
            return null;
        }
        CompiledClass compiled = CompiledClass.of(entry.content(), entry.path);
        for (AbsentPart.Item item : codeByPackage.getOrDefault(compiled.packageFolders(), List.of())) {
            if (compiled.isFrom(item.fileName()) && !hasOtherSource(compiled, item)) {
                boolean inLibrary = remainder.aLibraryHas(entry.path, unused -> true);
                return new Match(inLibrary ? Verdict.LIBRARY_CLASS : Verdict.SHIPPED, item);
            }
        }
        return null;
    }

    /** Spares most classes from being read. */
    private boolean mayBeInAbsentPackage(String folder, String fileName) {
        for (int start = 0; start < folder.length(); start = folder.indexOf('/', start) + 1) {
            if (codeByPackage.containsKey(folder.substring(start))) {
                return true;
            }
        }
        // Any folder may be the root, so a class with no package must have its file's name.
        return codeByPackage.getOrDefault("", List.of()).stream()
                .anyMatch(item -> fileName.startsWith(item.fileName().replaceFirst("\\.[^.]*$", "")));
    }

    private boolean hasOtherSource(CompiledClass compiled, AbsentPart.Item item) {
        return present(remainder.namesakes(item.packedPath()))
                .filter(other -> !remainder.isGenerated(other)
                        || !Copies.isCopy(Folders.contentOf(other), Folders.contentOf(item.file())))
                .map(SourceText::of)
                .anyMatch(other -> other.packageFolders().equals(item.folders())
                        && !compiled.isRatherFrom(SourceText.of(item.file()), other));
    }

    private @Nullable Verdict judgeFile(Entry entry, AbsentPart.Item item) throws IOException {
        boolean isOther = item.kind() == AbsentPart.Kind.OTHER;
        boolean hasItsPath = entry.endsWith(item.packedPath());
        boolean isSource = item.kind().isCode() || isOther || entry.endsWith(item.pathInProject());
        if (entry.size <= 2 * Files.size(item.file()) + SLACK) {
            byte[] content = entry.content();
            byte[] original = Folders.contentOf(item.file());
            // Under another path, only what a file says shows that it is this one.
            if ((hasItsPath || !new String(original, ISO_8859_1).isBlank()) && Copies.isCopy(content, original)) {
                return isCopyOfOther(entry, content, isOther) ? null : isSource ? Verdict.SOURCE : Verdict.SHIPPED;
            } else if (hasItsPath && !isSource && LineLists.isAt(item.name())) {
                return listsWhatOnlyItHas(entry, content, original) ? Verdict.SHIPPED : null;
            }
        }
        // Every jar gets a manifest of the packer's own.
        if (!hasItsPath
                || isOther
                || item.name().equals("META-INF/MANIFEST.MF")
                || present(remainder.at(entry.path)).findAny().isPresent()) {
            return null;
        }
        return remainder.aLibraryHas(entry.path, unused -> true) ? null : Verdict.CHANGED;
    }

    private boolean isCopyOfOther(Entry entry, byte[] content, boolean mayLieAnywhere) {
        return authored(Stream.concat(
                                remainder.namesakes(entry.path),
                                mayLieAnywhere ? remainder.anywhere(entry.fileName()) : Stream.empty()))
                        .anyMatch(other -> Copies.isCopy(content, Folders.contentOf(other)))
                || remainder.aLibraryHas(entry.path, other -> Arrays.equals(content, other));
    }

    /** Packers merge the lists of one name. */
    private boolean listsWhatOnlyItHas(Entry entry, byte[] content, byte[] original) {
        Set<String> names = namesIn(content);
        names.retainAll(namesIn(original));
        authored(remainder.at(entry.path)).forEach(other -> names.removeAll(namesIn(Folders.contentOf(other))));
        return names.stream()
                .anyMatch(name -> !remainder.aLibraryHas(
                                entry.path, other -> namesIn(other).contains(name))
                        // An annotation processor may list a class that is still there.
                        && present(remainder.at(name.replace('.', '/') + ".java"))
                                .findAny()
                                .isEmpty());
    }

    private static Set<String> namesIn(byte[] list) {
        return Copies.lines(list)
                .map(line -> line.replaceFirst("#.*", "").strip())
                .filter(line -> !line.isEmpty())
                .collect(Collectors.toCollection(HashSet::new));
    }

    /** A part may lie inside a folder that stays. */
    private Stream<Path> present(Stream<Path> files) {
        return files.filter(file -> !absentFiles.contains(file));
    }

    private Stream<Path> authored(Stream<Path> files) {
        return present(files).filter(file -> !remainder.isGenerated(file));
    }
}
