package io.github.kconfig4j.archives.check;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.diagnostic.text.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What one check has found, grouped by archive and cause so that a whole feature makes one message. */
final class Findings {
    private static final int SHOWN = 3;

    private record Cause(String archive, AbsentPart part, Suspects.Verdict verdict) {}

    private final Path home;
    private final Remainder remainder;
    private final Map<Cause, List<String>> paths = new LinkedHashMap<>();
    private final Map<Cause, Path> firstFiles = new HashMap<>();

    /** {@code home} is the folder from which files are named. */
    Findings(Path home, Remainder remainder) {
        this.home = home;
        this.remainder = remainder;
    }

    /** {@code file} is the part's own file, if the finding is about one. */
    void add(String archive, String path, AbsentPart part, Suspects.Verdict verdict, @Nullable Path file) {
        Cause cause = new Cause(archive, part, verdict);
        paths.computeIfAbsent(cause, unused -> new ArrayList<>()).add(path);
        if (file != null) {
            firstFiles.putIfAbsent(cause, file);
        }
    }

    List<Diagnostic> diagnostics() {
        return paths.entrySet().stream()
                .map(each -> diagnostic(each.getKey(), each.getValue()))
                .toList();
    }

    private Diagnostic diagnostic(Cause cause, List<String> found) {
        Location place = Location.of(cause.archive);
        String holds = "it holds " + Text.some(found, SHOWN);
        String part = cause.part.description();
        Path file = firstFiles.get(cause);
        String folder = cause.part.folders.keySet().stream()
                .filter(each -> file != null && file.startsWith(each))
                .map(this::nameOf)
                .findFirst()
                .orElse("it");
        return switch (cause.verdict) {
            case SHIPPED ->
                Diagnostic.error("shipped", place, holds + " of " + part)
                        .withNotes(List.of(remedy(cause.part, file, folder)));
            case SOURCE ->
                Diagnostic.warning("sources", place, holds + " from " + folder + ", the sources of " + part)
                        .withNotes(
                                List.of(
                                        "Exclude them from this archive. If you mean to publish them, name the archive in uncheckedArchives."));
            case LIBRARY_CLASS ->
                Diagnostic.warning("namesake", place, holds + ", which a library has, and also " + part)
                        .withNotes(List.of("Make sure that the library was not built from " + folder + "."));
            case CHANGED ->
                Diagnostic.warning("namesake", place, holds + ", with other content than in " + folder + " of " + part)
                        .withNotes(
                                List.of(
                                        "If a plugin makes it from there, skip that while this is off. If it is an old copy, run mvn clean."));
        };
    }

    private String remedy(AbsentPart part, @Nullable Path file, String folder) {
        Optional<Path> around = Optional.ofNullable(file).flatMap(remainder::folderAround);
        if (around.isPresent()) {
            return nameOf(around.get()).equals(folder)
                    ? folder
                            + " is among the POM's own folders, which every edition packs. Take it out of those, then run mvn clean."
                    : folder + " lies in " + nameOf(around.get())
                            + ", which every edition packs. Move it out, then run mvn clean.";
        }
        return "Find the plugin that takes " + (part.module == null ? "files from " + folder : "this module's files")
                + ", and skip that while this is off. Then run mvn clean, since copies stay.";
    }

    private String nameOf(Path path) {
        return path.equals(home) ? "." : home.relativize(path).toString();
    }
}
