package io.github.kconfig4j.testkit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** Reads what builds pack and publish. Contents are text with one character for each byte. */
public final class Archives {
    private Archives() {}

    /** Returns the files of a zip archive by name. Those of an archive inside it are named {@code inner.jar!name}. */
    public static Map<String, String> entries(Path archive) throws IOException {
        Map<String, String> entries = new TreeMap<>();
        unpack(Files.readAllBytes(archive), "", entries);
        return entries;
    }

    /** Returns each POM of a Maven repository by its file's name, and each archive's files as {@code archive.jar!name}. */
    public static Map<String, String> published(Path repository) throws IOException {
        Map<String, String> entries = new TreeMap<>();
        try (Stream<Path> files = Files.walk(repository)) {
            for (Path file : files.toList()) {
                String name = String.valueOf(file.getFileName());
                if (name.matches(".*\\.(pom|jar|war)")) {
                    add(name, Files.readAllBytes(file), entries);
                }
            }
        }
        return entries;
    }

    /** Returns the names that only one has, or whose contents differ. */
    public static List<String> differences(Map<String, String> one, Map<String, String> other) {
        return Stream.concat(one.keySet().stream(), other.keySet().stream())
                .distinct()
                .filter(name -> !Objects.equals(one.get(name), other.get(name)))
                .toList();
    }

    private static void add(String name, byte[] content, Map<String, String> entries) throws IOException {
        if (name.matches(".*\\.[jw]ar")) {
            unpack(content, name + "!", entries);
        } else {
            entries.put(name, new String(content, ISO_8859_1));
        }
    }

    private static void unpack(byte[] archive, String prefix, Map<String, String> entries) throws IOException {
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(archive))) {
            for (ZipEntry entry; (entry = in.getNextEntry()) != null; ) {
                add(prefix + entry.getName(), in.readAllBytes(), entries);
            }
        }
    }

    /** Returns a zip archive of some files, given as names and contents in turn. A content is text or bytes. */
    public static byte[] zip(Object... namesAndContents) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (int i = 0; i < namesAndContents.length; i += 2) {
                out.putNextEntry(new ZipEntry(namesAndContents[i].toString()));
                out.write(
                        namesAndContents[i + 1] instanceof byte[] given
                                ? given
                                : namesAndContents[i + 1].toString().getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Writes an archive and its folders. */
    public static Path write(Path file, byte[] archive) {
        try {
            return Files.write(Tools.write(file, ""), archive);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
