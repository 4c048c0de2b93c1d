package io.github.kconfig4j.probe.process;

import java.util.concurrent.ThreadFactory;

/** Makes threads that never keep a program alive. */
public record Daemons(String name) implements ThreadFactory {
    @Override
    public Thread newThread(Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        return thread;
    }
}
