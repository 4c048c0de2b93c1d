package io.github.kconfig4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.kconfig4j.testkit.Tools;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Runs the command line in this process, in a folder. */
final class Session {
    final Map<String, String> environment = new HashMap<>();
    InputStream input = new ByteArrayInputStream(new byte[0]);
    String output = "";
    private final Path folder;

    Session(Path folder) {
        this.folder = folder;
    }

    int run(String... arguments) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        PrintStream out = new PrintStream(bytes, true, UTF_8);
        int status = Main.run(List.of(arguments), new Host(folder, environment, input, out, out, false));
        output = bytes.toString(UTF_8);
        return status;
    }

    void succeed(String... arguments) {
        int status = run(arguments);
        assertThat(status).as(output).isZero();
    }

    void write(String name, String text) {
        Tools.write(folder.resolve(name), text);
    }

    String read(String name) {
        return Tools.read(folder.resolve(name));
    }
}
