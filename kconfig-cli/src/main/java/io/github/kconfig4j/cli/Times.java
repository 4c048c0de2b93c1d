package io.github.kconfig4j.cli;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Collection;

/** Files' times, as make compares them. */
final class Times {
    private Times() {}

    /** An unchanged output keeps its time, unless make would then ask for it again and again. */
    static void catchUp(Collection<Path> outputs, Collection<Path> inputs) throws IOException {
        FileTime newest = FileTime.fromMillis(0);
        for (Path input : inputs) {
            FileTime time = Files.exists(input) ? Files.getLastModifiedTime(input) : newest;
            newest = time.compareTo(newest) > 0 ? time : newest;
        }
        for (Path output : outputs) {
            if (Files.isRegularFile(output) && Files.getLastModifiedTime(output).compareTo(newest) < 0) {
                touch(output);
            }
        }
    }

    /** Rewriting a byte lets the file system's own clock set the time, which is the clock that make compares. */
    private static void touch(Path file) throws IOException {
        try (RandomAccessFile open = new RandomAccessFile(file.toFile(), "rw")) {
            int first = open.read();
            if (first < 0) {
                open.setLength(0);
            } else {
                open.seek(0);
                open.write(first);
            }
        }
    }
}
