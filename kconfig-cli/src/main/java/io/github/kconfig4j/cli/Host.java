package io.github.kconfig4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The process around a run: its working directory, environment and standard streams. */
record Host(
        Path directory,
        Map<String, String> environment,
        InputStream in,
        PrintStream out,
        PrintStream err,
        boolean interactive) {
    static Host ofProcess() {
        Map<String, String> environment = new HashMap<>(System.getenv());
        // The launcher changed LC_ALL for the JVM's sake.
        String locale = System.getProperty("kconfig.callerLocale");
        if (locale != null && locale.isEmpty()) {
            environment.remove("LC_ALL");
        } else if (locale != null) {
            environment.put("LC_ALL", locale);
        }
        return new Host(
                Path.of("").toAbsolutePath(),
                environment,
                System.in,
                stream(FileDescriptor.out),
                stream(FileDescriptor.err),
                isTerminal());
    }

    @SuppressWarnings("SystemConsoleNull") // From Java 22 on, the console is asked as well.
    private static boolean isTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && (Runtime.version().feature() < 22
                            || Console.class
                                    .getMethod("isTerminal")
                                    .invoke(console)
                                    .equals(true));
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }

    private static PrintStream stream(FileDescriptor descriptor) {
        return new PrintStream(new BufferedOutputStream(new FileOutputStream(descriptor)), true, UTF_8);
    }

    Host with(Map<String, String> variables) {
        Map<String, String> all = new HashMap<>(environment);
        all.putAll(variables);
        return new Host(directory, all, in, out, err, interactive);
    }

    /** Returns a variable's value, or {@code otherwise} if it is unset or empty. */
    String variable(String name, String otherwise) {
        String value = environment.getOrDefault(name, "");
        return value.isEmpty() ? otherwise : value;
    }

    Path path(String name) {
        return directory.resolve(name);
    }

    /** Finds an input in the working directory or else the source tree, as conf does. */
    Optional<Path> find(String name) {
        Path near = path(name);
        Path inTree = path(variable("srctree", ".")).resolve(name);
        return Files.exists(near) ? Optional.of(near) : Files.exists(inTree) ? Optional.of(inTree) : Optional.empty();
    }
}
