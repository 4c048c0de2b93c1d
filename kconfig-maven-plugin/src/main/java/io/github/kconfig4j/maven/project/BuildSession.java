package io.github.kconfig4j.maven.project;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Dependency;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.SessionData;
import org.eclipse.aether.artifact.Artifact;

/** What the modules of one build share. It lives in Maven's session, since class loaders outlive a build under mvnd. */
public final class BuildSession {
    private final MavenSession session;
    private final List<MavenProject> selected;
    private final ModuleGraph graph;
    private final BuildEvents events;

    /** A goal that is typed has another class loader than the extension, which alone knows what is off. */
    private final Lineups lineups = new Lineups(() -> sharedByAllLoaders("modules that are off"));

    private final Map<String, String> environment = new HashMap<>();
    private final Set<Object> seen = ConcurrentHashMap.newKeySet();
    private final Map<Object, Object> answers = new ConcurrentHashMap<>();

    private BuildSession(MavenSession session) {
        this.session = session;
        graph = new ModuleGraph(
                Objects.requireNonNullElse(session.getAllProjects(), session.getProjects()),
                session.getRequest().isRecursive());
        selected = session.getProjects();
        events = new BuildEvents(session);
        Properties system = session.getSystemProperties();
        TypedOptions.hideReplaced(session.getUserProperties(), system);
        for (String name : system.stringPropertyNames()) {
            if (name.startsWith("env.")) {
                environment.put(name.substring("env.".length()), system.getProperty(name));
            }
        }
    }

    public static BuildSession of(MavenSession session) {
        SessionData data = session.getRepositorySession().getData();
        synchronized (data) {
            // An IDE keeps one repository session for many builds.
            if (data.get(BuildSession.class) instanceof BuildSession known
                    && known.session.getRequest() == session.getRequest()) {
                return known;
            }
            BuildSession build = new BuildSession(session);
            data.set(BuildSession.class, build);
            return build;
        }
    }

    public ModuleGraph graph() {
        return graph;
    }

    /** Returns the modules that the user asked for, also those that the extension leaves out. */
    public List<MavenProject> selected() {
        return selected;
    }

    /** Whether a dependency comes from a module of this build, and not from a repository. */
    public boolean builds(Artifact artifact) {
        return graph.moduleOf(artifact).filter(selected::contains).isPresent();
    }

    public Lineups lineups() {
        return lineups;
    }

    /** Returns a module's dependencies as its POM has them, also those that the extension has taken away. */
    public List<Dependency> declaredDependencies(MavenProject module) {
        return declared().getOrDefault(BuildModule.folderOf(module), module.getDependencies());
    }

    /** Call this before they are changed. */
    public void keepDependencies(MavenProject module) {
        declared().putIfAbsent(BuildModule.folderOf(module), List.copyOf(module.getDependencies()));
    }

    private Map<Path, List<Dependency>> declared() {
        return sharedByAllLoaders("declared dependencies");
    }

    public BuildEvents events() {
        return events;
    }

    /** Returns the variables that Maven was started with. */
    public Map<String, String> environment() {
        return environment;
    }

    public boolean isMaven3() {
        return session.getSystemProperties().getProperty("maven.version", "").startsWith("3.");
    }

    /** Returns true once in a build for each key. */
    public boolean isFirst(Object... key) {
        return seen.add(List.of(key));
    }

    /** Works an answer out once in a build. Modules that ask at once may each work it out, but all get the same. */
    public <T> T remember(Object question, Class<T> type, Supplier<T> answer) {
        Object known = answers.get(question);
        if (known == null) {
            T fresh = answer.get();
            known = Objects.requireNonNullElse(answers.putIfAbsent(question, fresh), fresh);
        }
        return type.cast(known);
    }

    /** Returns the build's one object of a class. */
    public <T> T single(Class<T> type, Supplier<T> maker) {
        return remember(type, type, maker);
    }

    /** Returns a map that the plugin's classes share, however often the build has loaded them. Put only the JDK's types in it. */
    @SuppressWarnings("unchecked") // Each name is used with one pair of types.
    public <K, V> Map<K, V> sharedByAllLoaders(String name) {
        SessionData data = session.getRepositorySession().getData();
        String key = "kconfig4j " + name;
        synchronized (data) {
            if (data.get(key) instanceof Map.Entry<?, ?> known && known.getKey() == session.getRequest()) {
                return (Map<K, V>) known.getValue();
            }
            Map<K, V> shared = new ConcurrentHashMap<>();
            data.set(key, Map.entry(session.getRequest(), shared));
            return shared;
        }
    }
}
