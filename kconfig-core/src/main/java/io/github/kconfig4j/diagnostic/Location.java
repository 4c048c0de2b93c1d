package io.github.kconfig4j.diagnostic;

/**
 * A place in a file, or the name of a source of values that is no file.
 *
 * @param file the file's name as the user wrote it
 * @param line counted from 1; 0 if there is none
 * @param column counted from 1; 0 if there is none
 */
public record Location(String file, int line, int column) {
    /** Returns the place of a whole file, or of a source that has no lines. */
    public static Location of(String file) {
        return new Location(file, 0, 0);
    }

    /** Returns {@code file:line:column}, without the parts that are 0. */
    @Override
    public String toString() {
        return line == 0 ? file : column == 0 ? file + ":" + line : file + ":" + line + ":" + column;
    }
}
