package io.github.kconfig4j;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.diagnostic.text.TextFiles;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Files that are written together. Each is first written in full beside its target, and only then are all moved into place,
 * so a failure or a full disk leaves the previous files whole. A file whose content is unchanged keeps its modification
 * time; a symbolic link and a file's permissions survive. A device or an open stream, such as /dev/stdout, is written to
 * at once, and never replaced. Not for use by several threads.
 */
public final class OutputFiles {
    private static final int MAX_LINKS = 40;

    /** What /dev/stdout and its kin lead to: a file that the process has open. */
    private static final Pattern OPEN_STREAM = Pattern.compile("/(?:dev|proc/self)/fd/(\\d+)");

    private record Staged(Path requested, Path target, Path temporary) {}

    private final Map<Path, byte[]> contents = new LinkedHashMap<>();

    /** Starts with no files. */
    public OutputFiles() {}

    /** Adds a file, or replaces what was added for that path. The array must not change afterwards. */
    public OutputFiles add(Path file, byte[] content) {
        contents.put(file, content);
        return this;
    }

    /**
     * Writes the files, in the order added, and makes their folders.
     *
     * @return those that changed
     * @throws KconfigException if one cannot be written
     */
    public List<Path> write() {
        List<Staged> staged = new ArrayList<>();
        List<Path> changed = new ArrayList<>();
        Path current = null;
        try {
            for (Map.Entry<Path, byte[]> entry : contents.entrySet()) {
                current = entry.getKey();
                stage(current, entry.getValue(), staged);
            }
            for (Staged file : staged) {
                current = file.requested;
                Files.move(
                        file.temporary,
                        file.target,
                        StandardCopyOption.ATOMIC_MOVE,
                        StandardCopyOption.REPLACE_EXISTING);
                changed.add(current);
            }
            return changed;
        } catch (IOException e) {
            staged.forEach(file -> discard(file.temporary));
            throw new KconfigException(Diagnostic.error(
                    "file", Location.of(String.valueOf(current)), "cannot write this file: " + TextFiles.reason(e)));
        }
    }

    private static void stage(Path requested, byte[] content, List<Staged> staged) throws IOException {
        boolean exists = Files.exists(requested);
        Path target = followLinks(requested.toAbsolutePath());
        Matcher stream = OPEN_STREAM.matcher(target.normalize().toString());
        if (stream.matches()) {
            writeToStream(stream.group(1), target, content);
            return;
        } else if (exists && !Files.isRegularFile(requested)) {
            // A device or pipe must not be replaced. For a folder, this fails.
            Files.write(requested, content);
            return;
        } else if (exists
                && Files.size(requested) == content.length
                && Arrays.equals(Files.readAllBytes(requested), content)) {
            return;
        }
        Path folder = requireNonNull(target.getParent());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Path temporary = folder.resolve(
                ".kconfig-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        staged.add(new Staged(requested, target, temporary));
        try (OutputStream out =
                Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            // Before any content, which may be private.
            if (exists && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
            }
            out.write(content);
        }
    }

    /** The file behind a stream may hold other output, before and after this. */
    private static void writeToStream(String number, Path name, byte[] content) throws IOException {
        if (number.equals("1") || number.equals("2")) {
            // Not closed, since the stream is the process's.
            new FileOutputStream(number.equals("1") ? FileDescriptor.out : FileDescriptor.err).write(content);
        } else {
            Files.write(name, content, StandardOpenOption.APPEND);
        }
    }

    /** Unlike toRealPath, this also follows a link whose target is yet to be written. */
    private static Path followLinks(Path path) throws IOException {
        Path target = path;
        for (int links = 0;
                Files.isSymbolicLink(target)
                        && !OPEN_STREAM.matcher(target.normalize().toString()).matches();
                links++) {
            if (links == MAX_LINKS) {
                throw new IOException("its symbolic links form a loop");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    private static void discard(Path temporary) {
        try {
            Files.deleteIfExists(temporary);
        } catch (IOException secondFailure) {
            // The first failure is the one to report.
        }
    }
}
