package io.github.kconfig4j.maven.extension;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.maven.model.Dependency;

/**
 * A module's POM as it is packed, installed and deployed: without the dependencies that are gone, and their features.
 *
 * @param leaves whether a dependency, as a POM spells it, is to go
 * @param inherited the dependencies that are gone, but that the parent's published POM passes on
 * @param offConditions the conditions of the features that are off
 * @param lostAny whether any dependency is gone, be it one that this POM does not name
 * @param isOffModule whether a managed dependency, as a POM spells it, is a module that this edition does not publish
 */
record PublishedPom(
        Predicate<Dependency> leaves,
        List<Dependency> inherited,
        Set<String> offConditions,
        boolean lostAny,
        Predicate<Dependency> isOffModule) {
    /** Returns nothing if the file serves as it is. */
    Optional<byte[]> from(Path file) {
        XmlText document = XmlText.read(file);
        String before = document.toString();
        XmlText root = document.below("*").get(0);
        List<XmlText> sections = Stream.concat(Stream.of(root), root.below("profiles/profile").stream())
                .toList();
        List<XmlText> gone = sections.stream()
                .flatMap(section -> section.below("dependencies/dependency").stream())
                .filter(entry -> leaves.test(dependencyOf(entry)))
                .toList();
        gone.forEach(XmlText::remove);
        // The POM's other entries may need the versions that an import gives.
        sections.stream()
                .flatMap(section -> section.below("dependencyManagement/dependencies/dependency").stream())
                .filter(entry -> !entry.text("scope").equals("import") && isOffModule.test(dependencyOf(entry)))
                .toList()
                .forEach(XmlText::remove);
        if (lostAny || !gone.isEmpty()) {
            sections.forEach(this::removeFeatures);
        }
        if (!root.below("parent").isEmpty()) {
            inherited.forEach(each -> disown(each, root));
        }
        return Optional.of(document.toString())
                .filter(after -> !after.equals(before))
                .map(after -> after.getBytes(UTF_8));
    }

    /** Returns those outside profiles, as they are spelled. */
    static List<Dependency> dependenciesIn(Path file) {
        return XmlText.read(file).below("*/dependencies/dependency").stream()
                .map(PublishedPom::dependencyOf)
                .toList();
    }

    private static Dependency dependencyOf(XmlText entry) {
        Dependency dependency = new Dependency();
        dependency.setGroupId(entry.text("groupId"));
        dependency.setArtifactId(entry.text("artifactId"));
        dependency.setType(entry.text("type").isEmpty() ? "jar" : entry.text("type"));
        dependency.setClassifier(entry.text("classifier"));
        return dependency;
    }

    private void removeFeatures(XmlText section) {
        section.below("build/plugins/plugin").stream()
                .filter(plugin -> plugin.text("artifactId").equals("kconfig-maven-plugin"))
                .flatMap(plugin -> Stream.concat(Stream.of(plugin), plugin.below("executions/execution").stream()))
                .flatMap(holder -> holder.below("configuration/features/*").stream())
                .filter(feature -> offConditions.contains(feature.text("condition")))
                .forEach(XmlText::remove);
    }

    /** A POM cannot take back what it inherits, but nobody who uses it gets a dependency of its tests. */
    private static void disown(Dependency dependency, XmlText root) {
        List<XmlText> lists = root.below("dependencies");
        XmlText entry = (lists.isEmpty() ? root.append("dependencies", "") : lists.get(0)).append("dependency", "");
        entry.append("groupId", dependency.getGroupId());
        entry.append("artifactId", dependency.getArtifactId());
        entry.append("version", dependency.getVersion());
        entry.append("type", dependency.getType());
        if (dependency.getClassifier() != null) {
            entry.append("classifier", dependency.getClassifier());
        }
        entry.append("scope", "test");
    }
}
