package io.github.kconfig4j;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.diagnostic.text.Text;
import io.github.kconfig4j.probe.process.Daemons;
import io.github.kconfig4j.probe.run.Runner;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Tells a listener, at intervals, what a load is doing. It hears the name of each file as the parser reaches it. */
final class Progress implements Consumer<String>, Runnable, AutoCloseable {
    private static final long INTERVAL_MILLIS = 2000;

    private final @Nullable Consumer<String> listener;
    private final Runner runner;
    private final CountDownLatch finished = new CountDownLatch(1);
    private volatile String file = "";

    Progress(@Nullable Consumer<String> listener, Runner runner) {
        this.listener = listener;
        this.runner = runner;
        if (listener != null) {
            new Daemons("kconfig-progress").newThread(this).start();
        }
    }

    @Override
    public void accept(String name) {
        file = name;
    }

    @Override
    public void run() {
        try {
            for (long millis = INTERVAL_MILLIS;
                    !finished.await(INTERVAL_MILLIS, TimeUnit.MILLISECONDS);
                    millis += INTERVAL_MILLIS) {
                String call = runner.running();
                String doing = call == null ? "reading " + file : "running " + Text.abbreviate(call, 80);
                requireNonNull(listener).accept(Text.printable("loading for " + millis / 1000 + " s; " + doing));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        finished.countDown();
    }
}
