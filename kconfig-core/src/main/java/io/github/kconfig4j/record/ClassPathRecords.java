package io.github.kconfig4j.record;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.diagnostic.Location;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;

/** Reads the records in jars and class folders. */
public record ClassPathRecords(List<Path> entries) implements Libraries {
    @Override
    public Optional<List<RecordFile>> recordsOf(String name) {
        String folders = name.replace(':', '/');
        for (Path entry : entries) {
            List<RecordFile> records = in(entry, name);
            if (!records.isEmpty()) {
                return Optional.of(records);
            }
        }
        return entries.stream()
                        .anyMatch(entry -> liesInRepositoryAs(entry, name)
                                || holds(entry, "META-INF/maven/" + folders + "/pom.properties"))
                ? Optional.of(List.of())
                : Optional.empty();
    }

    /** Maven's repositories have a folder for each part of the group id, and Gradle's cache one for the whole. */
    private static boolean liesInRepositoryAs(Path entry, String name) {
        String[] ids = name.split(":", -1);
        String path = entry.toString().replace(File.separatorChar, '/');
        return Files.exists(entry)
                && Stream.of(ids[0], ids[0].replace('.', '/'))
                        .anyMatch(group -> path.matches("(.*/)?" + Pattern.quote(group + "/" + ids[1])
                                + "/([^/]+/){1,2}" + Pattern.quote(ids[1]) + "-[^/]+"));
    }

    public static boolean holds(Path entry, String path) {
        if (Files.isDirectory(entry)) {
            return Files.exists(entry.resolve(path));
        }
        try (FileSystem jar = FileSystems.newFileSystem(entry)) {
            return Files.exists(jar.getPath(path));
        } catch (IOException | ProviderNotFoundException notAJar) {
            // As for javac, an entry that is missing or no archive holds nothing.
            return false;
        }
    }

    /** Returns those of one module, as groupId:artifactId. */
    public static List<RecordFile> in(Path entry, String name) {
        return below(entry, RecordFile.FOLDER + name.replace(':', '/'));
    }

    /** Returns them all, also those of the libraries that it has merged. */
    public static List<RecordFile> in(Path entry) {
        return below(entry, RecordFile.FOLDER);
    }

    private static List<RecordFile> below(Path entry, String folder) {
        if (Files.isDirectory(entry)) {
            return read(entry, folder, entry + File.separator);
        } else if (!mayHoldRecords(entry)) {
            return List.of();
        }
        try (FileSystem jar = FileSystems.newFileSystem(entry)) {
            return read(jar.getPath(""), folder, entry + "!/");
        } catch (IOException | ProviderNotFoundException notAJar) {
            return List.of();
        }
    }

    /** Most jars have none, and this is several times faster than a file system. */
    private static boolean mayHoldRecords(Path entry) {
        try (ZipFile jar = new ZipFile(entry.toFile())) {
            return jar.stream().anyMatch(each -> each.getName().startsWith(RecordFile.FOLDER));
        } catch (IOException notAJar) {
            return false;
        } catch (UnsupportedOperationException | IllegalArgumentException cannotTell) {
            return true;
        }
    }

    private static List<RecordFile> read(Path root, String folder, String placeOfRoot) {
        List<RecordFile> records = new ArrayList<>();
        try (Stream<Path> files =
                Files.isDirectory(root.resolve(folder)) ? Files.walk(root.resolve(folder)) : Stream.empty()) {
            for (Path file : files.sorted().toList()) {
                String path = root.relativize(file).toString().replace(File.separatorChar, '/');
                if (RecordFile.isAt(path)) {
                    try (InputStream in = Files.newInputStream(file)) {
                        records.add(RecordFile.read(in, placeOfRoot + path));
                    }
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw new KconfigException(Diagnostic.error(
                    "record", Location.of(placeOfRoot + folder), "cannot read this: " + e.getMessage()));
        }
        return records;
    }
}
