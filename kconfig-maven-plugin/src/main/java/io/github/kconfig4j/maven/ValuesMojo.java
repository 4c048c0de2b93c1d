package io.github.kconfig4j.maven;

import io.github.kconfig4j.Assignments;
import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.Format;
import io.github.kconfig4j.Kconfig;
import io.github.kconfig4j.OutputFiles;
import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.model.Expr;
import io.github.kconfig4j.model.Tristate;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.maven.model.InputLocation;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** What the goals that resolve a tree share: the layers of values, and what happens to those that do not hold. */
abstract class ValuesMojo extends TreeMojo {
    private static final String USUAL_DEFCONFIG = "src/main/kconfig/defconfig";

    /** The first layer of values. By default it is <code>src/main/kconfig/defconfig</code>, if that exists. */
    @Parameter(property = "kconfig.defconfig")
    private @Nullable File defconfig;

    /** Further configuration files, laid over the defconfig in order. */
    @Parameter(property = "kconfig.fragments")
    private List<File> fragments = List.of();

    /** Values by symbol name, laid over the fragments. A string needs no quotes. */
    @Parameter
    private Map<String, @Nullable String> values = Map.of();

    /** Fails the build if an assignment does not hold. If false, such assignments are warnings. */
    @Parameter(property = "kconfig.strict", defaultValue = "true")
    private boolean strict;

    /** Answers what the layers leave open: allyes, allno, allmod or random. By default, the defaults answer. */
    @Parameter(property = "kconfig.mode")
    private @Nullable String mode;

    /** The seed of the random mode. By default a new one is drawn and logged. */
    @Parameter(property = "kconfig.seed")
    private @Nullable Long seed;

    Path defconfigFile() {
        return defconfig != null ? defconfig.toPath() : basedir().resolve(USUAL_DEFCONFIG);
    }

    /** Returns the layers that everyone on the project shares. */
    Assignments projectLayers() {
        Assignments layers =
                defconfig != null || Files.exists(defconfigFile()) ? read(defconfigFile()) : Assignments.none();
        for (File fragment : fragments) {
            layers = layers.then(read(fragment.toPath()));
        }
        for (Map.Entry<String, @Nullable String> value : values.entrySet()) {
            layers = layers.with(
                    value.getKey(),
                    Objects.requireNonNullElse(value.getValue(), ""),
                    placeInPom("values", value.getKey(), 0));
        }
        return layers;
    }

    /** Adds the personal .config. */
    Assignments savedLayers() {
        Path personal = basedir().resolve(".config");
        if (!Files.exists(personal)) {
            return projectLayers();
        }
        getLog().info("Using your own choices from .config");
        return projectLayers().then(read(personal));
    }

    /** Adds {@code -DCONFIG_NAME=value}. */
    Assignments allLayers(Kconfig kconfig) {
        Assignments layers = savedLayers();
        Properties typed = session.getUserProperties();
        for (String name : new TreeSet<>(typed.stringPropertyNames())) {
            boolean prefixed = !kconfig.prefix().isEmpty() && name.startsWith(kconfig.prefix());
            if (prefixed || name.startsWith("CONFIG_")) {
                layers = layers.with(
                        prefixed ? name : name.substring("CONFIG_".length()),
                        typed.getProperty(name),
                        Location.of("command line (-D)"));
            }
        }
        return layers;
    }

    /** Resolves all layers and the mode, and says nothing of what does not hold. */
    Configuration resolve(Kconfig kconfig) {
        return fill(kconfig.resolve(allLayers(kconfig)));
    }

    /** Like {@link #resolve}, but reports what does not hold. */
    Configuration resolveChecked(Kconfig kconfig) throws MojoFailureException {
        Configuration plain = kconfig.resolve(allLayers(kconfig));
        if (strict && !plain.droppedAssignments().isEmpty()) {
            throw messages()
                    .failure(
                            plain.droppedAssignments().stream()
                                    .map(each -> each.withSeverity(Diagnostic.Severity.ERROR))
                                    .toList(),
                            advice(plain.droppedAssignments()));
        }
        // A mode may turn off what an assignment needs. That is its purpose, so it is only a warning.
        Configuration filled = fill(plain);
        messages().log(filled.diagnostics());
        return filled;
    }

    /** Names only the command that mends the file at fault, and mixes no other layer into it. */
    private String advice(List<Diagnostic> dropped) {
        Set<String> files = dropped.stream().map(each -> each.location().file()).collect(Collectors.toSet());
        String advice =
                "Nothing was written. Correct these assignments, or make them warnings with -Dkconfig.strict=false.";
        String older =
                " is a full configuration from an older tree, this reduces it to the values that the tree gives it:\n    mvn kconfig:savedefconfig -Dkconfig.strict=false";
        if (files.contains(".config")) {
            return advice + "\nIf .config" + older + " -Dkconfig.personal";
        } else if (files.equals(Set.of(nameOf(defconfigFile()))) && !hasLayersOverDefconfig()) {
            return advice + "\nIf " + nameOf(defconfigFile()) + older
                    + (defconfig == null ? "" : " -Dkconfig.defconfig=" + nameOf(defconfigFile()));
        }
        return advice
                + "\nA layer that turns an option off must take back what is set beneath it: n for a bool or number, an empty string for a string.";
    }

    private boolean hasLayersOverDefconfig() {
        return !fragments.isEmpty()
                || !values.isEmpty()
                || Files.exists(basedir().resolve(".config"))
                || session.getUserProperties().stringPropertyNames().stream()
                        .anyMatch(name -> name.startsWith("CONFIG_"));
    }

    private Configuration fill(Configuration plain) {
        if (mode == null) {
            return plain;
        }
        Assignments layers = plain.assignments();
        return plain.kconfig()
                .resolve(
                        switch (mode) {
                            case "allyes" -> layers.filledWith(Tristate.Y);
                            case "allmod" -> layers.filledWith(Tristate.M);
                            case "allno" -> layers.filledWith(Tristate.N);
                            case "random" -> layers.filledAtRandom(seed());
                            default ->
                                throw new IllegalArgumentException(
                                        "unknown mode '" + mode + "'; the modes are allyes, allno, allmod and random");
                        });
    }

    private long seed() {
        // From the build's start, so that all its goals and modules draw alike.
        long used = seed != null ? seed : session.getStartTime().toInstant().toEpochMilli();
        getLog().info("Random configuration; repeat it with -Dkconfig.seed=" + used);
        return used;
    }

    /** Saves to the personal .config what differs from the project's layers, and returns what to tell the user. */
    String savePersonal(Configuration config) {
        return save(basedir().resolve(".config"), config.render(Format.changesFrom(projectLayers())));
    }

    /** Replaces one of the user's own files, and keeps the previous one in the output directory. */
    String save(Path file, byte[] content) {
        OutputFiles files = new OutputFiles();
        Path backup = outputDirectory.toPath().resolve("previous").resolve(file.getFileName());
        byte[] before = Disk.contentOf(file);
        boolean replaces = before.length > 0 && !Arrays.equals(before, content);
        if (replaces) {
            files.add(backup, before);
        }
        boolean changed = write(files.add(file, content)).contains(file);
        return (changed ? "Saved " : "No change to ")
                + nameOf(file)
                + (replaces ? "; the previous one is " + nameOf(backup) : "");
    }

    /** Finds the line of the {@code index}th element of a name within a parameter. */
    Location placeInPom(String parameter, String element, int index) {
        Xpp3Dom parent = execution.getConfiguration().getChild(parameter);
        Xpp3Dom[] found = parent == null ? new Xpp3Dom[0] : parent.getChildren(element);
        if (index < found.length
                && found[index].getInputLocation() instanceof InputLocation place
                && place.getSource() != null
                && place.getSource().getLocation() != null) {
            return new Location(nameOf(Path.of(place.getSource().getLocation())), place.getLineNumber(), 0);
        }
        return Location.of("pom.xml");
    }

    /** Parses an expression from the POM, and puts a fault in it at its place there. */
    static Expr expression(Kconfig kconfig, String text, Location place) {
        try {
            return kconfig.expression(text);
        } catch (KconfigException e) {
            throw new KconfigException(Diagnostic.error(
                    "expression",
                    place,
                    "in '" + text + "': " + e.diagnostics().get(0).message()));
        }
    }

    private Assignments read(Path file) {
        messages().forget(List.of(file));
        return Assignments.read(file, nameOf(file));
    }
}
