package io.github.kconfig4j.stubs.run;

import io.github.kconfig4j.stubs.job.Job;
import io.github.kconfig4j.stubs.job.Outcome;
import io.github.kconfig4j.stubs.survey.Cache;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.net.URISyntaxException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs a job on a toolchain's JDK, whose compiler may know syntax and class files that the running one does not. */
final class OtherJdk {
    /** The oldest Java that can load these classes. */
    private static final int OLDEST = 17;

    private OtherJdk() {}

    static Outcome run(Job job, Path home, Cache cache) throws IOException {
        if (!Files.isDirectory(home)) {
            throw new IOException("there is no JDK in " + home);
        } else if (Files.isSameFile(home, Path.of(System.getProperty("java.home")))) {
            return Generator.run(job, cache);
        }
        int version = version(home);
        if (version >= OLDEST) {
            return fork(job, home);
        }
        // The running compiler knows every older release.
        return Generator.run(
                job.javacOptions().contains("--release") ? job : job.withOptions(List.of("--release", "" + version)),
                cache);
    }

    private static int version(Path home) throws IOException {
        Path file = home.resolve("release");
        Matcher version = Pattern.compile("JAVA_VERSION=\"(?:1\\.)?(\\d{1,4})")
                .matcher(Files.exists(file) ? Files.readString(file) : "");
        // Only some builds of Java 8 lack the file.
        return version.find() ? Integer.parseInt(version.group(1)) : Files.exists(home.resolve("jre")) ? 8 : OLDEST;
    }

    private static Outcome fork(Job job, Path home) throws IOException {
        Path exchange = Files.createTempFile("kconfig-stubs", ".bin");
        Path log = Files.createTempFile("kconfig-stubs", ".log");
        try {
            write(exchange, job);
            Process process = new ProcessBuilder(
                            home.resolve("bin").resolve("java").toString(),
                            "-XX:TieredStopAtLevel=1",
                            "-cp",
                            ownJar().toString(),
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
            return (Outcome) read(exchange);
        } finally {
            Files.deleteIfExists(exchange);
            Files.deleteIfExists(log);
        }
    }

    private static Path ownJar() throws IOException {
        try {
            return Path.of(OtherJdk.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
    }

    /** Replaces the job in a file by its outcome. */
    public static void main(String[] arguments) throws IOException {
        Path exchange = Path.of(arguments[0]);
        write(exchange, Generator.run((Job) read(exchange), new Cache()));
    }

    private static void write(Path file, Object value) throws IOException {
        try (ObjectOutputStream out = new ObjectOutputStream(Files.newOutputStream(file))) {
            out.writeObject(value);
        }
    }

    private static Object read(Path file) throws IOException {
        try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(file))) {
            in.setObjectInputFilter(
                    ObjectInputFilter.Config.createFilter("io.github.kconfig4j.stubs.**;java.util.*;java.lang.*;!*"));
            return in.readObject();
        } catch (ClassNotFoundException e) {
            throw new IOException(e);
        }
    }
}
