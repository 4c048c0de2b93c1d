package io.github.kconfig4j.probe.run;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Linux's {@code cc-option} begins <code>{ trap "rm -rf .tmp_$$" EXIT; mkdir .tmp_$$;</code>. Those two processes cost a
 * sixth of such a probe, so the folder is made and removed here instead. Any other command stays as it is.
 */
final class TemporaryFolder implements AutoCloseable {
    private static final String STEM = ".tmp_";
    private static final String NAME = STEM + "$$";
    private static final String OPENING = "{ trap \"rm -rf " + NAME + "\" EXIT; mkdir " + NAME + "; ";

    /** What the shell has left to run. */
    final String command;

    private final @Nullable Path folder;

    private TemporaryFolder(String command, @Nullable Path folder) {
        this.command = command;
        this.folder = folder;
    }

    static TemporaryFolder none(String command) {
        return new TemporaryFolder(command, null);
    }

    /** {@code unique} takes the place of the process id in the folder's name. */
    static TemporaryFolder of(String command, Path directory, String unique) {
        if (!command.startsWith(OPENING) || !canRename(command.substring(OPENING.length()))) {
            return none(command);
        }
        try {
            return new TemporaryFolder(
                    "{ :; " + command.substring(OPENING.length()).replace(NAME, STEM + unique),
                    Files.createDirectory(directory.resolve(STEM + unique)));
        } catch (IOException leftForMkdirToReport) {
            return none(command);
        }
    }

    /** Quoting could hide the name or spell it another way, and a trap or cd would change what gets removed. */
    private static boolean canRename(String rest) {
        String others = rest.replace(NAME, "");
        for (String obstacle : List.of("'", "\\", "$$", "${", "<<", STEM, "trap ", "cd ", "exec ")) {
            if (others.contains(obstacle)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void close() {
        if (folder != null) {
            remove(folder);
        }
    }

    private static void remove(Path path) {
        try {
            if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
                try (DirectoryStream<Path> entries = Files.newDirectoryStream(path)) {
                    for (Path entry : entries) {
                        remove(entry);
                    }
                }
            }
            Files.delete(path);
        } catch (IOException | DirectoryIteratorException noPartOfTheResult) {
            // As when the trap's rm fails.
        }
    }
}
