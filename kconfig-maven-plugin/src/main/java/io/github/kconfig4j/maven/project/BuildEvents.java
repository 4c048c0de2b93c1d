package io.github.kconfig4j.maven.project;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.apache.maven.execution.ExecutionEvent;
import org.apache.maven.execution.ExecutionListener;
import org.apache.maven.execution.MavenSession;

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

    public void observe(Consumer<ExecutionEvent> observer) {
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
                BuildEvents.class.getClassLoader(),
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
                && !event.getMojoExecution().getPlugin().getKey().equals(OwnPlugin.KEY)) {
            otherGoalsRun.incrementAndGet();
        }
        observers.forEach(observer -> observer.accept(event));
    }
}
