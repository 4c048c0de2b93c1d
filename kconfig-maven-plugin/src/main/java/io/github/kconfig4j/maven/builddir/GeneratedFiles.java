package io.github.kconfig4j.maven.builddir;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.OutputFiles;
import io.github.kconfig4j.maven.project.Disk;
import java.nio.file.Files;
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
    public static final String LIST = ".generated";

    private final OutputPlaces places;
    private final Layout module;
    private final Path home;
    private final Path list;
    private final Set<Path> all = new TreeSet<>();
    private final Map<Path, byte[]> contents = new TreeMap<>();
    private final Map<Path, Path> originals = new TreeMap<>();

    GeneratedFiles(OutputPlaces places, Path list) {
        this.places = places;
        module = places.module();
        this.list = list;
        home = requireNonNull(list.getParent());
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

    /** Refuses if a copy would land in a source folder. Ask before anything is deleted. */
    public void checkCopies() {
        originals.keySet().forEach(file -> places.checkWritable(file, true));
    }

    /** Writes the files, deletes those that only the last run made, and returns those that changed. */
    public List<Path> write(Function<OutputFiles, List<Path>> writer) {
        byte[] listed = Disk.contentOf(list);
        byte[] names = all.stream()
                .map(file -> home.relativize(file) + "\n")
                .collect(Collectors.joining())
                .getBytes(UTF_8);
        if (contents.isEmpty() && originals.isEmpty() && Arrays.equals(names, listed)) {
            return List.of();
        }
        Set<Path> before = new String(listed, UTF_8)
                .lines()
                .map(name -> home.resolve(name).normalize())
                .collect(Collectors.toSet());
        OutputFiles files = new OutputFiles();
        contents.forEach((file, content) -> {
            if (!Files.exists(file) || !Arrays.equals(content, Disk.contentOf(file))) {
                places.checkWritable(file, before.contains(file));
                files.add(file, content);
            }
        });
        checkCopies();
        originals.forEach((file, original) -> Disk.copy(original, file));
        List<Path> changed = new ArrayList<>(writer.apply(files.add(list, names)));
        changed.remove(list);
        before.stream().filter(old -> !all.contains(old)).forEach(this::deleteWithItsCopy);
        return changed;
    }

    /** Maven never deletes the copy of a resource, so its old values would stay in the jar. */
    private void deleteWithItsCopy(Path file) {
        Path resources = module.directory().resolve("generated-resources");
        if (file.startsWith(resources) && file.getNameCount() > resources.getNameCount() + 1) {
            Path inFolder = resources.relativize(file);
            Path classes = module.classFolders().get(inFolder.toString().startsWith("kconfig-test-resources") ? 1 : 0);
            Path copy = classes.resolve(inFolder.subpath(1, inFolder.getNameCount()));
            if (classes.startsWith(module.directory()) || Arrays.equals(Disk.contentOf(file), Disk.contentOf(copy))) {
                places.delete(copy, classes);
            }
        }
        places.delete(file, home);
    }
}
