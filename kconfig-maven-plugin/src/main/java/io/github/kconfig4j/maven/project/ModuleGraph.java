package io.github.kconfig4j.maven.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.maven.model.Dependency;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.artifact.Artifact;

/** The modules of a build, also those that -pl leaves out, and which of them uses which. */
public final class ModuleGraph {
    private final List<MavenProject> modules;
    private final boolean recursive;
    private final Map<String, MavenProject> byName = new HashMap<>();
    private final Map<String, List<MavenProject>> usersByName = new HashMap<>();
    private final Set<Path> folders = new HashSet<>();
    private final Map<Path, Integer> usersByBuildDirectory = new HashMap<>();

    /** {@code recursive} is false if the build reads no POM's modules. */
    ModuleGraph(List<MavenProject> modules, boolean recursive) {
        this.modules = modules;
        this.recursive = recursive;
        for (MavenProject module : modules) {
            byName.put(nameOf(module), module);
            folders.add(module.getBasedir().toPath());
            usersByBuildDirectory.merge(BuildModule.buildDirectory(module), 1, Integer::sum);
            for (Dependency dependency : module.getDependencies()) {
                usersByName
                        .computeIfAbsent(nameOf(dependency), unused -> new ArrayList<>())
                        .add(module);
            }
        }
    }

    public List<MavenProject> modules() {
        return modules;
    }

    /** Returns the module with a groupId:artifactId. */
    public Optional<MavenProject> named(String name) {
        return Optional.ofNullable(byName.get(name));
    }

    /** Returns the module that a dependency stands for. Another version of it comes from a repository. */
    public Optional<MavenProject> moduleOf(Artifact artifact) {
        return named(nameOf(artifact)).filter(module -> module.getVersion().equals(artifact.getBaseVersion()));
    }

    /** Returns groupId:artifactId. */
    public static String nameOf(Artifact artifact) {
        return artifact.getGroupId() + ":" + artifact.getArtifactId();
    }

    /** Returns groupId:artifactId. */
    public static String nameOf(Dependency dependency) {
        return dependency.getGroupId() + ":" + dependency.getArtifactId();
    }

    /** Returns groupId:artifactId. */
    public static String nameOf(MavenProject module) {
        return module.getGroupId() + ":" + module.getArtifactId();
    }

    /** Returns whether the build may lack modules that inherit from a POM, so that a name there may match in one of them. */
    public boolean mayLackHeirsOf(Path pom) {
        return !recursive || !folders.contains(pom.normalize().getParent());
    }

    public boolean isBuildDirectory(Path folder) {
        return usersByBuildDirectory.containsKey(folder);
    }

    public boolean sharesBuildDirectory(MavenProject module) {
        return usersByBuildDirectory.getOrDefault(BuildModule.buildDirectory(module), 0) > 1;
    }

    /** Returns the modules that this one depends on, at any depth. */
    public List<MavenProject> usedBy(MavenProject module) {
        return usedBy(List.of(module));
    }

    /** Returns the other modules that some depend on, at any depth. */
    public List<MavenProject> usedBy(List<MavenProject> some) {
        return reach(some, this::directlyUsedBy);
    }

    public List<MavenProject> directlyUsedBy(MavenProject module) {
        List<MavenProject> used = new ArrayList<>();
        for (Dependency dependency : module.getDependencies()) {
            MavenProject other = byName.get(nameOf(dependency));
            String version = String.valueOf(dependency.getVersion());
            // Another version comes from a repository in any case, but a range may mean this one.
            if (other != null && (version.equals(other.getVersion()) || version.contains(","))) {
                used.add(other);
            }
        }
        return used;
    }

    /** Returns the other modules that depend on one of these, at any depth and in any version. */
    public List<MavenProject> dependentsOf(List<MavenProject> some) {
        return reach(some, this::directDependentsOf);
    }

    /** The index is from before the extension took dependencies away. */
    private List<MavenProject> directDependentsOf(MavenProject module) {
        String name = nameOf(module);
        return usersByName.getOrDefault(name, List.of()).stream()
                .filter(user -> user.getDependencies().stream()
                        .anyMatch(each -> nameOf(each).equals(name)))
                .toList();
    }

    /** Returns the other modules whose code can be in one application with this one's. */
    public List<MavenProject> companionsOf(MavenProject module) {
        List<MavenProject> found = new ArrayList<>(List.of(module));
        found.addAll(dependentsOf(List.of(module)));
        found.addAll(reach(
                found,
                user -> user.getDependencies().stream()
                        .flatMap(each -> Stream.ofNullable(byName.get(nameOf(each))))
                        .toList()));
        return found.subList(1, found.size());
    }

    /** Returns what the edges lead to, the nearest first and without the start. */
    private static List<MavenProject> reach(
            List<MavenProject> start, Function<MavenProject, List<MavenProject>> edges) {
        List<MavenProject> found = new ArrayList<>(start);
        Set<MavenProject> seen = new HashSet<>(start);
        for (int i = 0; i < found.size(); i++) {
            for (MavenProject next : edges.apply(found.get(i))) {
                if (seen.add(next)) {
                    found.add(next);
                }
            }
        }
        return found.subList(start.size(), found.size());
    }
}
