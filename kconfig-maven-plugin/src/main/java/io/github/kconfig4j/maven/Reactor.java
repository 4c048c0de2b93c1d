package io.github.kconfig4j.maven;

import java.io.File;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.maven.execution.ExecutionEvent;
import org.apache.maven.execution.ExecutionListener;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Dependency;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.SessionData;
import org.jspecify.annotations.Nullable;

/** What the modules of one build share. It lives in the session, since class loaders outlive a build under mvnd. */
final class Reactor {
    final SharedLoads loads = new SharedLoads(this);

    /** What a switch must not delete: the layers of values, and where goals keep the files that they replace. */
    final Set<Path> spared = ConcurrentHashMap.newKeySet();

    /** The variables that Maven was started with. */
    final Map<String, String> environment = new HashMap<>();

    private final MavenSession session;
    private final Set<Object> seen = ConcurrentHashMap.newKeySet();
    private final Map<Object, Object> answers = new ConcurrentHashMap<>();

    /** By folder, since a forked build has a copy of the project. Filled before the build starts. */
    private final Map<File, PlannedModule> plans = new LinkedHashMap<>();

    private final AtomicLong otherGoalsRun = new AtomicLong();
    private final List<Consumer<ExecutionEvent>> observers = new CopyOnWriteArrayList<>();
    private boolean listening;

    private Reactor(MavenSession session) {
        this.session = session;
        Properties system = session.getSystemProperties();
        for (String name : system.stringPropertyNames()) {
            if (name.startsWith("env.")) {
                environment.put(name.substring("env.".length()), system.getProperty(name));
            }
        }
    }

    static Reactor of(MavenSession session) {
        SessionData data = session.getRepositorySession().getData();
        synchronized (data) {
            // An IDE keeps one repository session for many builds.
            if (data.get(Reactor.class) instanceof Reactor known
                    && known.session.getRequest() == session.getRequest()) {
                return known;
            }
            Reactor reactor = new Reactor(session);
            data.set(Reactor.class, reactor);
            return reactor;
        }
    }

    /** Returns every module, also those that -pl leaves out. */
    List<MavenProject> modules() {
        return Objects.requireNonNullElse(session.getAllProjects(), session.getProjects());
    }

    /** Returns whether the build may lack modules that inherit from a POM, so that a name there may match in one of them. */
    boolean mayLackHeirsOf(Path pom) {
        Path folder = pom.normalize().getParent();
        return !session.getRequest().isRecursive()
                || modules().stream()
                        .noneMatch(each -> each.getBasedir().toPath().equals(folder));
    }

    /** Returns the extension's plan for a module, which starts out empty. */
    PlannedModule plan(MavenProject project) {
        return plans.computeIfAbsent(project.getBasedir(), unused -> new PlannedModule(project, this));
    }

    /** Returns null where no module of the build uses the extension. */
    @Nullable
    PlannedModule planOf(MavenProject project) {
        return plans.get(project.getBasedir());
    }

    List<PlannedModule> plans() {
        return List.copyOf(plans.values());
    }

    /** Their classes hold copies of the module's constants, and their archives may hold the module. None has begun to build. */
    void clearDependentsOf(MavenProject project, boolean whole) {
        for (MavenProject other : dependentsOf(project)) {
            if (isFirst("cleared", other.getBasedir(), whole)) {
                Leftovers.delete(other, whole ? Leftovers.everything(other, this) : Leftovers.ofUsualPlugins(other));
                Leftovers.delete(other, Leftovers.classFolders(other));
            }
        }
    }

    /** Returns the other modules whose code can be in one application with this one's. */
    List<MavenProject> companionsOf(MavenProject project) {
        List<MavenProject> found = new ArrayList<>(List.of(project));
        found.addAll(dependentsOf(project));
        for (int i = 0; i < found.size(); i++) {
            MavenProject user = found.get(i);
            modules().stream()
                    .filter(other -> !found.contains(other)
                            && user.getDependencies().stream().anyMatch(each -> is(each, other)))
                    .forEach(found::add);
        }
        return found.subList(1, found.size());
    }

    private List<MavenProject> dependentsOf(MavenProject project) {
        List<MavenProject> found = new ArrayList<>(List.of(project));
        for (int i = 0; i < found.size(); i++) {
            MavenProject used = found.get(i);
            for (MavenProject other : modules()) {
                if (other.getDependencies().stream().anyMatch(each -> is(each, used)) && !found.contains(other)) {
                    found.add(other);
                }
            }
        }
        return found.subList(1, found.size());
    }

    /** Returns the modules that this one depends on, at any depth. */
    List<MavenProject> usedBy(MavenProject project) {
        Map<String, MavenProject> unseen = new HashMap<>();
        modules().forEach(each -> unseen.put(each.getGroupId() + ":" + each.getArtifactId(), each));
        List<MavenProject> found = new ArrayList<>(List.of(project));
        for (int i = 0; i < found.size(); i++) {
            for (Dependency dependency : found.get(i).getDependencies()) {
                MavenProject other = unseen.get(Pruning.nameOf(dependency));
                String version = String.valueOf(dependency.getVersion());
                // Another version comes from a repository in any case, but a range may mean this one.
                if (other != null && (version.equals(other.getVersion()) || version.contains(","))) {
                    found.add(unseen.remove(Pruning.nameOf(dependency)));
                }
            }
        }
        return found.subList(1, found.size());
    }

    static boolean is(Dependency dependency, MavenProject module) {
        return dependency.getArtifactId().equals(module.getArtifactId())
                && dependency.getGroupId().equals(module.getGroupId());
    }

    /** Returns true once in a build for each key. */
    boolean isFirst(Object... key) {
        return seen.add(List.of(key));
    }

    /** Works an answer out once in a build, or a few times if modules ask at once. */
    <T> T remember(Object question, Class<T> type, Supplier<T> answer) {
        T known = type.cast(answers.get(question));
        if (known == null) {
            known = answer.get();
            answers.put(question, known);
        }
        return known;
    }

    /** Counts the goals of other plugins that have ended since this was first asked. */
    long otherGoalsRun() {
        listen();
        return otherGoalsRun.get();
    }

    void observe(Consumer<ExecutionEvent> observer) {
        observers.add(observer);
        listen();
    }

    /** A plugin has no other way to hear of a build's steps on every Maven. */
    private synchronized void listen() {
        if (listening) {
            return;
        }
        listening = true;
        ExecutionListener next = session.getRequest().getExecutionListener();
        session.getRequest().setExecutionListener((ExecutionListener) Proxy.newProxyInstance(
                Reactor.class.getClassLoader(),
                new Class<?>[] {ExecutionListener.class},
                (proxy, method, arguments) -> {
                    try {
                        Object result = next == null ? null : method.invoke(next, arguments);
                        if (arguments != null && arguments[0] instanceof ExecutionEvent event) {
                            heard(event);
                        }
                        return result;
                    } catch (InvocationTargetException e) {
                        throw Objects.requireNonNullElse(e.getCause(), e);
                    }
                }));
    }

    private void heard(ExecutionEvent event) {
        if (event.getType() == ExecutionEvent.Type.MojoSucceeded
                && !event.getMojoExecution().getPlugin().getKey().equals(ConfiguredGoals.PLUGIN)) {
            otherGoalsRun.incrementAndGet();
        }
        observers.forEach(observer -> observer.accept(event));
    }
}
