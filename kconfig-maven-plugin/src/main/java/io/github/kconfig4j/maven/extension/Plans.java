package io.github.kconfig4j.maven.extension;

import io.github.kconfig4j.maven.project.BuildSession;
import io.github.kconfig4j.maven.project.ModuleGraph;
import java.io.File;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.maven.model.Dependency;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** The extension's plans for the modules of a build. */
final class Plans {
    final BuildSession build;

    /** By folder, since a forked build has a copy of the project. Filled before the build starts. */
    private final Map<File, PlannedModule> byFolder = new LinkedHashMap<>();

    /** Whether a dependency names a module that is off, once {@link Pruning} has run. */
    Predicate<Dependency> isOffModule = any -> false;

    Plans(BuildSession build) {
        this.build = build;
    }

    ModuleGraph graph() {
        return build.graph();
    }

    /** Returns a module's plan, which starts out empty. */
    PlannedModule of(MavenProject project) {
        return byFolder.computeIfAbsent(project.getBasedir(), unused -> new PlannedModule(project));
    }

    @Nullable
    PlannedModule find(MavenProject project) {
        return byFolder.get(project.getBasedir());
    }

    List<PlannedModule> all() {
        return List.copyOf(byFolder.values());
    }
}
