package io.github.kconfig4j;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.diagnostic.text.Text;
import io.github.kconfig4j.probe.Shell;
import io.github.kconfig4j.probe.run.Daemons;
import io.github.kconfig4j.probe.run.DenyingShell;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Tells a listener, at intervals, what a load is doing. It hears the name of each file as the parser reaches it. */
final class Progress implements Consumer<String>, Runnable, AutoCloseable {
    private static final long INTERVAL_MILLIS = 2000;

    private final @Nullable Consumer<String> listener;
    private final CountDownLatch finished = new CountDownLatch(1);
    private final AtomicInteger files = new AtomicInteger();
    private final AtomicInteger commandsRun = new AtomicInteger();
    private final Queue<String> running = new ConcurrentLinkedQueue<>();
    private volatile String file = "";

    Progress(@Nullable Consumer<String> listener) {
        this.listener = listener;
        if (listener != null) {
            new Daemons("kconfig-progress").newThread(this).start();
        }
    }

    Shell watching(Shell shell) {
        if (listener == null || shell instanceof DenyingShell) {
            return shell;
        }
        return (command, directory, environment, timeout) -> {
            running.add(command);
            try {
                return shell.run(command, directory, environment, timeout);
            } finally {
                running.remove(command);
                commandsRun.incrementAndGet();
            }
        };
    }

    @Override
    public void accept(String name) {
        files.incrementAndGet();
        file = name;
    }

    @Override
    public void run() {
        try {
            while (!finished.await(INTERVAL_MILLIS, TimeUnit.MILLISECONDS)) {
                String command = running.peek();
                String doing = command == null ? "reading " + file : "running " + Text.abbreviate(command, 80);
                requireNonNull(listener)
                        .accept(Text.printable(files + " files read, " + commandsRun + " commands run; " + doing));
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
