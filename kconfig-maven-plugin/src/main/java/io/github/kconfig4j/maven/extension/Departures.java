package io.github.kconfig4j.maven.extension;

import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.maven.feature.ChosenFeature;
import io.github.kconfig4j.maven.project.DependencyName;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.Model;
import org.apache.maven.model.ModelBase;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** The dependencies that leave one module, in Maven's model of it and in the text of its POM. */
final class Departures {
    private static final Pattern PROPERTY = Pattern.compile("\\$\\{([^}]+)}");

    final List<Dependency> gone = new ArrayList<>();
    private final List<Dependency> kept = new ArrayList<>();
    private final List<Dependency> all;
    private final MavenProject project;
    private final Predicate<Dependency> leaves;
    private final Properties typed;
    private final List<Runnable> undo = new ArrayList<>();

    /** {@code typed} are the -D options. */
    Departures(MavenProject project, Predicate<Dependency> leaves, Properties typed) {
        this.project = project;
        this.leaves = leaves;
        this.typed = typed;
        all = List.copyOf(project.getDependencies());
        for (Dependency dependency : all) {
            (leaves.test(dependency) ? gone : kept).add(dependency);
        }
    }

    List<Dependency> all() {
        return all;
    }

    void takeOut() {
        if (gone.isEmpty() || !undo.isEmpty()) {
            return;
        }
        takeOut(project.getModel(), leaves);
        // Shade and Quarkus work from the model as it was written.
        Model written = project.getOriginalModel();
        takeOut(written, this::includes);
        written.getProfiles().forEach(profile -> takeOut(profile, this::includes));
    }

    private void takeOut(ModelBase holder, Predicate<Dependency> isGone) {
        List<Dependency> before = new ArrayList<>(holder.getDependencies());
        holder.setDependencies(
                before.stream().filter(isGone.negate()).collect(Collectors.toCollection(ArrayList::new)));
        undo.add(() -> holder.setDependencies(before));
    }

    void putBack() {
        undo.forEach(Runnable::run);
        undo.clear();
    }

    /** Whether a dependency leaves, as a POM spells it. It may have properties, and stand in a profile that is not active. */
    boolean includes(Dependency written) {
        Dependency meant = expand(written);
        String name = DependencyName.full(meant);
        if (!name.contains("${")) {
            return leaves.test(meant);
        }
        // Maven has more sources of properties than this knows, but what it made of them is among the module's
        // dependencies.
        Pattern any = Pattern.compile(
                Stream.of(PROPERTY.split(name, -1)).map(Pattern::quote).collect(Collectors.joining("[^:]*")));
        Predicate<Dependency> fits =
                each -> any.matcher(DependencyName.full(each)).matches();
        if (gone.stream().anyMatch(fits) && kept.stream().anyMatch(fits)) {
            throw ChosenFeature.fault(
                    Location.of(project.getFile().toString()),
                    "cannot tell whether the dependency " + name
                            + " is one that leaves with its feature; spell its name out");
        }
        return gone.stream().anyMatch(fits) || (kept.stream().noneMatch(fits) && leaves.test(meant));
    }

    /** Returns the full name of a dependency that a POM spells. */
    String nameOf(Dependency written) {
        return DependencyName.full(expand(written));
    }

    /** Fills in the properties in the name of a dependency that a POM spells. */
    Dependency expand(Dependency written) {
        Dependency meant = new Dependency();
        meant.setGroupId(expand(written.getGroupId()));
        meant.setArtifactId(expand(written.getArtifactId()));
        meant.setType(expand(written.getType()));
        meant.setClassifier(expand(written.getClassifier()));
        return meant;
    }

    private String expand(@Nullable String text) {
        String filled = Objects.toString(text, "");
        for (int round = 0; round < 8 && filled.contains("${"); round++) {
            filled = PROPERTY.matcher(filled)
                    .replaceAll(found ->
                            Matcher.quoteReplacement(valueOf(found.group(1)).orElse(found.group())));
        }
        return filled;
    }

    private Optional<String> valueOf(String property) {
        MavenProject parent = project.getParent();
        return Optional.ofNullable(
                switch (property) {
                    case "project.groupId" -> project.getGroupId();
                    case "project.artifactId" -> project.getArtifactId();
                    case "project.parent.groupId" -> parent == null ? null : parent.getGroupId();
                    case "project.parent.artifactId" -> parent == null ? null : parent.getArtifactId();
                    default ->
                        typed.getProperty(property, project.getProperties().getProperty(property));
                });
    }
}
