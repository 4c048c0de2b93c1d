package io.github.kconfig4j.maven;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.model.BuildBase;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginContainer;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/**
 * Maven merges a list of features with that of a parent, a profile or the plugin by position. The features beneath are
 * then lost, and the ones above inherit their parts.
 */
record LostFeatures(ModuleTree tree) {
    void check(List<ChosenFeature> features) {
        if (features.isEmpty()) {
            return;
        }
        MavenProject project = tree.module().project();
        Set<String> conditions = features.stream()
                .map(feature -> String.valueOf(feature.declared().condition))
                .collect(Collectors.toSet());
        List<Xpp3Dom> configurations = configurations(project);
        if (configurations.stream().anyMatch(each -> overrides(each) || overrides(each.getChild("features")))) {
            return;
        }
        for (Xpp3Dom configuration : configurations) {
            Xpp3Dom list = configuration.getChild("features");
            for (Xpp3Dom feature : list == null ? new Xpp3Dom[0] : list.getChildren()) {
                Xpp3Dom condition = feature.getChild("condition");
                String text = condition == null ? null : condition.getValue();
                if (text != null && !text.contains("${") && !conditions.contains(text)) {
                    report(feature, text, features.get(0));
                }
            }
        }
    }

    private void report(Xpp3Dom lost, String condition, ChosenFeature first) {
        String text = "Maven merges these features by position with another list, and so loses the one for " + condition
                + "; write <features combine.children=\"append\"> to keep both, or combine.self=\"override\"";
        // A POM for 0.1.0 has none of these, and goes on building.
        if (Stream.of("root", "dependencies", "modules").anyMatch(part -> lost.getChild(part) != null)) {
            throw ChosenFeature.fault(first.place(), text);
        }
        tree.messages().warn(first.place(), text);
    }

    private static boolean overrides(@Nullable Xpp3Dom element) {
        return element != null && "override".equals(element.getAttribute("combine.self"));
    }

    /** Returns each configuration that went into the running execution's. */
    private List<Xpp3Dom> configurations(MavenProject project) {
        List<Plugin> plugins = new ArrayList<>(pluginsOf(project.getBuild()).toList());
        pluginsOf(project.getOriginalModel().getBuild()).forEach(plugins::add);
        project.getOriginalModel().getProfiles().stream()
                .filter(each -> project.getActiveProfiles().stream()
                        .anyMatch(active -> active.getId().equals(each.getId())))
                .forEach(each -> pluginsOf(each.getBuild()).forEach(plugins::add));
        List<Object> found = new ArrayList<>();
        plugins.forEach(plugin -> addConfigurations(plugin, false, found));
        if (project.getParent() != null) {
            pluginsOf(project.getParent().getBuild()).forEach(plugin -> addConfigurations(plugin, true, found));
        }
        return found.stream()
                .filter(Xpp3Dom.class::isInstance)
                .map(Xpp3Dom.class::cast)
                .toList();
    }

    private void addConfigurations(Plugin plugin, boolean ofParent, List<Object> found) {
        if (!ofParent || plugin.isInherited()) {
            found.add(plugin.getConfiguration());
            plugin.getExecutions().stream()
                    .filter(each ->
                            each.getId().equals(tree.module().execution().getExecutionId())
                                    && (!ofParent || each.isInherited()))
                    .forEach(each -> found.add(each.getConfiguration()));
        }
    }

    private static Stream<Plugin> pluginsOf(@Nullable BuildBase build) {
        return build == null
                ? Stream.empty()
                : Stream.<PluginContainer>of(build, build.getPluginManagement())
                        .filter(Objects::nonNull)
                        .flatMap(each -> each.getPlugins().stream())
                        .filter(plugin -> plugin.getKey().equals(ConfiguredGoals.PLUGIN));
    }
}
