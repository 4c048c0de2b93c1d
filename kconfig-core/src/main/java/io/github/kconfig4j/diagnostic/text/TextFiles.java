package io.github.kconfig4j.diagnostic.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The one place that reads input files, however they were saved. */
public final class TextFiles {
    static final int MAX_BYTES = 64 << 20;

    private TextFiles() {}

    /** Returns the file's bytes with no byte-order mark, with LF line ends, and as UTF-8 if they were UTF-16 or UTF-32. */
    public static byte[] read(Path path) throws IOException {
        return normalize(readAsSaved(path));
    }

    public static byte[] readAsSaved(Path path) throws IOException {
        long size = Files.size(path);
        if (size <= MAX_BYTES) {
            try (InputStream in = open(path)) {
                // Pipes and devices report no size.
                byte[] bytes = size > 0 ? new byte[(int) size] : in.readNBytes(MAX_BYTES + 1);
                int length = size > 0 ? in.readNBytes(bytes, 0, bytes.length) : bytes.length;
                if (length <= MAX_BYTES) {
                    return length == bytes.length ? bytes : Arrays.copyOf(bytes, length);
                }
            }
        }
        throw new IOException("it is larger than the limit of 64 MiB");
    }

    /** In a short run the older class takes half the time. Only the newer one says in a plain way why it failed. */
    private static InputStream open(Path path) throws IOException {
        try {
            return path.getFileSystem().equals(FileSystems.getDefault())
                    ? new FileInputStream(path.toFile())
                    : Files.newInputStream(path);
        } catch (FileNotFoundException e) {
            return Files.newInputStream(path);
        }
    }

    /** May overwrite its argument. */
    public static byte[] normalize(byte[] saved) {
        Charset wide = wideCharset(saved);
        byte[] bytes = wide == null ? saved : new String(saved, wide).getBytes(UTF_8);
        if (bytes.length >= 3 && bytes[0] == (byte) 0xEF && bytes[1] == (byte) 0xBB && bytes[2] == (byte) 0xBF) {
            bytes = Arrays.copyOfRange(bytes, 3, bytes.length);
        }
        return withUnixLineEnds(bytes);
    }

    /** Says in a few words why a file could not be used. */
    public static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file";
        } else if (e instanceof AccessDeniedException) {
            return "permission denied";
        } else if (e instanceof FileAlreadyExistsException blocked) {
            return blocked.getFile() + " is not a folder";
        } else if (e instanceof FileSystemException failure && failure.getReason() != null) {
            return failure.getReason();
        }
        return String.valueOf(e.getMessage());
    }

    private static @Nullable Charset wideCharset(byte[] bytes) {
        if (bytes.length < 2) {
            return null;
        }
        int first = (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
        int second = bytes.length < 4 ? -1 : (bytes[2] & 0xFF) << 8 | (bytes[3] & 0xFF);
        if (first == 0xFFFE) {
            return second == 0 ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
        } else if (first == 0 && second == 0xFEFF) {
            return Charset.forName("UTF-32BE");
        } else if (first == 0xFEFF || (bytes[0] == 0 && bytes[1] != 0)) {
            return StandardCharsets.UTF_16BE;
        }
        // With no mark, the zero half of the first character gives UTF-16 away.
        return bytes[0] != 0 && bytes[1] == 0 ? StandardCharsets.UTF_16LE : null;
    }

    private static byte[] withUnixLineEnds(byte[] bytes) {
        if (!holds(bytes, '\r')) {
            return bytes;
        }
        boolean hasNewline = holds(bytes, '\n');
        // Backwards, so that a run of CRs knows what follows it.
        int start = bytes.length;
        for (int i = bytes.length - 1; i >= 0; i--) {
            if (bytes[i] != '\r' || !hasNewline || start == bytes.length || bytes[start] != '\n') {
                bytes[--start] = bytes[i] == '\r' && !hasNewline ? (byte) '\n' : bytes[i];
            }
        }
        return Arrays.copyOfRange(bytes, start, bytes.length);
    }

    public static boolean holds(byte[] bytes, char wanted) {
        for (byte b : bytes) {
            if (b == wanted) {
                return true;
            }
        }
        return false;
    }
}
