package io.github.kconfig4j.maven.proof;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.maven.builddir.ScratchFolder;
import io.github.kconfig4j.maven.project.ModuleGraph;
import io.github.kconfig4j.solver.space.Condition;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.maven.RepositoryUtils;
import org.apache.maven.model.Model;
import org.apache.maven.model.io.xpp3.MavenXpp3Writer;
import org.apache.maven.project.DefaultDependencyResolutionRequest;
import org.apache.maven.project.DependencyResolutionException;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.eclipse.aether.DefaultRepositoryCache;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.collection.DependencyCollectionContext;
import org.eclipse.aether.collection.DependencySelector;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.graph.DependencyNode;
import org.eclipse.aether.repository.WorkspaceReader;
import org.eclipse.aether.repository.WorkspaceRepository;
import org.jspecify.annotations.Nullable;

/**
 * Has Maven resolve a module's dependencies for other features than this build's. The extension may have changed the modules' models,
 * so Maven reads each module from a temporary POM that has all its dependencies.
 */
final class Graphs implements AutoCloseable {
    private final Reactor reactor;
    private final ProjectDependenciesResolver resolver;
    private final DefaultRepositorySystemSession repositories;
    private final Map<String, Map<String, Condition>> edges = new HashMap<>();
    private final Map<String, File> poms = new HashMap<>();
    private final ScratchFolder scratch = new ScratchFolder(Path.of(System.getProperty("java.io.tmpdir")));
    private final Path folder = scratch.fresh();

    Graphs(Reactor reactor, RepositorySystemSession session, ProjectDependenciesResolver resolver) {
        this.reactor = reactor;
        this.resolver = resolver;
        repositories = new DefaultRepositorySystemSession(session)
                .setCache(new DefaultRepositoryCache())
                .setWorkspaceReader(new Modules(session.getWorkspaceReader()));
        for (MavenProject project : reactor.build.graph().modules()) {
            Map<String, Condition> own = new HashMap<>();
            for (org.apache.maven.model.Dependency each : reactor.build.declaredDependencies(project)) {
                own.put(
                        keyOf(RepositoryUtils.toDependency(each, session.getArtifactTypeRegistry())
                                .getArtifact()),
                        reactor.keeps(project, each));
            }
            edges.put(ModuleGraph.nameOf(project), own);
        }
    }

    /** Returns what the versions of one file have in common. */
    static String keyOf(Artifact artifact) {
        return ModuleGraph.nameOf(artifact) + ":" + artifact.getExtension() + ":" + artifact.getClassifier();
    }

    Optional<MavenProject> moduleOf(Artifact artifact) {
        return reactor.build.graph().moduleOf(artifact);
    }

    /** Returns when one artifact has a dependency on another. Only a module can lose one. */
    Condition edge(Artifact from, Artifact to) {
        return moduleOf(from)
                .map(module ->
                        requireNonNull(edges.get(ModuleGraph.nameOf(module))).get(keyOf(to)))
                .orElse(Condition.ALWAYS);
    }

    /** Returns the graph with all features on. It keeps the nodes that lost to another of their library, and has no files. */
    DependencyNode withLosers(MavenProject project) {
        DefaultRepositorySystemSession session = new DefaultRepositorySystemSession(repositories);
        return resolve(
                project,
                modelOf(project),
                session.setConfigProperty("aether.conflictResolver.verbose", true),
                any -> false);
    }

    /** Returns the graph without the dependencies that have one of these conditions, and with the libraries' files. */
    DependencyNode without(MavenProject project, Set<Condition> off) {
        DefaultRepositorySystemSession session = new DefaultRepositorySystemSession(repositories)
                .setDependencySelector(new Selector(
                        this,
                        off,
                        RepositoryUtils.toArtifact(project.getArtifact()),
                        repositories.getDependencySelector()));
        return resolve(
                project, modelOf(project), session, each -> moduleOf(each).isEmpty() && isOnClassPath(each));
    }

    /** Fetches one jar that is no dependency of a module. */
    Path fetch(MavenProject project, org.apache.maven.model.Dependency jar) {
        Model model = modelOf(project);
        model.setDependencies(List.of(jar));
        return resolve(project, model, repositories, any -> true)
                .getChildren()
                .get(0)
                .getArtifact()
                .getFile()
                .toPath();
    }

    static boolean isOnClassPath(Artifact artifact) {
        return Boolean.parseBoolean(artifact.getProperty(
                "constitutesBuildPath", String.valueOf(artifact.getExtension().equals("jar"))));
    }

    private DependencyNode resolve(
            MavenProject project, Model model, RepositorySystemSession session, Predicate<Artifact> isFetched) {
        MavenProject whole = new MavenProject(model);
        whole.setArtifact(project.getArtifact());
        whole.setRemoteArtifactRepositories(project.getRemoteArtifactRepositories());
        try {
            return resolver.resolve(new DefaultDependencyResolutionRequest(whole, session)
                            .setResolutionFilter((node, parents) ->
                                    node.getDependency() != null && isFetched.test(node.getArtifact())))
                    .getDependencyGraph();
        } catch (DependencyResolutionException e) {
            throw new IllegalArgumentException("the check needs the libraries of every feature: " + e.getMessage(), e);
        }
    }

    private Model modelOf(MavenProject project) {
        Model model = new Model();
        model.setModelVersion("4.0.0");
        model.setGroupId(project.getGroupId());
        model.setArtifactId(project.getArtifactId());
        model.setVersion(project.getVersion());
        model.setPackaging(project.getPackaging());
        model.setProperties(project.getProperties());
        model.setDependencies(reactor.build.declaredDependencies(project));
        model.setDependencyManagement(project.getDependencyManagement());
        model.setRepositories(project.getRepositories());
        return model;
    }

    private synchronized File pomOf(MavenProject module) {
        return poms.computeIfAbsent(ModuleGraph.nameOf(module), unused -> {
            Path file = folder.resolve(poms.size() + ".pom");
            try {
                Files.createDirectories(folder);
                try (Writer out = Files.newBufferedWriter(file)) {
                    new MavenXpp3Writer().write(out, modelOf(module));
                }
            } catch (IOException e) {
                throw new UncheckedIOException("cannot write " + file + ": " + e, e);
            }
            return file.toFile();
        });
    }

    @Override
    public void close() {
        scratch.close();
    }

    /** Maven reuses what it has collected beneath equal selectors. */
    private record Selector(Graphs graphs, Set<Condition> off, Artifact from, DependencySelector usual)
            implements DependencySelector {
        @Override
        public boolean selectDependency(Dependency dependency) {
            return usual.selectDependency(dependency) && !off.contains(graphs.edge(from, dependency.getArtifact()));
        }

        @Override
        public DependencySelector deriveChildSelector(DependencyCollectionContext context) {
            return new Selector(
                    graphs,
                    off,
                    context.getDependency() == null
                            ? from
                            : context.getDependency().getArtifact(),
                    usual.deriveChildSelector(context));
        }
    }

    private final class Modules implements WorkspaceReader {
        private final WorkspaceRepository repository = new WorkspaceRepository("kconfig-features");
        private final @Nullable WorkspaceReader usual;

        Modules(@Nullable WorkspaceReader usual) {
            this.usual = usual;
        }

        @Override
        public WorkspaceRepository getRepository() {
            return repository;
        }

        @Override
        public @Nullable File findArtifact(Artifact artifact) {
            return moduleOf(artifact)
                    .filter(unused -> artifact.getExtension().equals("pom"))
                    .map(Graphs.this::pomOf)
                    .orElseGet(() -> usual == null ? null : usual.findArtifact(artifact));
        }

        @Override
        public List<String> findVersions(Artifact artifact) {
            return reactor.build
                    .graph()
                    .named(ModuleGraph.nameOf(artifact))
                    .map(module -> List.of(module.getVersion()))
                    .orElseGet(() -> usual == null ? List.of() : usual.findVersions(artifact));
        }
    }
}
