package io.github.kconfig4j.archives.walk;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.jspecify.annotations.Nullable;

/** Lists the files of one archive of each kind. Whatever is wrong with it ends in an IOException. */
final class Readers {
    /** Takes each file. A folder or a link has no content. */
    interface Sink {
        void accept(String path, long size, Entry.@Nullable Source content) throws IOException;
    }

    private Readers() {}

    /** The JDK's reader is several times faster, but takes only files, and refuses some that other tools write. */
    static void zip(Path file, Sink sink) throws IOException {
        java.util.zip.ZipFile opened;
        try {
            opened = new java.util.zip.ZipFile(file.toFile());
        } catch (IOException | IllegalArgumentException | UnsupportedOperationException refused) {
            try (SeekableByteChannel channel = Files.newByteChannel(file)) {
                Lenient.zip(channel, sink);
            }
            return;
        }
        try (java.util.zip.ZipFile zip = opened) {
            for (ZipEntry each : parsed(() -> Collections.list(zip.entries()))) {
                sink.accept(
                        each.getName(),
                        each.getSize(),
                        each.isDirectory() ? null : () -> parsed(() -> zip.getInputStream(each)));
            }
        }
    }

    /** Apart, so that the library is loaded only where it is needed. */
    static final class Lenient {
        private Lenient() {}

        static void zip(byte[] content, Sink sink) throws IOException {
            zip(new SeekableInMemoryByteChannel(content), sink);
        }

        private static void zip(SeekableByteChannel channel, Sink sink) throws IOException {
            try (ZipFile zip = parsed(() -> ZipFile.builder()
                    .setSeekableByteChannel(channel)
                    .setIgnoreLocalFileHeader(true)
                    .get())) {
                for (ZipArchiveEntry each : Collections.list(zip.getEntries())) {
                    sink.accept(
                            each.getName(),
                            each.getSize(),
                            each.isDirectory() ? null : () -> parsed(() -> zip.getInputStream(each)));
                }
            }
        }

        /** {@code meter} sees all that the archive unpacks to, since a tar archive cannot be read in part. */
        static void tar(InputStream in, UnaryOperator<InputStream> meter, Sink sink) throws IOException {
            byte[] head = Signatures.head(in);
            if (head.length < Signatures.HEAD && !Signatures.isTar(head)) {
                throw new IOException("it is too short for a tar archive");
            }
            InputStream plain = meter.apply(parsed(() -> Signatures.isGzip(head)
                    ? new GZIPInputStream(in, 1 << 16)
                    : Signatures.isBzip2(head) ? new BZip2CompressorInputStream(in, true) : in));
            TarArchiveInputStream tar = new TarArchiveInputStream(plain, UTF_8.name());
            InputStream content = new FilterInputStream(tar) {
                @Override
                public void close() {
                    // The next file follows in the same stream.
                }
            };
            for (TarArchiveEntry each; (each = parsed(tar::getNextEntry)) != null; ) {
                if (!each.isCheckSumOK()) {
                    throw new IOException("a file's header has the wrong checksum");
                }
                sink.accept(
                        each.getName(),
                        each.getRealSize(),
                        each.isDirectory() || each.isSymbolicLink() || each.isLink() ? null : () -> content);
            }
            // The packer's checksum comes last.
            plain.transferTo(OutputStream.nullOutputStream());
        }
    }

    /** The libraries answer some damage with an unchecked exception. */
    static <T> T parsed(Callable<T> parser) throws IOException {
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
}
