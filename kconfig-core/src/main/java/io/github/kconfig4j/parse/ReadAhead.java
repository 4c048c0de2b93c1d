package io.github.kconfig4j.parse;

import io.github.kconfig4j.diagnostic.text.TextFiles;
import io.github.kconfig4j.model.tree.Rules;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads and lexes, on another thread, the files that plain {@code source} statements name, so that this work is done
 * while the parser waits for commands. A file that a command may have changed since is compared with what is there now.
 */
final class ReadAhead implements Runnable, AutoCloseable {
    private static final int MAX_WAITING_BYTES = 12 << 20;

    /** A file changed within this time may change again with no new time stamp. */
    private static final long SETTLE_MILLIS = 3000;

    private record Early(
            LexedFile file, int effects, @Nullable FileTime changed) {}

    private final SourcePaths paths;
    private final Map<Path, byte[]> contents;
    private final Rules rules;
    private final IntSupplier effects;
    private final BlockingDeque<String> wanted = new LinkedBlockingDeque<>();
    private final Set<String> claimed = ConcurrentHashMap.newKeySet();
    private final Map<String, Early> ready = new ConcurrentHashMap<>();
    private final AtomicLong waitingBytes = new AtomicLong();
    private final boolean enabled;
    private @Nullable Thread thread;
    private volatile boolean closed;

    /** {@code contents} stand in for some files, by their absolute paths. */
    ReadAhead(SourcePaths paths, Map<Path, byte[]> contents, Rules rules, IntSupplier effects, boolean enabled) {
        this.contents = contents;
        this.paths = paths;
        this.rules = rules;
        this.effects = effects;
        // Interrupting a read can close another kind of file system.
        this.enabled = enabled && paths.directory().getFileSystem().equals(FileSystems.getDefault());
    }

    LexedFile take(String name) throws IOException {
        claimed.add(name);
        Early early = ready.remove(name);
        if (early != null) {
            waitingBytes.addAndGet(-early.file.bytes.length);
            if (early.effects == effects.getAsInt() || isUnchanged(early, paths.resolve(name))) {
                return early.file;
            }
        }
        return read(paths.resolve(name));
    }

    LexedFile read(Path path) throws IOException {
        LexedFile file = new LexedFile(path, contentOf(path), rules);
        if (enabled) {
            queueSources(file);
            if (thread == null && !wanted.isEmpty()) {
                thread = new Thread(this, "kconfig-read-ahead");
                thread.setDaemon(true);
                thread.start();
            }
        }
        return file;
    }

    private byte[] contentOf(Path path) throws IOException {
        byte[] given =
                contents.isEmpty() ? null : contents.get(path.toAbsolutePath().normalize());
        return given != null ? given : TextFiles.read(path);
    }

    private boolean isUnchanged(Early early, Path now) throws IOException {
        return now.equals(early.file.path)
                && ((early.changed != null && early.changed.equals(changeTime(now)))
                        || Arrays.equals(contentOf(now), early.file.bytes));
    }

    /** Unlike the modification time, no program can set this back. Null where it is unknown, or too recent to tell. */
    private static @Nullable FileTime changeTime(Path path) throws IOException {
        FileTime time = path.getFileSystem().supportedFileAttributeViews().contains("unix")
                ? (FileTime) Files.getAttribute(path, "unix:ctime")
                : null;
        return time != null && System.currentTimeMillis() - time.toMillis() > SETTLE_MILLIS ? time : null;
    }

    private void queueSources(LexedFile file) {
        file.lexAhead();
        for (Iterator<Token[]> lines = file.ready.descendingIterator(); lines.hasNext(); ) {
            Token[] line = lines.next();
            if (line[0].keyword() == Keyword.SOURCE
                    && (line[1].kind() == Token.Kind.STRING || line[1].kind() == Token.Kind.WORD)) {
                wanted.addFirst(line[1].text());
            }
        }
    }

    @Override
    public void run() {
        try {
            while (!closed) {
                String name = wanted.takeFirst();
                if (waitingBytes.get() < MAX_WAITING_BYTES && claimed.add(name)) {
                    prepare(name);
                }
            }
        } catch (InterruptedException closing) {
            // The load has ended.
        }
    }

    private void prepare(String name) {
        try {
            int effectsBefore = effects.getAsInt();
            Path path = paths.resolve(name);
            BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
            if (attributes.isRegularFile() && attributes.size() < MAX_WAITING_BYTES) {
                FileTime changed = changeTime(path);
                LexedFile file = new LexedFile(path, contentOf(path), rules);
                queueSources(file);
                waitingBytes.addAndGet(file.bytes.length);
                ready.put(name, new Early(file, effectsBefore, changed));
            }
        } catch (IOException | InvalidPathException reportedWhenTheParserGetsThere) {
            // A command may yet make the file.
        }
    }

    @Override
    public void close() {
        closed = true;
        if (thread != null) {
            thread.interrupt();
        }
    }
}
