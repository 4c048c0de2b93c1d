package io.github.kconfig4j.maven.feature;

import io.github.kconfig4j.maven.project.OwnPlugin;
import io.github.kconfig4j.maven.values.ModuleTree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.maven.model.BuildBase;
import org.apache.maven.model.PluginContainer;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/**
 * Maven merges a list of features with that of a parent, a profile or the plugin by position. The features beneath are
 * then lost, and the ones above inherit their parts. So each feature must reach the goal as it was written.
 */
public record LostFeatures(ModuleTree tree) {
    public void check(List<ChosenFeature> features) {
        if (features.isEmpty()) {
            return;
        }
        List<Xpp3Dom> merged = featuresOf(tree.module().execution().getConfiguration());
        List<Xpp3Dom> written = written();
        // One without a condition is meant to change a part of the feature beneath it.
        if (written.stream().allMatch(feature -> feature.getChild("condition") != null)) {
            Map<String, List<Xpp3Dom>> byCondition =
                    merged.stream().collect(Collectors.groupingBy(LostFeatures::conditionOf));
            written.stream()
                    .filter(feature -> (conditionOf(feature).contains("${")
                                    ? merged
                                    : byCondition.getOrDefault(conditionOf(feature), List.of()))
                            .stream().noneMatch(each -> isSame(feature, each)))
                    .forEach(feature -> report(feature, features.get(0), merged));
        }
    }

    private static String conditionOf(Xpp3Dom feature) {
        Xpp3Dom condition = feature.getChild("condition");
        return condition == null ? "" : Objects.toString(condition.getValue(), "");
    }

    private void report(Xpp3Dom lost, ChosenFeature first, List<Xpp3Dom> merged) {
        String text = "Maven merges these features by position with another list, which changes the one for "
                + lost.getChild("condition").getValue()
                + "; write <features combine.children=\"append\"> to keep both lists, or combine.self=\"override\"";
        // A POM for 0.1.0 has none of these, and goes on building.
        if (Stream.concat(Stream.of(lost), merged.stream())
                .anyMatch(each ->
                        Stream.of("root", "dependencies", "modules").anyMatch(part -> each.getChild(part) != null))) {
            throw ChosenFeature.fault(first.place(), text);
        }
        tree.messages().warn(first.place(), text);
    }

    /** The merge keeps the order of a list, but not that of a feature's elements. */
    private static boolean isSame(Xpp3Dom written, Xpp3Dom merged) {
        if (!written.getName().equals(merged.getName()) || written.getChildCount() != merged.getChildCount()) {
            return false;
        } else if (written.getChildCount() == 0) {
            String text = Objects.toString(written.getValue(), "");
            return text.contains("${") || text.equals(Objects.toString(merged.getValue(), ""));
        }
        List<Xpp3Dom> left = childrenOf(written);
        List<Xpp3Dom> right = childrenOf(merged);
        return IntStream.range(0, left.size()).allMatch(i -> isSame(left.get(i), right.get(i)));
    }

    private static List<Xpp3Dom> childrenOf(Xpp3Dom element) {
        Stream<Xpp3Dom> children = Stream.of(element.getChildren());
        return (element.getChild("condition") == null
                        ? children
                        : children.sorted(Comparator.comparing(Xpp3Dom::getName)))
                .toList();
    }

    /** Returns the features of this POM and its parents, as far as none overrides on purpose. */
    private List<Xpp3Dom> written() {
        List<Xpp3Dom> features = new ArrayList<>();
        for (MavenProject pom = tree.module().project(); pom != null; pom = pom.getParent()) {
            List<Xpp3Dom> configurations = configurations(pom);
            if (configurations.stream().anyMatch(each -> overrides(each) || overrides(each.getChild("features")))) {
                break;
            }
            configurations.forEach(each -> features.addAll(featuresOf(each)));
        }
        return features;
    }

    private static List<Xpp3Dom> featuresOf(Xpp3Dom configuration) {
        Xpp3Dom list = configuration.getChild("features");
        return list == null ? List.of() : List.of(list.getChildren());
    }

    private static boolean overrides(@Nullable Xpp3Dom element) {
        return element != null && "override".equals(element.getAttribute("combine.self"));
    }

    /** Returns each configuration in one POM that went into the running execution's. */
    private List<Xpp3Dom> configurations(MavenProject pom) {
        boolean isOwn = pom.equals(tree.module().project());
        List<@Nullable BuildBase> builds = new ArrayList<>();
        builds.add(pom.getOriginalModel().getBuild());
        pom.getOriginalModel().getProfiles().stream()
                .filter(each -> pom.getActiveProfiles().stream()
                        .anyMatch(active -> active.getId().equals(each.getId())))
                .forEach(each -> builds.add(each.getBuild()));
        return builds.stream()
                .filter(Objects::nonNull)
                .flatMap(build -> Stream.<PluginContainer>of(build, build.getPluginManagement()))
                .filter(Objects::nonNull)
                .flatMap(each -> each.getPlugins().stream())
                .filter(plugin -> plugin.getKey().equals(OwnPlugin.KEY) && (isOwn || plugin.isInherited()))
                .flatMap(plugin -> Stream.concat(
                        Stream.of(plugin.getConfiguration()),
                        plugin.getExecutions().stream()
                                .filter(each -> each.getId()
                                                .equals(tree.module()
                                                        .execution()
                                                        .getExecutionId())
                                        && (isOwn || each.isInherited()))
                                .map(each -> each.getConfiguration())))
                .filter(Xpp3Dom.class::isInstance)
                .map(Xpp3Dom.class::cast)
                .toList();
    }
}
