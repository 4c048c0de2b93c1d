package io.github.kconfig4j.macro;

import static java.util.stream.Collectors.joining;

import io.github.kconfig4j.probe.Shell;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** A JDK's compiler. That of the running JDK works in process. */
final class Javac {
    private static final int TIMEOUT_SECONDS = 60;

    private final @Nullable Path otherHome;

    Javac(@Nullable Path home) {
        otherHome = home == null || isRunning(home) ? null : home;
    }

    private static boolean isRunning(Path home) {
        try {
            return Files.isSameFile(home, Path.of(System.getProperty("java.home")));
        } catch (IOException missing) {
            return false;
        }
    }

    boolean isRunning() {
        return otherHome == null;
    }

    int version() throws IOException {
        if (otherHome == null) {
            return Runtime.version().feature();
        }
        String said = compile(List.of("-version"), "").errors();
        Matcher number = Pattern.compile("javac (?:1\\.)?(\\d{1,4})").matcher(said);
        if (!number.find()) {
            throw new IOException("the javac of " + otherHome + " does not tell its version: " + said.strip());
        }
        return Integer.parseInt(number.group(1));
    }

    /** Compiles one file against the JDK alone. What the compiler said is in the errors. */
    Shell.Result compile(List<String> options, String source) throws IOException {
        Path folder = Files.createTempDirectory("kconfig-javac");
        try {
            List<String> arguments = new ArrayList<>(
                    List.of("-proc:none", "-encoding", "UTF-8", "-d", folder.toString(), "-cp", folder.toString()));
            arguments.addAll(options);
            arguments.add(
                    Files.writeString(folder.resolve("Probe.java"), source).toString());
            // From a file, javac takes no -J and no further file of arguments.
            String list = "@"
                    + Files.write(
                            folder.resolve("arguments"),
                            arguments.stream()
                                    .map(Javac::quoted)
                                    .collect(joining("\n"))
                                    .getBytes(Charset.defaultCharset()));
            return otherHome == null ? inProcess(list) : fork(otherHome, list, folder.resolve("log"));
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
            }
        }
    }

    private static String quoted(String argument) {
        return '"' + argument.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    private static Shell.Result inProcess(String arguments) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new IOException("cannot run 'javac', which this probe needs; use a JDK, not a bare run-time");
        }
        ByteArrayOutputStream said = new ByteArrayOutputStream();
        int status = compiler.run(InputStream.nullInputStream(), said, said, arguments);
        return new Shell.Result(status, "", said.toString(Charset.defaultCharset()));
    }

    private static Shell.Result fork(Path home, String arguments, Path log) throws IOException {
        String javac = home.resolve("bin").resolve("javac").toString();
        Process process = new ProcessBuilder(javac, "-J-XX:TieredStopAtLevel=1", arguments)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            if (!process.waitFor(TIMEOUT_SECONDS, TimeUnit.SECONDS)) {
                throw new IOException(javac + " gave no answer in " + TIMEOUT_SECONDS + " seconds");
            }
            return new Shell.Result(
                    process.exitValue(), "", new String(Files.readAllBytes(log), Charset.defaultCharset()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("interrupted while waiting for " + javac, e);
        } finally {
            process.destroyForcibly();
        }
    }
}
