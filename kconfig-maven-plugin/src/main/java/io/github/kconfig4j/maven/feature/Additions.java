package io.github.kconfig4j.maven.feature;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.maven.model.Resource;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.build.BuildContext;

/** What a generate goal adds to Maven's model of the module, and the files that it was made from. */
public final class Additions {
    private static final String LAST = Additions.class.getName();

    public final List<Path> sourceRoots = new ArrayList<>();
    final List<Path> testSourceRoots = new ArrayList<>();
    public final ResourceChanges resources = new ResourceChanges();
    final ResourceChanges testResources = new ResourceChanges();
    public Consumer<Properties> properties = unused -> {};
    public final List<Path> inputs = new ArrayList<>();

    /** The files to write, with their contents. */
    public final Map<Path, byte[]> files = new TreeMap<>();

    /** The files to copy, with their originals. */
    public final Map<Path, Path> copies = new TreeMap<>();

    /** Folders to add, and by folder the files that are no longer copied from it. */
    public static final class ResourceChanges {
        final List<Resource> added = new ArrayList<>();
        final Map<Path, Set<String>> excluded = new HashMap<>();

        public void add(Path folder) {
            if (added.stream().noneMatch(each -> each.getDirectory().equals(folder.toString()))) {
                Resource resource = new Resource();
                resource.setDirectory(folder.toString());
                added.add(resource);
            }
        }

        /** Keeps a file out of the archives, should one of the folders above it be a resource folder. */
        public void exclude(Path file) {
            for (Path folder = file.getParent(); folder != null; folder = folder.getParent()) {
                excluded.computeIfAbsent(folder, unused -> new HashSet<>())
                        .add(folder.relativize(file).toString());
            }
        }

        private void withdraw(List<Resource> current) {
            for (Resource resource : added) {
                current.removeIf(each -> each.getDirectory().equals(resource.getDirectory()));
            }
        }

        private void apply(Supplier<List<Resource>> current, Consumer<Resource> add) {
            if (added.isEmpty() && excluded.isEmpty()) {
                return;
            }
            // Where a build forks, or a goal is also typed, this runs twice.
            Set<String> known = new HashSet<>();
            for (Resource resource : current.get()) {
                known.add(resource.getDirectory());
            }
            for (Resource resource : added) {
                if (!known.contains(resource.getDirectory())) {
                    add.accept(resource.clone());
                }
            }
            for (Resource resource : excluded.isEmpty() ? List.<Resource>of() : List.copyOf(current.get())) {
                excluded.getOrDefault(Path.of(resource.getDirectory()).normalize(), Set.of()).stream()
                        .filter(name -> !resource.getExcludes().contains(name))
                        .forEach(resource::addExclude);
            }
        }
    }

    /** Returns those of the last run, in an IDE's incremental build in which none of their inputs has changed. */
    public static Optional<Additions> unchangedSinceLastRun(BuildContext context) {
        if (context.isIncremental()
                && context.getValue(LAST) instanceof Additions last
                && last.inputs.stream().noneMatch(input -> context.hasDelta(input.toFile()))) {
            return Optional.of(last);
        }
        // After a failure the next build must try again.
        context.setValue(LAST, false);
        return Optional.empty();
    }

    public void remember(BuildContext context) {
        context.setValue(LAST, this);
    }

    public void applyTo(MavenProject project) {
        sourceRoots.forEach(root -> project.addCompileSourceRoot(root.toString()));
        testSourceRoots.forEach(root -> project.addTestCompileSourceRoot(root.toString()));
        resources.apply(project::getResources, project::addResource);
        testResources.apply(project::getTestResources, project::addTestResource);
        properties.accept(project.getProperties());
    }

    /** Takes the folders out of the model again. */
    public void withdrawFrom(MavenProject project) {
        sourceRoots.forEach(root -> project.getCompileSourceRoots().remove(root.toString()));
        testSourceRoots.forEach(root -> project.getTestCompileSourceRoots().remove(root.toString()));
        resources.withdraw(project.getResources());
        testResources.withdraw(project.getTestResources());
    }
}
