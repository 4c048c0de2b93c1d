package io.github.kconfig4j.maven;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.kconfig4j.OutputFiles;
import io.github.kconfig4j.diagnostic.Location;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** A generate goal's part in making a change of values equal a clean build: all of it, where the extension is not in use. */
record EditionSwitch(ModuleTree tree) {
    /** Call this before the outputs are written. {@code state} is all that they depend on. */
    void prepareFor(String state, List<ChosenFeature> features) {
        BuildModule module = tree.module();
        PlannedModule plan = module.reactor().planOf(module.project());
        checkAgainst(plan, state, features);
        Path stateFile = tree.outputDirectory().resolve(".values");
        byte[] now = state.getBytes(ISO_8859_1);
        // Read first, since the extension is about to delete it.
        boolean known = Files.exists(stateFile);
        boolean changed = !Arrays.equals(now, Disk.contentOf(stateFile));
        boolean cleaned = plan != null && plan.begin();
        if (changed) {
            if (plan == null || !plan.foresaw(state)) {
                module.reactor().clearDependentsOf(module.project(), plan != null);
            }
            if (!cleaned && (known || !features.isEmpty() || Files.exists(stateFile.resolveSibling(".generated")))) {
                clearOwn(features, known);
            }
        }
        if (changed || cleaned) {
            new OutputFiles().add(stateFile, now).write();
        }
    }

    private void checkAgainst(@Nullable PlannedModule plan, String state, List<ChosenFeature> features) {
        Plugin plugin = ConfiguredGoals.pluginOf(tree.module().project());
        for (ChosenFeature feature : features) {
            if (!ChosenFeature.ownsParts(feature.declared())) {
                continue;
            }
            if (plan == null || plugin == null || !plugin.isExtensions()) {
                throw ChosenFeature.fault(
                        feature.place(),
                        "a feature's <dependencies> and <modules> need <extensions>true</extensions> in the plugin's declaration");
            } else if (!plan.foresaw(feature)) {
                throw ChosenFeature.fault(
                        feature.place(),
                        "a feature's <dependencies> and <modules> are settled before the build starts, but this one's"
                                + " condition depends on something that the build makes or changes");
            }
        }
        if (plan != null && !plan.foresaw(state)) {
            // The build cache would store the result under the values that the extension saw.
            tree.module().session().getUserProperties().setProperty("maven.build.cache.skipSave", "true");
        }
    }

    /** Files of a plugin that has run already must stay, and its own test for being up to date hides which they are. */
    private void clearOwn(List<ChosenFeature> features, boolean mayWarn) {
        BuildModule module = tree.module();
        MavenProject project = module.project();
        List<Path> classFolders = Leftovers.classFolders(project);
        List<Path> doomed = new ArrayList<>(Leftovers.ofUsualPlugins(project));
        List<Path> strangers = new ArrayList<>();
        List<Path> resourceFolders = Leftovers.resourceFolders(project, features);
        Leftovers.deleteCopiedResources(project, features);
        for (Path folder : classFolders) {
            for (Path file : Disk.find(folder, "")) {
                boolean isMadeAgain = file.toString().endsWith(".class")
                        || resourceFolders.stream()
                                .anyMatch(each -> Files.exists(each.resolve(folder.relativize(file))));
                (isMadeAgain ? doomed : strangers).add(file);
            }
        }
        if (strangers.isEmpty() || !hasEarlierPlugins()) {
            doomed.removeIf(file -> classFolders.stream().anyMatch(file::startsWith));
            doomed.addAll(classFolders);
            strangers.clear();
        }
        Leftovers.delete(project, doomed);
        long start = module.session().getStartTime().toInstant().toEpochMilli();
        strangers.removeIf(file -> file.toFile().lastModified() >= start);
        if (mayWarn && !strangers.isEmpty()) {
            warn(module.nameOf(strangers.get(0))
                    + (strangers.size() > 1 ? " and " + (strangers.size() - 1) + " more" : ""));
        } else if (mayWarn && project.getPlugin("org.apache.maven.plugins:maven-assembly-plugin") != null) {
            warn("what an assembly takes from " + module.nameOf(module.buildDirectory()));
        }
    }

    private void warn(String what) {
        tree.messages()
                .warn(
                        Location.of("pom.xml"),
                        "the values changed, and " + what + " may be left from the old ones; run mvn clean, or"
                                + " declare the plugin with <extensions>true</extensions>");
    }

    private boolean hasEarlierPlugins() {
        BuildModule module = tree.module();
        try {
            return !module
                    .lifecycles()
                    .calculateExecutionPlan(
                            module.session(),
                            false,
                            Objects.requireNonNullElse(module.execution().getLifecyclePhase(), "generate-sources"))
                    .getMojoExecutions()
                    .stream()
                    .takeWhile(each -> !each.getGoal().matches("generate(-config)?") || !isOurs(each))
                    .allMatch(EditionSwitch::isOurs);
        } catch (Exception unknown) {
            return true;
        }
    }

    private static boolean isOurs(MojoExecution execution) {
        return execution.getPlugin().getKey().equals(ConfiguredGoals.PLUGIN);
    }
}
