package io.github.kconfig4j.maven.builddir;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.maven.project.BuildModule;
import io.github.kconfig4j.maven.project.Disk;
import io.github.kconfig4j.maven.project.Markers;
import io.github.kconfig4j.maven.project.OwnPlugin;
import io.github.kconfig4j.maven.values.ModuleTree;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** A generate goal's part in making a change of values equal a clean build: all of it, where the extension is not in use. */
public record GoalSwitch(ModuleTree tree, Owner owner) {
    /**
     * Call this before the outputs are written.
     *
     * @param extension whether the extension is at work in this build
     * @param foreseen whether it has claimed the module for these very values
     */
    public void prepareFor(Claim claim, boolean hasFeatures, boolean extension, boolean foreseen) {
        BuildModule module = tree.module();
        Path record = tree.outputDirectory().resolve(module.ownName(".values"));
        boolean isSwitch = claim.isOutdated()
                || (Files.exists(record)
                        && !Arrays.equals(Disk.contentOf(record), claim.state().getBytes(ISO_8859_1)));
        if (!foreseen) {
            owner.outputPlaces(claim.module()).checkWritable(record, true);
        }
        // Later modules are noted as they start.
        if (!extension && module.graph().modules().size() > 1 && module.build().isFirst("handed in")) {
            owner.noteHandedIn(claim.module());
        }
        boolean hasHistory = hasFeatures || Files.exists(record.resolveSibling(module.ownName(GeneratedFiles.LIST)));
        List<Path> doubtful = owner.claimForGoal(
                claim, new Owner.Goal(record, hasHistory, extension, this::hasEarlierPlugins), foreseen);
        if (Markers.of(module).inIde()) {
            // An IDE never says that its build has ended.
            owner.leave();
        }
        if (isSwitch && !doubtful.isEmpty()) {
            warn(module.nameOf(doubtful.get(0))
                    + (doubtful.size() > 1 ? " and " + (doubtful.size() - 1) + " more" : ""));
        } else if (isSwitch
                && !foreseen
                && module.project().getPlugin("org.apache.maven.plugins:maven-assembly-plugin") != null) {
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
                    .takeWhile(each -> !each.getGoal().matches("generate(-config)?") || !OwnPlugin.runs(each))
                    .allMatch(OwnPlugin::runs);
        } catch (Exception unknown) {
            return true;
        }
    }
}
