package io.github.kconfig4j.solver.progress;

import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Tells a listener, every two seconds, what a long run is doing. */
public final class Ticker implements AutoCloseable {
    private static final long INTERVAL_SECONDS = 2;

    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
    private final Future<?> ticking;
    private volatile String status;

    public Ticker(Consumer<String> listener, String firstStatus) {
        status = firstStatus;
        long start = System.nanoTime();
        ticking = clock.scheduleAtFixedRate(
                () -> listener.accept(status + " (" + Math.round((System.nanoTime() - start) / 1e9) + " s)"),
                INTERVAL_SECONDS,
                INTERVAL_SECONDS,
                TimeUnit.SECONDS);
    }

    public void status(String text) {
        status = text;
    }

    @Override
    public void close() {
        ticking.cancel(false);
        clock.shutdown();
    }
}
