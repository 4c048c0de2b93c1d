package io.github.kconfig4j.diagnostic.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads text that is not UTF-8 in the encoding that the user named. The text itself keeps its bytes; see {@link Text}. */
public final class Encodings {
    private Encodings() {}

    /** Returns the text in Unicode. Where the encoding does not fit either, that is a guess. */
    public static String readable(String text, Charset encoding) {
        String exact = exactly(text, encoding);
        return exact != null ? exact : Text.readable(text);
    }

    public static boolean needsGuess(String text, Charset encoding) {
        return exactly(text, encoding) == null;
    }

    /**
     * Whether a file is valid both in UTF-8 and in an East Asian encoding, and looks more like the latter. Their own
     * characters take three bytes in UTF-8, but a pair of their bytes often passes for a letter of another script.
     */
    public static boolean isAmbiguous(String file, Charset encoding) {
        return !encoding.name().startsWith("UTF-")
                && encoding.canEncode()
                && encoding.newEncoder().maxBytesPerChar() > 1
                && file.chars().allMatch(c -> c < 0x800)
                && !file.equals(Objects.requireNonNullElse(decoded(file, encoding), file));
    }

    private static @Nullable String exactly(String text, Charset encoding) {
        return Text.hasRawBytes(text) ? decoded(text, encoding) : text;
    }

    private static @Nullable String decoded(String text, Charset encoding) {
        try {
            return encoding.newDecoder()
                    .decode(ByteBuffer.wrap(Text.encode(text)))
                    .toString();
        } catch (CharacterCodingException e) {
            return null;
        }
    }

    /**
     * Holds every byte of a whole file's characters beyond ASCII as a raw one. Otherwise some would pass for UTF-8, and the
     * second byte of a character in Shift JIS or GBK for a backslash.
     */
    public static String withWholeCharacters(String file, Charset encoding) {
        String exact = Text.hasRawBytes(file)
                        || (isAmbiguous(file, encoding)
                                && !encoding.newEncoder().canEncode(file))
                ? decoded(file, encoding)
                : null;
        if (exact == null) {
            return file;
        }
        StringBuilder out = new StringBuilder(file.length());
        exact.codePoints().forEach(point -> {
            if (point < 0x80) {
                out.append((char) point);
            } else {
                for (byte b : Character.toString(point).getBytes(encoding)) {
                    out.append(Text.rawByte(b));
                }
            }
        });
        // A few characters have two spellings, of which an encoder knows one.
        return Arrays.equals(Text.encode(out.toString()), Text.encode(file)) ? out.toString() : file;
    }
}
