package io.github.kconfig4j.maven.feature;

import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.archives.check.AbsentPart;
import io.github.kconfig4j.archives.check.Folders;
import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.maven.project.BuildModule;
import io.github.kconfig4j.maven.project.Lineup;
import io.github.kconfig4j.maven.project.Messages;
import io.github.kconfig4j.maven.project.ModuleGraph;
import io.github.kconfig4j.maven.project.PomPlaces;
import io.github.kconfig4j.model.Expr;
import io.github.kconfig4j.model.Tristate;
import io.github.kconfig4j.stubs.job.Job;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A feature of the POM, and whether it is on. {@code index} is its position in {@code <features>}. Most modules lack the roots of most features that they inherit, so {@code hasRoot} is asked once. */
public record ChosenFeature(DeclaredFeature declared, int index, Location place, boolean on, boolean hasRoot) {
    static final String DESCRIPTOR = "module-info.java";

    static final List<String> PARTS =
            List.of("java", "kotlin", "resources", "webapp", "test/java", "test/kotlin", "test/resources", DESCRIPTOR);

    private static final Pattern SOURCE_FILE = Pattern.compile(".*\\.(java|kts?|scala|groovy|clj[cs]?|aj|xtend)");

    public static List<ChosenFeature> choose(
            List<DeclaredFeature> features, Configuration config, PomPlaces places, boolean keepAll) {
        List<ChosenFeature> chosen = new ArrayList<>();
        for (DeclaredFeature feature : features) {
            Location place = places.of("features", chosen.size());
            if (feature.condition() == null
                    || (feature.root() == null && feature.directory() == null && !feature.ownsParts())) {
                throw fault(
                        place, "a feature needs a <condition>, and a <root>, <directory>, <dependencies> or <modules>");
            }
            feature.faultOfStubs().ifPresent(message -> {
                throw fault(place, message);
            });
            Expr condition = PomPlaces.expression(config.kconfig(), feature.condition(), place);
            chosen.add(new ChosenFeature(
                    feature,
                    chosen.size(),
                    place,
                    keepAll || config.evaluate(condition) != Tristate.N,
                    feature.root() != null && feature.root().exists()));
        }
        return chosen;
    }

    public ChosenFeature turnedOn() {
        return new ChosenFeature(declared, index, place, true, hasRoot);
    }

    /** Returns its condition on one line. */
    public String condition() {
        String text = String.valueOf(declared.condition());
        return text.contains("\n") ? text.replaceAll("\\s*\\n\\s*", " ") : text;
    }

    Lineup.Part asPart() {
        Map<Path, AbsentPart.Kind> folders = new TreeMap<>();
        sourceFolders().forEach(folder -> folders.put(folder, AbsentPart.Kind.CODE));
        parts("test/java", "test/kotlin").forEach(folder -> folders.put(folder, AbsentPart.Kind.TEST_CODE));
        parts("resources", "test/resources").forEach(folder -> folders.put(folder, AbsentPart.Kind.RESOURCE));
        parts("webapp").forEach(folder -> folders.put(folder, AbsentPart.Kind.WEB));
        return new Lineup.Part(condition(), on, folders, declared.dependencies());
    }

    boolean isStubbed() {
        return !on && declared.hasStubs();
    }

    /** Returns how it is stubbed while it is off, if it is. */
    public Optional<Job.Feature> stubSettings() {
        return !declared.hasStubs() || sourceFolders().isEmpty()
                ? Optional.empty()
                : Optional.of(new Job.Feature(
                        sourceFolders().stream().map(Path::toString).toList(),
                        declared.stubsOnlyUsed(),
                        declared.nullObjects(),
                        declared.failing() ? condition() : null,
                        List.copyOf(declared.live()),
                        List.copyOf(declared.beans()),
                        List.copyOf(declared.inert())));
    }

    /** Returns those of the named parts of its root that exist. */
    public List<Path> parts(String... names) {
        File root = declared.root();

        return root == null || !hasRoot
                ? List.of()
                : Stream.of(names)
                        .map(root.toPath().normalize()::resolve)
                        .filter(Files::exists)
                        .toList();
    }

    public List<Path> sourceFolders() {
        return Stream.concat(folderOf(declared.directory()), parts("java", "kotlin").stream())
                .toList();
    }

    /** Returns its root and its directory. */
    public List<Path> folders() {
        List<Path> folders = new ArrayList<>();
        for (File folder : Arrays.asList(declared.root(), declared.directory())) {
            if (folder != null) {
                folders.add(folder.toPath().normalize());
            }
        }
        return folders;
    }

    private static Stream<Path> folderOf(@Nullable File folder) {
        return Stream.ofNullable(folder).map(each -> each.toPath().normalize());
    }

    /** Returns the name that the log knows it by. */
    public String name(Path basedir) {
        List<Path> folders = folders();
        return folders.isEmpty()
                ? String.valueOf(declared.condition())
                : basedir.relativize(folders.get(0)).toString();
    }

    /** Fails if a folder that it names cannot be what the user meant, and warns of one that may not be. */
    public void checkFolders(BuildModule module, Messages messages) {
        Path mainSources = Path.of(module.project().getBuild().getSourceDirectory());
        for (Path folder : folders()) {
            if (folder.startsWith(mainSources) || parts("java").contains(mainSources)) {
                throw fault(
                        place,
                        "the feature lies in the main sources, which are always compiled; move it, say to src/NAME/java");
            }
        }
        folderOf(declared.directory()).forEach(this::checkDirectory);
        for (Path root : folderOf(declared.root()).toList()) {
            if (hasRoot) {
                NearMisses.in(root)
                        .forEach((entry, advice) -> messages.warn(
                                Location.of(module.nameOf(entry)), "this is no part of the feature" + advice));
            }
            checkRoot(root, module);
        }
    }

    private void checkDirectory(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw fault(place, "the feature's directory " + folder + " does not exist");
        }
        List<String> names = Folders.filesIn(folder).stream()
                .map(file -> String.valueOf(file.getFileName()))
                .filter(name -> !name.startsWith("."))
                .toList();
        if (!names.isEmpty() && names.stream().noneMatch(SOURCE_FILE.asMatchPredicate())) {
            throw fault(
                    place,
                    "a <directory> is compiled, but " + folder
                            + " holds only resources; put them in the folder resources of a <root>");
        }
    }

    /** Of the modules that inherit a feature, one with its root is enough. */
    private void checkRoot(Path root, BuildModule module) {
        Path relative = module.basedir().relativize(root);
        ModuleGraph graph = module.graph();
        Path pom = module.basedir().resolve(place.file());
        boolean passedOn = module.project().getPackaging().equals("pom")
                || !module.basedir().equals(pom.normalize().getParent());
        if (!parts(PARTS.toArray(String[]::new)).isEmpty()) {
            return;
        } else if (hasRoot) {
            throw fault(place, "the feature's root " + relative + " holds none of " + String.join(", ", PARTS));
        } else if (!passedOn
                || !(graph.mayLackHeirsOf(pom)
                        || module.build()
                                .remember(
                                        List.of("root", relative),
                                        Boolean.class,
                                        () -> graph.modules().stream()
                                                .anyMatch(other -> other.getBasedir()
                                                        .toPath()
                                                        .resolve(relative)
                                                        .toFile()
                                                        .exists())))) {
            throw fault(place, "the feature's root " + relative + " does not exist");
        }
    }

    public static KconfigException fault(Location place, String message) {
        return new KconfigException(Diagnostic.error("feature", place, message));
    }
}
