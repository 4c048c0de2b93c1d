package io.github.kconfig4j.maven.project;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;

/** Small file operations, with failures unchecked. */
public final class Disk {
    private Disk() {}

    /** Returns no bytes for a file that is not there. */
    public static byte[] contentOf(Path file) {
        if (!file.toFile().isFile()) {
            return new byte[0];
        }
        // Until the JIT compiler has seen them, channels are several times slower.
        try (InputStream in = new FileInputStream(file.toFile())) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + file + ": " + e, e);
        }
    }

    /** Returns what a folder holds, sorted; nothing if there is no such folder. */
    public static List<Path> list(Path folder) {
        try (Stream<Path> entries = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
            return entries.sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + folder + ": " + e, e);
        }
    }

    /** Returns a path as the user knows it: from the project's folder, if it lies there. */
    public static String nameOf(Path file, Path basedir) {
        return file.startsWith(basedir) ? basedir.relativize(file).toString() : file.toString();
    }

    /** Returns text that changes when the file does. */
    public static String stamp(Path file) {
        File same = file.toFile();
        return file + " " + same.length() + " " + same.lastModified();
    }

    /** Guards against accident, not attack. */
    public static String checksum(String text) {
        // As chars, since an encoder would make all bytes that are not UTF-8 alike.
        ByteBuffer bytes = ByteBuffer.allocate(Character.BYTES * text.length());
        bytes.asCharBuffer().put(text);
        StringBuilder sum = new StringBuilder(Integer.toString(bytes.capacity()));
        for (Checksum half : List.of(new CRC32(), new CRC32C())) {
            half.update(bytes.array());
            sum.append('-').append(Long.toHexString(half.getValue()));
        }
        return sum.toString();
    }

    public static void copy(Path original, Path copy) {
        try {
            Files.createDirectories(requireNonNull(copy.getParent()));
            Files.copy(original, copy, StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write " + copy + ": " + e, e);
        }
    }
}
