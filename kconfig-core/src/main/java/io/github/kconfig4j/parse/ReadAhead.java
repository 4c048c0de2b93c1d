package io.github.kconfig4j.parse;

import io.github.kconfig4j.diagnostic.text.TextFiles;
import io.github.kconfig4j.model.tree.Rules;
import io.github.kconfig4j.model.tree.Switch;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads and lexes, on another thread, the files that {@code source} statements name without a macro, so that this work is done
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
    private final boolean onlyPlainFiles;

    /** Unlike the modification time, no program can set the change time back. */
    private final String wantedAttributes =
            FileSystems.getDefault().supportedFileAttributeViews().contains("unix")
                    ? "unix:isRegularFile,size,ctime"
                    : "isRegularFile,size";

    private @Nullable Thread thread;
    private volatile boolean closed;

    /** {@code contents} stand in for some files, by their absolute paths. An editor wants {@code onlyPlainFiles}, since a pipe may never end. */
    ReadAhead(
            SourcePaths paths,
            Map<Path, byte[]> contents,
            Rules rules,
            IntSupplier effects,
            boolean enabled,
            boolean onlyPlainFiles) {
        this.onlyPlainFiles = onlyPlainFiles;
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
        return read(name, paths.resolve(name));
    }

    LexedFile read(String name, Path path) throws IOException {
        LexedFile file = new LexedFile(path, contentOf(path), rules);
        if (enabled) {
            queueSources(name, file);
            if (thread == null && !wanted.isEmpty()) {
                thread = new Thread(this, "kconfig-read-ahead");
                thread.setDaemon(true);
                thread.start();
            }
        }
        return file;
    }

    byte[] contentOf(Path path) throws IOException {
        byte[] given =
                contents.isEmpty() ? null : contents.get(path.toAbsolutePath().normalize());
        if (given == null
                && onlyPlainFiles
                && !Files.isRegularFile(path)
                && Files.exists(path)
                && !path.toString().equals("/dev/null")) {
            throw new IOException("it is no plain file");
        }
        return given != null ? given : TextFiles.read(path);
    }

    private boolean isUnchanged(Early early, Path now) throws IOException {
        return now.equals(early.file.path)
                && ((early.changed != null && early.changed.equals(Files.getAttribute(now, "unix:ctime")))
                        || Arrays.equals(contentOf(now), early.file.bytes));
    }

    /** Null where it is unknown, or too recent to tell. */
    private static @Nullable FileTime settled(Map<String, Object> attributes) {
        return attributes.get("ctime") instanceof FileTime time
                        && System.currentTimeMillis() - time.toMillis() > SETTLE_MILLIS
                ? time
                : null;
    }

    private void queueSources(String name, LexedFile file) {
        file.lexAhead();
        for (Iterator<Token[]> lines = file.ready.descendingIterator(); lines.hasNext(); ) {
            Token[] line = lines.next();
            Keyword keyword = line[0].keyword();
            if (keyword != null
                    && keyword.isSource()
                    && (line[1].kind() == Token.Kind.STRING || line[1].kind() == Token.Kind.WORD)) {
                String target = line[1].text();
                wanted.addFirst(keyword.isRelative() ? SourcePaths.beside(name, target) : target);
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
            if (SourcePaths.isGlob(name) && rules.has(Switch.RELATIVE_SOURCE)) {
                List<String> matches = paths.matches(name);
                for (int i = matches.size() - 1; i >= 0; i--) {
                    wanted.addFirst(matches.get(i));
                }
                return;
            }
            int effectsBefore = effects.getAsInt();
            Path path = paths.resolve(name);
            Map<String, Object> attributes = Files.readAttributes(path, wantedAttributes);
            if (Objects.equals(attributes.get("isRegularFile"), true)
                    && attributes.get("size") instanceof Long size
                    && size < MAX_WAITING_BYTES) {
                FileTime changed = settled(attributes);
                LexedFile file = new LexedFile(path, contentOf(path), rules);
                queueSources(name, file);
                waitingBytes.addAndGet(file.bytes.length);
                ready.put(name, new Early(file, effectsBefore, changed));
            }
        } catch (IOException | IllegalArgumentException reportedWhenTheParserGetsThere) {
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
