package io.github.kconfig4j.probe.process;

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

    /** Stands in for the trap when a signal ends the JVM. */
    private @Nullable Thread onShutdown;

    private TemporaryFolder(String command, @Nullable Path folder) {
        this.command = command;
        this.folder = folder;
    }

    static TemporaryFolder none(String command) {
        return new TemporaryFolder(command, null);
    }

    /** {@code unique} takes the place of the process id in the folder's name. */
    static TemporaryFolder of(String command, Path directory, String unique) {
        String rest = command.startsWith(OPENING) ? command.substring(OPENING.length()) : null;
        if (rest == null || !canRename(rest) || mayRunInSubshell(rest)) {
            return none(command);
        }
        Path folder = directory.resolve(STEM + unique);
        try {
            Files.createDirectory(folder);
        } catch (IOException leftForMkdirToReport) {
            return none(command);
        }
        TemporaryFolder made = new TemporaryFolder("{ :; " + rest.replace(NAME, STEM + unique), folder);
        try {
            made.onShutdown = new Thread(() -> remove(folder));
            Runtime.getRuntime().addShutdownHook(made.onShutdown);
            return made;
        } catch (IllegalStateException shuttingDown) {
            remove(folder);
            return none(command);
        }
    }

    /** In a pipeline or in the background, the trap would fire before the command's end. */
    private static boolean mayRunInSubshell(String rest) {
        String after = rest.substring(rest.indexOf('}') + 1)
                .replace("||", "")
                .replace("&&", "")
                .replace(">&", "");
        return after.contains("|") || after.contains("&");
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
            try {
                Runtime.getRuntime().removeShutdownHook(onShutdown);
            } catch (IllegalStateException shuttingDown) {
                // The hook finds nothing left.
            }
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
