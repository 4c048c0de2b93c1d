package io.github.kconfig4j.maven.builddir;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.kconfig4j.OutputFiles;
import io.github.kconfig4j.maven.project.Disk;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The files of one run of a generate goal. A list of them is kept, so that the next run can delete those that it drops. */
public final class GeneratedFiles {
    private final Path home;
    private final Path list;
    private final Set<Path> all = new TreeSet<>();
    private final Map<Path, byte[]> contents = new TreeMap<>();
    private final Map<Path, Path> originals = new TreeMap<>();

    public GeneratedFiles(Path outputDirectory) {
        home = outputDirectory;
        list = outputDirectory.resolve(".generated");
    }

    public void add(Path file, byte[] content) {
        keep(file);
        contents.put(file.normalize(), content);
    }

    /** Counts a file that is already right as one of this run's. */
    public void keep(Path file) {
        all.add(file.normalize());
    }

    /** Adds a copy that is made anew in each run, so that it is newer than any file of the user's. */
    public void copy(Path original, Path file) {
        keep(file);
        originals.put(file.normalize(), original);
    }

    /** Returns the files of the last run that this one does not make. Ask before writing. */
    public List<Path> dropped(Path buildDirectory) {
        return new String(Disk.contentOf(list), UTF_8)
                .lines()
                .map(name -> home.resolve(name).normalize())
                .filter(old ->
                        !all.contains(old) && (old.startsWith(home.normalize()) || old.startsWith(buildDirectory)))
                .toList();
    }

    /** Returns the files that changed. */
    public List<Path> write(Function<OutputFiles, List<Path>> writer) {
        originals.forEach((file, original) -> Disk.copy(original, file));
        OutputFiles files = new OutputFiles();
        contents.forEach(files::add);
        byte[] names = all.stream()
                .map(file -> home.relativize(file) + "\n")
                .collect(Collectors.joining())
                .getBytes(UTF_8);
        if (contents.isEmpty() && Arrays.equals(names, Disk.contentOf(list))) {
            return List.of();
        }
        List<Path> changed = new ArrayList<>(writer.apply(files.add(list, names)));
        changed.remove(list);
        return changed;
    }
}
