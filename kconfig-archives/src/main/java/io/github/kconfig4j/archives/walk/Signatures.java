package io.github.kconfig4j.archives.walk;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Tells an archive's kind by its name, and by its first or last bytes. */
public final class Signatures {
    private static final List<String> ZIP_ENDINGS = List.of(".jar", ".war", ".ear", ".zip");
    private static final List<String> TAR_ENDINGS = List.of(".tar", ".tar.gz", ".tgz", ".tar.bz2", ".tbz2");
    static final int HEAD = 512;

    private Signatures() {}

    public static boolean hasArchiveName(String name) {
        return endsWithAny(name, ZIP_ENDINGS) || hasTarName(name);
    }

    static boolean hasTarName(String name) {
        return endsWithAny(name, TAR_ENDINGS);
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

    /** Returns the first bytes, and leaves them to be read again. */
    static byte[] head(InputStream in) throws IOException {
        in.mark(HEAD);
        byte[] head = in.readNBytes(HEAD);
        in.reset();
        return head;
    }

    static boolean isZip(byte[] head) {
        return has(head, 0, "PK\3\4") || has(head, 0, "PK\5\6");
    }

    /** A jar that runs as a program starts with a script, so only its end tells. */
    static boolean isScriptedZip(byte[] content) {
        int tail = Math.min(content.length, 1 << 16);
        return new String(content, content.length - tail, tail, ISO_8859_1).contains("PK\5\6");
    }

    static boolean isTar(byte[] head) {
        return has(head, 257, "ustar") || isGzip(head) || isBzip2(head);
    }

    static boolean isGzip(byte[] head) {
        return has(head, 0, "\037\213");
    }

    static boolean isBzip2(byte[] head) {
        return has(head, 0, "BZh");
    }

    private static boolean has(byte[] bytes, int at, String text) {
        return bytes.length >= at + text.length() && new String(bytes, at, text.length(), ISO_8859_1).equals(text);
    }
}
