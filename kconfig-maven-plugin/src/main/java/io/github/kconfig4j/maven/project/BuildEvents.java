package io.github.kconfig4j.maven.project;

import io.github.kconfig4j.diagnostic.KconfigException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.apache.maven.execution.ExecutionEvent;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutionException;

/** Hears of the steps of a build. */
public final class BuildEvents {
    private final MavenSession session;
    private final AtomicLong otherGoalsRun = new AtomicLong();
    private final List<Consumer<ExecutionEvent>> observers = new CopyOnWriteArrayList<>();
    private boolean listening;

    BuildEvents(MavenSession session) {
        this.session = session;
    }

    /** Counts the goals of other plugins that have ended since this was first asked. */
    public long otherGoalsRun() {
        listen();
        return otherGoalsRun.get();
    }

    /** Counts a change of the modules' dependencies as such a goal, since a tree may ask for them. */
    public void noteChangedDependencies() {
        otherGoalsRun.incrementAndGet();
    }

    /** An observer can fail the build as a goal or module starts, with the exceptions that a goal takes for faults. */
    public void observe(Consumer<ExecutionEvent> observer) {
        observers.add(observer);
        listen();
    }

    /** A plugin has no other way to hear of a build's steps on every Maven. */
    private synchronized void listen() {
        if (!listening) {
            listening = true;
            session.getRequest()
                    .setExecutionListener(new Relay(session.getRequest().getExecutionListener(), this::heard));
        }
    }

    private void heard(ExecutionEvent event) {
        if (event.getType() == ExecutionEvent.Type.MojoSucceeded && !OwnPlugin.runs(event.getMojoExecution())) {
            otherGoalsRun.incrementAndGet();
        }
        try {
            for (Consumer<ExecutionEvent> observer : observers) {
                observer.accept(event);
            }
        } catch (KconfigException | IllegalArgumentException | UncheckedIOException e) {
            BuildEvents.<RuntimeException>fail(new LifecycleExecutionException(e.getMessage()));
        }
    }

    /** Maven calls an unchecked exception an internal error, and a listener can declare no other. */
    @SuppressWarnings("unchecked")
    private static <T extends Exception> void fail(Exception failure) throws T {
        throw (T) failure;
    }
}
