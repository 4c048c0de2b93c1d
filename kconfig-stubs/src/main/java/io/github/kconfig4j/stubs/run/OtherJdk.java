package io.github.kconfig4j.stubs.run;

import io.github.kconfig4j.stubs.survey.Cache;
import java.io.File;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.net.URISyntaxException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Runs work on a toolchain's JDK, whose compiler may know syntax and class files that the running one does not. */
public final class OtherJdk {
    /** The oldest Java that can load these classes. */
    private static final int OLDEST = 17;

    /** What can travel to another JVM, which has the classes of this module and of the work's own. */
    public interface Work<R extends Serializable> extends Serializable {
        R run(Cache cache) throws IOException;
    }

    private OtherJdk() {}

    /** Without a {@code home}, the JDK is the running one. */
    public static <R extends Serializable> R run(Work<R> work, @Nullable Path home, Cache cache) throws IOException {
        return home == null || isRunning(home) || version(home) < OLDEST ? work.run(cache) : fork(work, home);
    }

    /** Returns the options of javac for that work. The running compiler knows every older release, and stands in for its JDK. */
    public static List<String> options(List<String> options, @Nullable Path home) throws IOException {
        return home == null || options.contains("--release") || isRunning(home) || version(home) >= OLDEST
                ? options
                : List.of("--release", "" + version(home));
    }

    private static boolean isRunning(Path home) throws IOException {
        if (!Files.isDirectory(home)) {
            throw new IOException("there is no JDK in " + home);
        }
        return Files.isSameFile(home, Path.of(System.getProperty("java.home")));
    }

    /** Returns a JDK's feature version, such as 17. */
    public static int version(@Nullable Path home) throws IOException {
        if (home == null) {
            return Runtime.version().feature();
        }
        Path file = home.resolve("release");
        Matcher version = Pattern.compile("JAVA_VERSION=\"(?:1\\.)?(\\d{1,4})")
                .matcher(Files.exists(file) ? Files.readString(file) : "");
        // Only some builds of Java 8 lack the file.
        return version.find() ? Integer.parseInt(version.group(1)) : Files.exists(home.resolve("jre")) ? 8 : OLDEST;
    }

    @SuppressWarnings("unchecked") // The other JVM writes what the work returns.
    private static <R extends Serializable> R fork(Work<R> work, Path home) throws IOException {
        Path exchange = Files.createTempFile("kconfig-stubs", ".bin");
        Path log = Files.createTempFile("kconfig-stubs", ".log");
        try {
            write(exchange, work);
            Process process = new ProcessBuilder(
                            home.resolve("bin").resolve("java").toString(),
                            "-XX:TieredStopAtLevel=1",
                            "-cp",
                            jarOf(OtherJdk.class) + File.pathSeparator + jarOf(work.getClass()),
                            OtherJdk.class.getName(),
                            exchange.toString())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            try {
                if (process.waitFor() != 0) {
                    throw new IOException("the JDK in " + home + " failed: "
                            + new String(Files.readAllBytes(log), Charset.defaultCharset()).strip());
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new IOException("interrupted", e);
            } finally {
                process.destroyForcibly();
            }
            return (R) read(exchange);
        } finally {
            Files.deleteIfExists(exchange);
            Files.deleteIfExists(log);
        }
    }

    private static Path jarOf(Class<?> type) throws IOException {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
    }

    /** Replaces the work in a file by its result. */
    public static void main(String[] arguments) throws IOException {
        Path exchange = Path.of(arguments[0]);
        write(exchange, ((Work<?>) read(exchange)).run(new Cache()));
    }

    private static void write(Path file, Object value) throws IOException {
        try (ObjectOutputStream out = new ObjectOutputStream(Files.newOutputStream(file))) {
            out.writeObject(value);
        }
    }

    private static Object read(Path file) throws IOException {
        try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(file))) {
            in.setObjectInputFilter(
                    ObjectInputFilter.Config.createFilter("io.github.kconfig4j.**;java.util.*;java.lang.*;!*"));
            return in.readObject();
        } catch (ClassNotFoundException e) {
            throw new IOException(e);
        }
    }
}
