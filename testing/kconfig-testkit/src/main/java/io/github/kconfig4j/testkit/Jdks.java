package io.github.kconfig4j.testkit;

import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Finds a second JDK. It is optional even in CI. */
public final class Jdks {
    private Jdks() {}

    /** Returns the JDK in the variable {@code JDK25}, or one of version 25 beside the running one; else skips the test. */
    public static Path version25() throws IOException {
        String named = System.getenv("JDK25");
        if (named != null && !named.isEmpty()) {
            return Path.of(named);
        }
        try (Stream<Path> homes = Files.list(Path.of(System.getProperty("java.home"), ".."))) {
            return homes.filter(home -> Tools.read(home.resolve("release")).contains("JAVA_VERSION=\"25"))
                    .findFirst()
                    .map(Path::normalize)
                    .orElseGet(() -> abort("needs a JDK of version 25"));
        }
    }
}
