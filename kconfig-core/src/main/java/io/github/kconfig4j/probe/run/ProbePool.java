package io.github.kconfig4j.probe.run;

import io.github.kconfig4j.probe.process.Daemons;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The threads that run probes: in the order asked, but first the one that somebody waits for. */
final class ProbePool implements AutoCloseable {
    private final int threads;
    private final BlockingDeque<Runnable> waiting = new LinkedBlockingDeque<>();
    private @Nullable ThreadPoolExecutor executor;

    /** With one thread, a probe runs at once on the caller's. */
    ProbePool(int threads) {
        this.threads = threads;
    }

    void start(Runnable probe) {
        if (threads == 1) {
            probe.run();
            return;
        } else if (executor == null) {
            executor = new ThreadPoolExecutor(
                    threads, threads, 0, TimeUnit.SECONDS, waiting, new Daemons("kconfig-probe"));
        }
        executor.execute(probe);
    }

    /** Makes this the next probe to start, unless it has started. */
    void hurry(Runnable probe) {
        if (waiting.remove(probe)) {
            waiting.addFirst(probe);
        }
    }

    /** Ends what still runs, so that a failed load leaves no process behind. */
    @Override
    public void close() {
        if (executor != null) {
            executor.shutdownNow();
            try {
                executor.awaitTermination(5, TimeUnit.SECONDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
