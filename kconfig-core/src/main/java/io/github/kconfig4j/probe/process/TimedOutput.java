package io.github.kconfig4j.probe.process;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * A process's output, read with a time limit. It polls, since a pipe has no limit of its own, and handing each answer over from a second thread
 * takes longer than most answers.
 */
final class TimedOutput extends FilterInputStream {
    private static final long EAGER_NANOS = 300_000;
    private static final long LONGEST_PAUSE_NANOS = 2_000_000;

    private final Process process;
    private final Duration limit;
    private long started;

    TimedOutput(Process process, Duration limit) {
        super(process.getInputStream());
        this.process = process;
        this.limit = limit;
    }

    void restartClock() {
        started = System.nanoTime();
    }

    @Override
    public int read() throws IOException {
        return awaitBytes() ? in.read() : -1;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        return awaitBytes() ? in.read(into, offset, length) : -1;
    }

    /** Returns false if the process has ended and left none. */
    @SuppressWarnings("ThreadPriorityCheck") // The process may be waiting for this very core.
    private boolean awaitBytes() throws IOException {
        while (in.available() == 0) {
            long waited = System.nanoTime() - started;
            if (!process.isAlive()) {
                return in.available() > 0;
            } else if (Thread.currentThread().isInterrupted()) {
                throw new InterruptedIOException("it was interrupted");
            } else if (waited > TimeUnit.NANOSECONDS.convert(limit)) {
                throw new InterruptedIOException("it did not answer within the limit of " + limit.toMillis() / 1000.0
                        + " s (the shell timeout)");
            } else if (waited < EAGER_NANOS) {
                Thread.yield();
            } else {
                LockSupport.parkNanos(Math.min(waited / 16, LONGEST_PAUSE_NANOS));
            }
        }
        return true;
    }
}
