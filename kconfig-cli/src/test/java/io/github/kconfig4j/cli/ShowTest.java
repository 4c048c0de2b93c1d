package io.github.kconfig4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.kconfig4j.record.RecordFile;
import io.github.kconfig4j.testkit.Archives;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShowTest {
    @TempDir
    Path folder;

    @Test
    void itNeedsNoTreeAndLooksIntoInnerArchives() {
        RecordFile lib = new RecordFile(
                "demo:lib",
                "1",
                "gold",
                "CONFIG_",
                Map.of("LIMIT", "50", "MOTTO", "a\n\033[2Jb"),
                List.of(new RecordFile.Feature("PAID", "stubs")),
                List.of("demo.Export"));
        Archives.write(
                folder.resolve("all.zip"),
                Archives.zip("lib/lib-1.jar", Archives.zip(RecordFile.path(lib.name(), "default"), lib.render())));
        Session session = new Session(folder);
        session.succeed("--show=all.zip");
        assertThat(session.output).isEqualToNormalizingNewlines("""
                demo:lib:1 in all.zip!/lib/lib-1.jar
                  edition: gold
                  feature PAID: off
                  stub: demo.Export
                  CONFIG_LIMIT=50
                  CONFIG_MOTTO=a\\x0a\\x1b[2Jb
                """);
    }

    @ParameterizedTest
    @CsvSource({
        "--show=plain.jar, holds no record",
        "--show=text.jar, is damaged",
        "--show=absent.jar, no such file",
        "--show=plain.jar text.jar, reads no tree"
    })
    void whatHasNoRecordFails(String arguments, String expected) {
        Archives.write(folder.resolve("plain.jar"), Archives.zip("a", ""));
        Session session = new Session(folder);
        session.write("text.jar", "text");
        assertThat(session.run(arguments.split(" "))).isOne();
        assertThat(session.output).contains(expected);
    }
}
