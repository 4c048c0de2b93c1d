package io.github.kconfig4j.menuconfig;

import io.github.kconfig4j.Assignments;
import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.model.Symbol;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * The edits that wait for a probe. Each is first resolved in the background. The tree remembers the probes' answers, so
 * the edit itself then takes no time.
 */
final class Backlog {
    /** An answer that comes this soon needs no sign. */
    private static final int PATIENCE_MILLIS = 30;

    private record Edit(Symbol symbol, String value, Runnable apply) {}

    private final Document document;
    private final Executor background;
    private final Deque<Edit> edits = new ArrayDeque<>();
    private @Nullable FutureTask<?> probing;

    Backlog(Document document, Executor background) {
        this.document = document;
        this.background = background;
    }

    /** Runs {@code apply} now if no probe is in its way, and returns whether it did. */
    boolean add(Symbol symbol, String value, Runnable apply) {
        if (document.config().kconfig().optionProbes().isEmpty()) {
            apply.run();
            return true;
        }
        edits.add(new Edit(symbol, value, apply));
        advance(PATIENCE_MILLIS);
        return edits.isEmpty();
    }

    /** Applies the edits whose probes have ended. */
    void advance(int waitMillis) {
        while (!edits.isEmpty()) {
            if (probing == null) {
                probing = start(edits.element(), document.config());
            }
            try {
                probing.get(waitMillis, TimeUnit.MILLISECONDS);
            } catch (TimeoutException stillRunning) {
                return;
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                return;
            } catch (ExecutionException metAgainByTheEdit) {
                // It is thrown below, on the thread that can report it.
            }
            probing = null;
            edits.remove().apply.run();
        }
    }

    private FutureTask<?> start(Edit edit, Configuration config) {
        FutureTask<?> task = new FutureTask<>(() -> {
            if (edit.symbol.type().isNumeric()) {
                // The edit also tries a number by itself, to see whether it is one.
                config.kconfig().resolveLeniently(Assignments.none().with(edit.symbol.name(), edit.value));
            }
            return config.kconfig().resolveLeniently(config.assignments().with(edit.symbol.name(), edit.value));
        });
        background.execute(task);
        return task;
    }

    /** Names the symbol whose probes are running. */
    Optional<Symbol> waitingFor() {
        return Optional.ofNullable(edits.peek()).map(Edit::symbol);
    }

    /** Drops all edits, and ends the running probe. */
    void cancel() {
        edits.clear();
        if (probing != null) {
            probing.cancel(true);
            probing = null;
        }
    }
}
