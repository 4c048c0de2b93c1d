package io.github.kconfig4j.maven.values;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.kconfig4j.Assignments;
import io.github.kconfig4j.Kconfig;
import io.github.kconfig4j.analysis.BuildContext;
import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.maven.project.Disk;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Reads a module's layers of values, in the order in which the later wins. It knows files, but nothing of Maven. */
public record Layers(ValueSettings settings, Path basedir, Path top, Path personal) {
    public static final String PERSONAL = ".config";
    static final Location TYPED = Location.of("command line (-D)");

    private static final String USUAL_DEFCONFIG = "src/main/kconfig/defconfig";
    private static final String EDITION_ENDING = ".config";

    public Path defconfig() {
        return Objects.requireNonNullElse(settings.defconfig(), basedir.resolve(USUAL_DEFCONFIG));
    }

    /** Returns a defconfig beside the top file that looks as if it were read, but is not. */
    Optional<Path> unreadDefconfig() {
        return Optional.of(top.resolveSibling("defconfig"))
                .filter(beside -> settings.defconfig() == null && Files.exists(beside) && !files().contains(beside));
    }

    Path editionsFolder() {
        return top.resolveSibling("editions");
    }

    public Path editionFile() {
        String name = settings.edition();
        if (name.startsWith(".") || name.contains("/") || name.contains("\\")) {
            throw unknownEdition();
        }
        return editionsFolder().resolve(name + EDITION_ENDING);
    }

    /** Returns the names of the editions, sorted. */
    public List<String> editions() {
        return Disk.list(editionsFolder()).stream()
                .map(file -> String.valueOf(file.getFileName()))
                .filter(name -> name.endsWith(EDITION_ENDING) && !name.startsWith("."))
                .map(name -> name.substring(0, name.length() - EDITION_ENDING.length()))
                .toList();
    }

    /** Whether the build is of an edition, be it one whose file is missing. */
    public boolean hasEdition() {
        return !settings.edition().equals(ValueSettings.DEFAULT_EDITION) || Files.exists(editionFile());
    }

    KconfigException unknownEdition() {
        String folder = Disk.nameOf(editionsFolder(), basedir);
        return new KconfigException(Diagnostic.error(
                "edition",
                Location.of(folder),
                "there is no edition '" + settings.edition() + "'; "
                        + (editions().isEmpty()
                                ? "each is a file NAME.config in this folder, which has none"
                                : "the editions are " + String.join(", ", editions()))));
    }

    /** Returns every file that is a layer, or would be one if it existed. */
    public List<Path> files() {
        List<Path> files = new ArrayList<>(List.of(defconfig()));
        files.addAll(settings.fragments());
        files.addAll(List.of(editionFile(), personal, basedir.resolve(PERSONAL)));
        files.replaceAll(Path::normalize);
        return files;
    }

    /** Returns all that the layers hold, with the places that diagnostics would name. */
    public List<String> content() {
        List<String> all = new ArrayList<>();
        all.add(settings.ignorePersonal() + " " + settings.mode() + " " + settings.seed());
        // A file that is named must exist, so its absence counts too.
        all.add(settings.defconfig() + " " + settings.fragments());
        for (Path file : files()) {
            all.add(
                    Files.exists(file)
                            ? Disk.nameOf(file, basedir) + "\n" + new String(Disk.contentOf(file), ISO_8859_1)
                            : "");
        }
        for (ValueSettings.InPom value : settings.values()) {
            all.addAll(List.of(value.name(), value.value(), value.place().toString()));
        }
        return all;
    }

    /** Returns the defconfig, the fragments and the POM's values. */
    public Assignments belowEdition() {
        Assignments layers = settings.defconfig() != null ? read(defconfig()) : readIfThere(defconfig());
        for (Path fragment : settings.fragments()) {
            layers = layers.then(read(fragment));
        }
        for (ValueSettings.InPom value : settings.values()) {
            layers = layers.with(value.name(), value.value(), value.place());
        }
        return layers;
    }

    /** Returns the layers that everyone on the project shares. */
    public Assignments shared() {
        return belowEdition().then(readIfThere(editionFile()));
    }

    /** Adds the personal file. */
    public Assignments saved() {
        return shared().then(readIfThere(personal));
    }

    /** Lists the layers that a build reads, for an editor. The files that are missing may yet be written. */
    List<BuildContext.Layer> listed() {
        List<BuildContext.Layer> all = new ArrayList<>(List.of(new BuildContext.FileLayer(defconfig(), false)));
        settings.fragments().forEach(fragment -> all.add(new BuildContext.FileLayer(fragment, false)));
        settings.values()
                .forEach(each -> all.add(new BuildContext.ValueLayer(
                        each.name(), each.value(), each.place().file())));
        all.add(new BuildContext.FileLayer(editionFile(), true));
        if (!settings.ignorePersonal()) {
            all.add(new BuildContext.FileLayer(personal, false));
        }
        return all;
    }

    /** Returns the symbol's name if a -D option is an assignment. */
    public static Optional<String> assignedBy(String option, Kconfig kconfig) {
        if (!kconfig.prefix().isEmpty() && option.startsWith(kconfig.prefix())) {
            return Optional.of(option);
        }
        return option.startsWith("CONFIG_") ? Optional.of(option.substring("CONFIG_".length())) : Optional.empty();
    }

    private Assignments readIfThere(Path file) {
        return Files.exists(file) ? read(file) : Assignments.none();
    }

    private Assignments read(Path file) {
        return Assignments.read(file, Disk.nameOf(file, basedir));
    }
}
