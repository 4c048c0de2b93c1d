package io.github.kconfig4j.maven.builddir;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import io.github.kconfig4j.OutputFiles;
import io.github.kconfig4j.maven.project.Disk;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** A list of paths, named from a folder and kept from one build to the next. */
final class PathList {
    private static final String HEADING = "kconfig4j paths 1";

    final Set<Path> paths = new TreeSet<>();
    private final Path file;
    private final Path folder;

    PathList(Path file, Path folder) {
        this.file = file;
        this.folder = folder;
        read();
    }

    private void read() {
        List<String> entries = List.of(new String(Disk.contentOf(file), UTF_8).split("\0", -1));
        if (entries.get(0).equals(HEADING)) {
            entries.subList(1, entries.size())
                    .forEach(name -> paths.add(folder.resolve(name).normalize()));
        }
    }

    /** Takes in what another build has listed meanwhile. A path that is gone is dropped, since a person may use its name next. */
    void save() {
        read();
        paths.removeIf(path -> !Files.exists(path, NOFOLLOW_LINKS));
        if (!paths.isEmpty() || Files.exists(file)) {
            StringBuilder text = new StringBuilder(HEADING);
            paths.forEach(path -> text.append('\0').append(folder.relativize(path)));
            new OutputFiles().add(file, text.toString().getBytes(UTF_8)).write();
        }
    }
}
