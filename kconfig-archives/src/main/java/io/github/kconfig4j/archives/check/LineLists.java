package io.github.kconfig4j.archives.check;

import java.util.regex.Pattern;

/** The resources that name one class on each line. Builds and packers merge those of one name. */
public final class LineLists {
    private static final Pattern PATH = Pattern.compile("META-INF/(services/[^/]+|spring/[^/]+\\.imports)");

    private LineLists() {}

    public static boolean isAt(String path) {
        return PATH.matcher(path).matches();
    }
}
