package io.github.kconfig4j.maven.builddir;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * One build's presence in a directory, shown by locks on a file. The system releases them however the build ends. The first
 * byte is a door that lets one build at a time look and decide, and each build that stays holds one further byte.
 */
final class Presence {
    private static final long END = 1L << 62;
    private static final long DOOR_RETRY_MILLIS = 5;
    private static final int MAX_INTRODUCTION = 200;

    private final Path file;

    /** This build's bytes, by file. It has only the JDK's types, since a build may load this class more than once. */
    private final Map<Path, FileLock> held;

    private @Nullable FileChannel channel;
    private @Nullable FileLock door;

    Presence(Path file, Map<Path, FileLock> held) {
        this.file = file;
        this.held = held;
    }

    /** Waits for the door. On a file system without locks, the build goes on as if it were alone. */
    void enter() {
        try {
            FileLock own = held.get(file);
            // Closing a second channel would release all locks of this process.
            FileChannel open = own != null && own.isValid() ? own.channel() : open();
            channel = open;
            while (door == null) {
                try {
                    door = open.lock(0, 1, false);
                } catch (OverlappingFileLockException heldInThisJvm) {
                    Thread.sleep(DOOR_RETRY_MILLIS);
                }
            }
        } catch (IOException noLocks) {
            leaveDoor();
        } catch (InterruptedException e) {
            leaveDoor();
            Thread.currentThread().interrupt();
            throw new IllegalArgumentException("Interrupted", e);
        }
    }

    private FileChannel open() throws IOException {
        held.remove(file);
        File folder = requireNonNull(file.getParent()).toFile();
        if (!folder.isDirectory()) {
            Files.createDirectories(folder.toPath());
        }
        return FileChannel.open(
                file, StandardOpenOption.READ, StandardOpenOption.WRITE, StandardOpenOption.CREATE, NOFOLLOW_LINKS);
    }

    /** Returns how the first of the other builds that are present introduced itself. Ask at the door. */
    Optional<String> other() {
        FileChannel open = channel;
        if (open == null) {
            return Optional.empty();
        }
        FileLock own = held.get(file);
        try {
            if (own == null
                    ? isFree(open, 1, END)
                    : isFree(open, 1, own.position()) && isFree(open, own.position() + 1, END)) {
                return Optional.empty();
            }
            ByteBuffer text = ByteBuffer.allocate(MAX_INTRODUCTION);
            open.read(text, 1);
            return Optional.of(new String(text.array(), 0, text.position(), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + file + ": " + e, e);
        }
    }

    private static boolean isFree(FileChannel open, long from, long to) throws IOException {
        try (FileLock probe = open.tryLock(from, to - from, false)) {
            return probe != null;
        } catch (OverlappingFileLockException heldInThisJvm) {
            return false;
        }
    }

    /** Stays until {@link #leave}. Call it at the door. */
    void stay(String introduction) {
        FileChannel open = channel;
        if (open == null || held.containsKey(file)) {
            return;
        }
        try {
            if (other().isEmpty()) {
                open.truncate(0).write(ByteBuffer.wrap(introduction.getBytes(UTF_8)), 1);
            }
            held.put(file, open.lock(ThreadLocalRandom.current().nextLong(END / 2, END - 1), 1, false));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot lock " + file + ": " + e, e);
        }
    }

    boolean isStaying() {
        return held.containsKey(file);
    }

    void leaveDoor() {
        try {
            if (channel != null && !held.containsKey(file)) {
                channel.close();
            } else if (door != null) {
                door.release();
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot unlock " + file + ": " + e, e);
        } finally {
            channel = null;
            door = null;
        }
    }

    void leave() {
        FileLock own = held.remove(file);
        try {
            if (own != null) {
                own.channel().close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot unlock " + file + ": " + e, e);
        }
    }
}
