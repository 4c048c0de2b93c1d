package io.github.kconfig4j.archives.walk;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.diagnostic.Location;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** One walk through an archive. The limits hold for it and all that is inside it together. */
public final class ArchiveWalk {
    static final int MAX_IN_MEMORY = 1 << 30;
    private static final int MAX_DEPTH = 8;
    private static final int MAX_ENTRIES = 5_000_000;
    private static final long MAX_UNPACKED = 16L << 30;

    private static final List<String> ZIP_ENDINGS = List.of(".jar", ".war", ".ear", ".zip");
    private static final List<String> TAR_ENDINGS = List.of(".tar", ".tar.gz", ".tgz", ".tar.bz2");
    private static final int HEAD = 512;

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
    private final int maxEntries;
    private final long maxUnpacked;
    private long entries;
    private long unpacked;
    private int innerArchives;

    /** {@code isSkipped} is asked for the place of each inner archive. */
    public ArchiveWalk(Predicate<String> isSkipped) {
        this(isSkipped, MAX_ENTRIES, MAX_UNPACKED);
    }

    ArchiveWalk(Predicate<String> isSkipped, int maxEntries, long maxUnpacked) {
        this.isSkipped = isSkipped;
        this.maxEntries = maxEntries;
        this.maxUnpacked = maxUnpacked;
    }

    public static boolean hasArchiveName(String name) {
        return endsWithAny(name, ZIP_ENDINGS) || endsWithAny(name, TAR_ENDINGS);
    }

    private static boolean endsWithAny(String name, List<String> endings) {
        for (String ending : endings) {
            if (name.regionMatches(true, name.length() - ending.length(), ending, 0, ending.length())) {
                return true;
            }
        }
        return false;
    }

    /** Whether it is an archive by its name, or a zip archive under another, as a Jenkins plugin is. */
    public static boolean isArchive(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return isZip(in.readNBytes(HEAD)) || hasArchiveName(file.toString());
        } catch (IOException noFile) {
            return false;
        }
    }

    /** {@code name} is what messages call the file. Returns how many archives were inside it. */
    public int walk(Path file, String name, Visitor visitor) {
        guarded(name, () -> {
            try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
                if (!isZip(head(in)) && (endsWithAny(name, TAR_ENDINGS) || isTar(head(in)))) {
                    tar(in, name, 0, visitor);
                    return;
                }
            }
            try (SeekableByteChannel channel = Files.newByteChannel(file)) {
                zip(channel, name, 0, visitor);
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

    private void zip(SeekableByteChannel channel, String archive, int depth, Visitor visitor) throws IOException {
        try (ZipFile zip = parsed(() -> ZipFile.builder()
                .setSeekableByteChannel(channel)
                .setIgnoreLocalFileHeader(true)
                .get())) {
            for (ZipArchiveEntry each : Collections.list(zip.getEntries())) {
                List<InputStream> opened = new ArrayList<>(0);
                try {
                    visit(
                            each.isDirectory(),
                            new Entry(archive, each.getName(), each.getSize(), () -> {
                                opened.add(new Counted(parsed(() -> zip.getInputStream(each))));
                                return opened.get(opened.size() - 1);
                            }),
                            depth,
                            visitor);
                } finally {
                    for (InputStream in : opened) {
                        in.close();
                    }
                }
            }
        }
    }

    private void tar(InputStream in, String archive, int depth, Visitor visitor) throws IOException {
        byte[] head = head(in);
        InputStream plain = isGzip(head)
                ? new GZIPInputStream(in, 1 << 16)
                : isBzip2(head) ? new BZip2CompressorInputStream(in, true) : in;
        InputStream counted = new Counted(plain);
        TarArchiveInputStream tar = new TarArchiveInputStream(counted, UTF_8.name());
        if (head.length < HEAD && plain.equals(in)) {
            throw new IOException("it is too short for a tar archive");
        }
        for (TarArchiveEntry each; (each = parsed(tar::getNextEntry)) != null; ) {
            if (!each.isCheckSumOK()) {
                throw new IOException("a file's header has the wrong checksum");
            }
            visit(
                    each.isDirectory() || each.isSymbolicLink() || each.isLink(),
                    new Entry(archive, each.getName(), each.getRealSize(), () -> tar),
                    depth,
                    visitor);
        }
        // The packer's checksum comes last.
        counted.transferTo(OutputStream.nullOutputStream());
    }

    private void visit(boolean holdsNothing, Entry entry, int depth, Visitor visitor) throws IOException {
        if (++entries > maxEntries) {
            throw new Limit("it holds more than " + maxEntries + " files");
        } else if (holdsNothing) {
            return;
        }
        visitor.visit(entry);
        if (hasArchiveName(entry.path) && !isSkipped.test(entry.place())) {
            guarded(entry.place(), () -> descend(entry, depth + 1, visitor));
        }
    }

    /** Inside an archive, a file that has only the name of one is a file like any other. */
    private void descend(Entry entry, int depth, Visitor visitor) throws IOException {
        if (endsWithAny(entry.path, TAR_ENDINGS)) {
            InputStream in = new BufferedInputStream(entry.open());
            if (isTar(head(in))) {
                enter(depth);
                tar(in, entry.place(), depth, visitor);
            }
        } else if (isZip(entry.content()) || isScriptedZip(entry.content())) {
            enter(depth);
            zip(new SeekableInMemoryByteChannel(entry.content()), entry.place(), depth, visitor);
        }
    }

    private void enter(int depth) throws Limit {
        if (depth > MAX_DEPTH) {
            throw new Limit("it lies inside more than " + MAX_DEPTH + " others");
        }
        innerArchives++;
    }

    private static byte[] head(InputStream in) throws IOException {
        in.mark(HEAD);
        byte[] head = in.readNBytes(HEAD);
        in.reset();
        return head;
    }

    private static boolean isZip(byte[] head) {
        return ZipArchiveInputStream.matches(head, head.length);
    }

    /** A jar that runs as a program starts with a script, so only its end tells. */
    private static boolean isScriptedZip(byte[] content) {
        int tail = Math.min(content.length, 1 << 16);
        return new String(content, content.length - tail, tail, ISO_8859_1).contains("PK\5\6");
    }

    private static boolean isTar(byte[] head) {
        return TarArchiveInputStream.matches(head, head.length) || isGzip(head) || isBzip2(head);
    }

    private static boolean isGzip(byte[] head) {
        return GzipCompressorInputStream.matches(head, head.length);
    }

    private static boolean isBzip2(byte[] head) {
        return BZip2CompressorInputStream.matches(head, head.length);
    }

    /** The library answers some damage with an unchecked exception. */
    private static <T> T parsed(Callable<T> parser) throws IOException {
        try {
            return parser.call();
        } catch (IOException e) {
            throw e;
        } catch (Exception e) {
            throw new IOException(e.getMessage(), e);
        } catch (NoClassDefFoundError optionalLibrary) {
            throw new IOException(
                    "a file in it is packed by a method that needs a further library, such as XZ or Zstandard");
        }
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
            int count = parsed(() -> in.read(buffer, offset, length));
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
