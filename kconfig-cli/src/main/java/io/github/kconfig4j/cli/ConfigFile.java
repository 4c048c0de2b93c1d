package io.github.kconfig4j.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.Format;
import io.github.kconfig4j.OutputFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;

/** The .config file of the command line, and its backup. */
final class ConfigFile {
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
        OutputFiles files = new OutputFiles();
        Path backup = host.path(name(host) + ".old");
        boolean backsUp = Files.isRegularFile(file)
                && host.variable("KCONFIG_OVERWRITECONFIG", "").isEmpty();
        if (backsUp) {
            unlink(backup);
            files.add(backup, before);
        }
        files.add(file, content).write();
        if (backsUp) {
            copyPermissions(file, backup);
        }
        return "configuration written to " + name(host);
    }

    /** Returns whether the file sets other symbols or values than the configuration has. Comments and order do not count. */
    static boolean needsUpdate(Configuration config, Host host) {
        return !settings(contentOf(host.path(name(host)))).equals(settings(config.render(Format.DOT_CONFIG)));
    }

    private static Set<String> settings(byte[] content) {
        return new String(content, ISO_8859_1)
                .lines()
                .filter(line -> !line.isEmpty() && (!line.startsWith("#") || line.endsWith(" is not set")))
                .collect(Collectors.toSet());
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
