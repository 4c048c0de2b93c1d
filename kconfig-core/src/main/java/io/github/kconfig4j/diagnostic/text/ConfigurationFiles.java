package io.github.kconfig4j.diagnostic.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;

/** Turns the bytes of a configuration file into text. It may be gzipped, as /proc/config.gz is. */
public final class ConfigurationFiles {
    private static final int SAMPLE = 4096;

    /** A string may hold any byte, and a comment any but a control character. */
    private static final Pattern CONFIGURATION_START =
            Pattern.compile("\\s*(\\w+=\"|(#|\\w+=)[^\\x00-\\x08\\x0e-\\x1f\\n]*+(\\n|\\z))");

    private ConfigurationFiles() {}

    /**
     * May overwrite its argument.
     *
     * @throws IOException if the bytes are no text
     */
    public static String text(byte[] saved) throws IOException {
        boolean gzipped = saved.length > 1 && saved[0] == 0x1f && saved[1] == (byte) 0x8b;
        byte[] plain = gzipped ? unpack(saved) : saved;
        String text = Text.decode(TextFiles.normalize(plain));
        String start = text.substring(0, Math.min(SAMPLE, text.length()));
        if (!CONFIGURATION_START.matcher(start).lookingAt() && isBinary(start)) {
            throw new IOException("it is a binary file; of packed files, only gzip is read");
        }
        return text;
    }

    private static byte[] unpack(byte[] packed) throws IOException {
        byte[] bytes;
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed))) {
            bytes = in.readNBytes(TextFiles.MAX_BYTES + 1);
        } catch (IOException e) {
            throw new IOException("it is gzipped, but damaged or cut short", e);
        }
        if (bytes.length > TextFiles.MAX_BYTES) {
            throw new IOException("unpacked, it is larger than the limit of 64 MiB");
        }
        return bytes;
    }

    /** Bytes that were taken for UTF-16 give few control characters, but then next to no ASCII either. */
    private static boolean isBinary(String start) {
        int controls = 0;
        int ascii = 0;
        for (int i = 0; i < start.length(); i++) {
            char c = start.charAt(i);
            controls += c < ' ' && !Character.isWhitespace(c) ? 1 : 0;
            ascii += c < 0x80 ? 1 : 0;
        }
        return controls > 1 || (start.length() > 100 && ascii < start.length() / 20);
    }
}
