package io.github.kconfig4j.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.Format;
import io.github.kconfig4j.Kconfig;
import io.github.kconfig4j.OutputFiles;
import io.github.kconfig4j.diagnostic.KconfigException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.zip.CRC32;

/**
 * The source of the Java class. For a large tree, rendering it takes longer than all other outputs together, so it runs on
 * another thread, and not at all if a stamp shows that the file on disk was made from the same inputs.
 */
final class ClassSource {
    private final Path file;
    private final byte[] stamp;
    private final Path stampFile;
    private final CompletableFuture<byte[]> content;

    /** {@code settings} is all else that the text depends on: the class's name, and the plugin's version. */
    ClassSource(
            Configuration config,
            byte[] dotConfig,
            Format format,
            String settings,
            Map<String, String> environment,
            Path file,
            Path stampFile) {
        this.file = file;
        this.stampFile = stampFile;
        stamp = inputs(config.kconfig(), dotConfig, settings, environment);
        byte[] existing = Disk.contentOf(file);
        content = Arrays.equals(Disk.contentOf(stampFile), stampFor(existing))
                ? CompletableFuture.completedFuture(existing)
                : CompletableFuture.supplyAsync(() -> config.render(format));
    }

    byte[] content() {
        try {
            return content.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof KconfigException fault ? fault : e;
        }
    }

    /** The stamp may be written before the class: it holds the class's checksum too. */
    void addTo(GeneratedFiles files) {
        files.add(file, content());
        try {
            new OutputFiles().add(stampFile, stampFor(content())).write();
        } catch (KconfigException unwritable) {
            // The next build renders the class again.
        }
    }

    private byte[] stampFor(byte[] source) {
        return ByteBuffer.allocate(stamp.length + Long.BYTES)
                .put(stamp)
                .putLong(checksum(source))
                .array();
    }

    /** The values go in whole, so that no accident of a checksum can keep an old one. */
    private static byte[] inputs(Kconfig kconfig, byte[] values, String settings, Map<String, String> environment) {
        StringBuilder text =
                new StringBuilder(settings).append(kconfig.dialect()).append(kconfig.prefix());
        kconfig.files()
                .forEach((name, path) -> text.append('\0')
                        .append(name)
                        .append(path.toFile().length())
                        .append(' ')
                        .append(path.toFile().lastModified()));
        kconfig.environmentVariables().forEach(name -> text.append('\0').append(environment.get(name)));
        kconfig.probes()
                .forEach(probe -> text.append('\0').append(probe.exitStatus()).append(probe.output()));

        return ByteBuffer.allocate(values.length + Long.BYTES)
                .put(values)
                .putLong(checksum(text.toString().getBytes(UTF_8)))
                .array();
    }

    private static long checksum(byte[] bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes);
        return (long) bytes.length << Integer.SIZE | crc.getValue();
    }
}
