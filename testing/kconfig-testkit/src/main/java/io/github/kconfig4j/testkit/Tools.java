package io.github.kconfig4j.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Finds and runs the outside programs that some tests need. */
public final class Tools {
    /** What a program did. {@code output} holds both streams. */
    public record Outcome(int status, String output) {}

    private static final int TIMEOUT_MINUTES = 10;

    private Tools() {}

    /** Skips the test if a program is missing; in CI, fails it instead. */
    public static void require(String... programs) {
        assumeTrue(available(programs), "needs " + String.join(" and ", programs));
    }

    /** Returns whether all programs are installed. In CI, which skips no test, a missing one is a failure. */
    public static boolean available(String... programs) {
        for (String program : programs) {
            if (Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                    .noneMatch(folder -> Files.isExecutable(Path.of(folder).resolve(program)))) {
                if (System.getenv("CI") != null) {
                    throw new AssertionError(program + " is not installed, and CI skips no test");
                }
                return false;
            }
        }
        return true;
    }

    /** Runs a class on this JVM's own java, and returns what it printed. */
    public static String java(Path directory, String classPath, String mainClass) {
        return succeed(
                directory,
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                classPath,
                mainClass);
    }

    /** Runs a program with added environment variables and the given input. */
    public static Outcome run(Path directory, Map<String, String> environment, String input, List<String> command) {
        try {
            Path in = Files.writeString(Files.createTempFile("kconfig", ".in"), input);
            Path log = Files.createTempFile("kconfig", ".log");
            ProcessBuilder builder = new ProcessBuilder(command)
                    .directory(directory.toFile())
                    .redirectErrorStream(true)
                    .redirectInput(in.toFile())
                    .redirectOutput(log.toFile());
            builder.environment().putAll(environment);
            Process process = builder.start();
            try {
                if (!process.waitFor(TIMEOUT_MINUTES, TimeUnit.MINUTES)) {
                    throw new AssertionError(command + " did not end");
                }
                return new Outcome(process.exitValue(), new String(Files.readAllBytes(log), UTF_8));
            } finally {
                process.destroyForcibly();
                Files.delete(in);
                Files.delete(log);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    /** Runs a program that must succeed, and returns what it printed. */
    public static String succeed(Path directory, Map<String, String> environment, List<String> command) {
        Outcome outcome = run(directory, environment, "", command);
        if (outcome.status != 0) {
            throw new AssertionError(command + " failed with status " + outcome.status + ":\n" + outcome.output);
        }
        return outcome.output;
    }

    /** Like {@link #succeed(Path, Map, List)}, in this process's environment. */
    public static String succeed(Path directory, String... command) {
        return succeed(directory, Map.of(), List.of(command));
    }

    /** Writes a file and its folders. One that starts with {@code #!} becomes executable. */
    public static Path write(Path file, String text) {
        try {
            Files.createDirectories(requireNonNull(file.getParent()));
            Files.writeString(file, text);
            if (text.startsWith("#!") && !file.toFile().setExecutable(true)) {
                throw new IOException("cannot make " + file + " executable");
            }
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the files below a folder: sorted, relative to it, and with {@code /} between names. */
    public static List<String> files(Path folder) {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.filter(Files::isRegularFile)
                    .map(file -> folder.relativize(file).toString().replace(File.separatorChar, '/'))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns a file's text, or the empty string if there is no such file. */
    public static String read(Path file) {
        try {
            return Files.exists(file) ? new String(Files.readAllBytes(file), UTF_8) : "";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
