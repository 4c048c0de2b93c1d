package io.github.kconfig4j.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.Format;
import io.github.kconfig4j.OutputFiles;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The .config file of the command line, and its backup. */
final class ConfigFile {
    private static final String UTF_8_MARK = "\u00ef\u00bb\u00bf";

    private ConfigFile() {}

    static String name(Host host) {
        return host.variable("KCONFIG_CONFIG", ".config");
    }

    /** Returns what to tell the user. */
    static String save(Configuration config, Host host) {
        Path file = host.path(name(host));
        byte[] content = config.render(Format.DOT_CONFIG);
        byte[] before = contentOf(file);
        if (Arrays.equals(before, content) && Files.exists(file)) {
            return "No change to " + name(host);
        }
        // The file behind /dev/stdout is not ours to empty or to back up.
        boolean isOwnFile = Files.isRegularFile(file)
                && !(Files.isSymbolicLink(file) && (file.startsWith("/dev") || file.startsWith("/proc")));
        if (isOwnFile && !host.variable("KCONFIG_OVERWRITECONFIG", "").isEmpty()) {
            overwrite(file, content);
        } else {
            replace(file, content, isOwnFile ? before : null, host.path(name(host) + ".old"));
        }
        return "configuration written to " + name(host);
    }

    /** In place, since a file that is mounted into a container cannot be replaced, and a hard link would be lost. */
    private static void overwrite(Path file, byte[] content) {
        // Cut only afterwards, so that a full disk does not leave an empty file.
        try (RandomAccessFile open = new RandomAccessFile(file.toFile(), "rw")) {
            open.write(content);
            open.setLength(content.length);
        } catch (IOException e) {
            throw new Failure("cannot write " + file + ": " + e.getMessage());
        }
    }

    private static void replace(Path file, byte[] content, byte @Nullable [] before, Path backup) {
        OutputFiles files = new OutputFiles();
        if (before != null) {
            unlink(backup);
            files.add(backup, before);
        }
        files.add(file, content).write();
        if (before != null) {
            copyPermissions(file, backup);
        }
    }

    /** Returns whether the file sets other symbols or values than the configuration has. Comments and order do not count. */
    static boolean needsUpdate(Configuration config, Host host) {
        return !settings(contentOf(host.path(name(host)))).equals(settings(config.render(Format.DOT_CONFIG)));
    }

    private static Set<String> settings(byte[] content) {
        return inUtf8Bytes(content)
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && (!line.startsWith("#") || line.endsWith(" is not set")))
                .collect(Collectors.toSet());
    }

    /** One character a byte, so that bytes that are not UTF-8 still differ from each other. */
    private static String inUtf8Bytes(byte[] content) {
        String text = new String(content, ISO_8859_1);
        if (text.startsWith("\u00ff\u00fe") || text.startsWith("\u00fe\u00ff")) {
            return new String(new String(content, StandardCharsets.UTF_16).getBytes(UTF_8), ISO_8859_1);
        }
        return text.startsWith(UTF_8_MARK) ? text.substring(UTF_8_MARK.length()) : text;
    }

    /** Returns no bytes for a file that is not there. */
    static byte[] contentOf(Path file) {
        try {
            return Files.isRegularFile(file) ? Files.readAllBytes(file) : new byte[0];
        } catch (IOException e) {
            throw new Failure("cannot read " + file + ": " + e);
        }
    }

    /** A backup that is a link must not overwrite what it points to. */
    private static void unlink(Path backup) {
        try {
            if (Files.isSymbolicLink(backup)) {
                Files.delete(backup);
            }
        } catch (IOException e) {
            throw new Failure("cannot replace " + backup + ": " + e);
        }
    }

    private static void copyPermissions(Path from, Path to) {
        try {
            Files.setPosixFilePermissions(to, Files.getPosixFilePermissions(from));
        } catch (IOException | UnsupportedOperationException noPermissionsHere) {
            // The backup keeps those of any new file.
        }
    }
}
