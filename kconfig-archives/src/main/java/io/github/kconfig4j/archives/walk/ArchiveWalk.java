package io.github.kconfig4j.archives.walk;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.diagnostic.Location;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/** One walk through an archive. The limits hold for it and all that is inside it together. */
public final class ArchiveWalk {
    static final int MAX_IN_MEMORY = 1 << 30;
    private static final int MAX_DEPTH = 8;
    private static final int MAX_ENTRIES = 5_000_000;
    private static final long MAX_UNPACKED = 32L << 30;

    /** Hears of each file, also of one that is an archive, before what is inside it. */
    public interface Visitor {
        void visit(Entry entry) throws IOException;
    }

    /** The archive is beyond a limit. */
    static final class Limit extends IOException {
        private static final long serialVersionUID = 1;

        Limit(String message) {
            super(message);
        }
    }

    private interface Reading {
        void run() throws IOException;
    }

    private final Predicate<String> isSkipped;
    private final List<Path> knownJars;
    private final int maxEntries;
    private final long maxUnpacked;
    private long entries;
    private long unpacked;
    private int innerArchives;

    /**
     * Prepares a walk.
     *
     * @param isSkipped is asked for the place of each inner archive
     * @param knownJars files of which inner archives may be copies, and which are faster to read than those
     */
    public ArchiveWalk(Predicate<String> isSkipped, List<Path> knownJars) {
        this(isSkipped, knownJars, MAX_ENTRIES, MAX_UNPACKED);
    }

    ArchiveWalk(Predicate<String> isSkipped, List<Path> knownJars, int maxEntries, long maxUnpacked) {
        this.isSkipped = isSkipped;
        this.knownJars = knownJars;
        this.maxEntries = maxEntries;
        this.maxUnpacked = maxUnpacked;
    }

    /** {@code name} is what messages call the file. Returns how many archives were inside it. */
    public int walk(Path file, String name, Visitor visitor) {
        guarded(name, () -> {
            try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
                byte[] head = Signatures.head(in);
                if (!Signatures.isZip(head) && (Signatures.hasTarName(name) || Signatures.isTar(head))) {
                    Readers.Lenient.tar(in, Counted::new, sink(name, 0, visitor));
                } else {
                    Readers.zip(file, sink(name, 0, visitor));
                }
            }
        });
        return innerArchives;
    }

    private static void guarded(String archive, Reading reading) {
        String fault;
        try {
            reading.run();
            return;
        } catch (Limit e) {
            fault = "this archive is beyond the limits: " + e.getMessage();
        } catch (NoSuchFileException e) {
            fault = "there is no such file";
        } catch (IOException e) {
            // The library wraps the fault that says most.
            Throwable cause = e.getCause() instanceof IOException inner ? inner : e;
            fault = "this archive is damaged or cannot be read: "
                    + Objects.requireNonNullElse(cause.getMessage(), "it ends too early");
        } catch (OutOfMemoryError e) {
            fault = "this archive needs more memory than Java was given";
        }
        throw new KconfigException(Diagnostic.error("archive", Location.of(archive), fault));
    }

    private Readers.Sink sink(String archive, int depth, Visitor visitor) {
        return (path, size, content) -> {
            if (++entries > maxEntries) {
                throw new Limit("it holds more than " + maxEntries + " files");
            } else if (content != null) {
                try (Entry entry = new Entry(archive, path, size, () -> new Counted(content.open()))) {
                    visitor.visit(entry);
                    if (Signatures.hasArchiveName(entry.path) && !isSkipped.test(entry.place())) {
                        guarded(entry.place(), () -> descend(entry, depth + 1, visitor));
                    }
                }
            }
        };
    }

    /** Inside an archive, a file that has only the name of one is a file like any other. */
    private void descend(Entry entry, int depth, Visitor visitor) throws IOException {
        Readers.Sink sink = sink(entry.place(), depth, visitor);
        if (Signatures.hasTarName(entry.path)) {
            InputStream in = new BufferedInputStream(entry.open());
            if (Signatures.isTar(Signatures.head(in))) {
                enter(depth);
                Readers.Lenient.tar(in, Counted::new, sink);
            }
        } else if (Signatures.isZip(entry.content()) || Signatures.isScriptedZip(entry.content())) {
            enter(depth);
            for (Path jar : knownJars) {
                if (entry.path.endsWith(String.valueOf(jar.getFileName()))
                        && Arrays.equals(Files.readAllBytes(jar), entry.content())) {
                    Readers.zip(jar, sink);
                    return;
                }
            }
            Readers.Lenient.zip(entry.content(), sink);
        }
    }

    private void enter(int depth) throws Limit {
        if (depth > MAX_DEPTH) {
            throw new Limit("it lies inside more than " + MAX_DEPTH + " others");
        }
        innerArchives++;
    }

    private final class Counted extends InputStream {
        private final InputStream in;

        Counted(InputStream in) {
            this.in = in;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = Readers.parsed(() -> in.read(buffer, offset, length));
            unpacked += Math.max(0, count);
            if (unpacked > maxUnpacked) {
                throw new Limit("it unpacks to more than " + (maxUnpacked >> 30) + " GiB");
            }
            return count;
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
