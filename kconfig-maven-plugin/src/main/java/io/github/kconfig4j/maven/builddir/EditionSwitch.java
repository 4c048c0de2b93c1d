package io.github.kconfig4j.maven.builddir;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.kconfig4j.OutputFiles;
import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.maven.project.BuildModule;
import io.github.kconfig4j.maven.project.Disk;
import io.github.kconfig4j.maven.project.ModuleFolders;
import io.github.kconfig4j.maven.project.OwnPlugin;
import io.github.kconfig4j.maven.values.ModuleTree;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** A generate goal's part in making a change of values equal a clean build: all of it, where the extension is not in use. */
public record EditionSwitch(ModuleTree tree) {
    /** Call this before the outputs are written. {@code state} is all that they depend on. */
    public void prepareFor(
            String state,
            boolean hasFeatures,
            List<Path> featureResources,
            @Nullable BooleanSupplier begin,
            boolean foreseen) {
        BuildModule module = tree.module();

        Path stateFile = tree.outputDirectory().resolve(".values");
        byte[] now = state.getBytes(ISO_8859_1);
        // Read first, since the extension is about to delete it.
        boolean known = Files.exists(stateFile);
        boolean changed = !Arrays.equals(now, Disk.contentOf(stateFile));
        boolean cleaned = begin != null && begin.getAsBoolean();
        if (changed) {
            if (!foreseen) {
                Leftovers.clearDependentsOf(module.project(), module.build(), begin != null);
            }
            if (!cleaned && (known || hasFeatures || Files.exists(stateFile.resolveSibling(".generated")))) {
                clearOwn(featureResources, known);
            }
        }
        if (changed || cleaned) {
            new OutputFiles().add(stateFile, now).write();
        }
    }

    /** Files of a plugin that has run already must stay, and its own test for being up to date hides which they are. */
    private void clearOwn(List<Path> featureResources, boolean mayWarn) {
        BuildModule module = tree.module();
        MavenProject project = module.project();
        List<Path> classFolders = ModuleFolders.classFolders(project);
        List<Path> doomed = new ArrayList<>(Leftovers.ofUsualPlugins(project));
        List<Path> strangers = new ArrayList<>();
        List<Path> resourceFolders = Leftovers.resourceFolders(project, featureResources);
        Leftovers.deleteCopiedResources(project, featureResources);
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
        return execution.getPlugin().getKey().equals(OwnPlugin.KEY);
    }
}
