package io.github.kconfig4j.diagnostic.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.Collection;

/**
 * Converts between bytes and text without loss. A byte that is not UTF-8 is held as a lone surrogate, U+DC00 to
 * U+DCFF, so that it can be written back unchanged.
 */
public final class Text {
    private static final int RAW_BYTE = 0xDC00;

    private Text() {}

    public static String decode(byte[] bytes) {
        return decode(bytes, 0, bytes.length);
    }

    public static String decode(byte[] bytes, int from, int to) {
        String text = new String(bytes, from, to - from, UTF_8);
        if (text.indexOf('\uFFFD') < 0) {
            return text;
        }
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes, from, to - from);
        CharBuffer out = CharBuffer.allocate(to - from);
        while (decoder.decode(in, out, true).isError()) {
            out.put(rawByte(in.get()));
        }
        return out.flip().toString();
    }

    /** The inverse of {@link #decode}. */
    public static byte[] encode(String text) {
        int raw = nextRawByte(text, 0);
        if (raw < 0) {
            return text.getBytes(UTF_8);
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        int from = 0;
        for (; raw >= 0; from = raw + 1, raw = nextRawByte(text, from)) {
            out.writeBytes(text.substring(from, raw).getBytes(UTF_8));
            out.write(text.charAt(raw) & 0xFF);
        }
        out.writeBytes(text.substring(from).getBytes(UTF_8));
        return out.toByteArray();
    }

    /** Reads the bytes that were not UTF-8 as Windows-1252. */
    public static String readable(String text) {
        int raw = nextRawByte(text, 0);
        if (raw < 0) {
            return text;
        }
        Charset windows = Charset.forName("windows-1252");
        char[] chars = text.toCharArray();
        for (; raw >= 0; raw = nextRawByte(text, raw + 1)) {
            char read = new String(new byte[] {(byte) chars[raw]}, windows).charAt(0);
            // Windows itself reads its five unassigned bytes as the controls of the same number.
            chars[raw] = read == '\uFFFD' ? (char) (chars[raw] & 0xFF) : read;
        }
        return new String(chars);
    }

    /** Makes text safe for a terminal: no control character but tab and newline remains. */
    public static String printable(String text) {
        StringBuilder out = new StringBuilder(text.length());
        String readable = readable(text);
        for (int i = 0; i < readable.length(); i++) {
            char c = readable.charAt(i);
            if (Character.isISOControl(c) && c != '\n' && c != '\t') {
                out.append(hexEscape(c));
            } else {
                out.append(c);
            }
        }
        return out.toString();
    }

    /** Returns {@code \x0a} for a newline, and so on. */
    public static String hexEscape(char c) {
        return "\\x" + Character.forDigit(c >> 4, 16) + Character.forDigit(c & 15, 16);
    }

    /** Joins the first few names, and counts the rest. */
    public static String some(Collection<String> names, int limit) {
        return String.join(", ", names.stream().limit(limit).toList())
                + (names.size() > limit ? " and " + (names.size() - limit) + " more" : "");
    }

    /** Shortens text that is quoted in a message. */
    public static String abbreviate(String text, int limit) {
        return text.length() <= limit ? text : text.substring(0, limit) + "...";
    }

    static char rawByte(byte value) {
        return (char) (RAW_BYTE | (value & 0xFF));
    }

    static boolean hasRawBytes(String text) {
        return nextRawByte(text, 0) >= 0;
    }

    private static int nextRawByte(String text, int from) {
        for (int i = from; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= RAW_BYTE && c <= RAW_BYTE + 0xFF && (i == 0 || !Character.isHighSurrogate(text.charAt(i - 1)))) {
                return i;
            }
        }
        return -1;
    }
}
