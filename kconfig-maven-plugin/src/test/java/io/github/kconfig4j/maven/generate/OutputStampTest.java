package io.github.kconfig4j.maven.generate;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.kconfig4j.Assignments;
import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.Kconfig;
import io.github.kconfig4j.maven.values.Resolved;
import io.github.kconfig4j.testkit.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputStampTest {
    private static final String TREE = "config A\n\tbool \"A\"\nconfig OFF\n\tbool \"$(WORD)\" if n\n";

    @TempDir
    Path folder;

    private final Map<String, String> environment = new HashMap<>(Map.of("WORD", "one"));
    private Assignments assignments = Assignments.none();
    private String version = "1";
    private Path top;
    private Path output;

    @BeforeEach
    void build() {
        top = Tools.write(folder.resolve("Kconfig"), TREE);
        output = Tools.write(folder.resolve("output"), "text");
        assertThat(stamp().isCurrent()).isFalse();
        stamp().save();
        assertThat(stamp().isCurrent()).isTrue();
    }

    @Test
    void anEditThatKeepsTheSizeTheTimeAndTheValuesIsSeen() throws IOException {
        FileTime time = Files.getLastModifiedTime(top);
        Files.setLastModifiedTime(Tools.write(top, TREE.replace("OFF", "OUT")), time);
        assertThat(stamp().isCurrent()).isFalse();
    }

    @Test
    void anotherValueIsSeen() {
        assignments = assignments.with("A", "y");
        assertThat(stamp().isCurrent()).isFalse();
    }

    @Test
    void aVariableThatOnlyAPromptUsesIsSeen() {
        environment.put("WORD", "two");
        assertThat(stamp().isCurrent()).isFalse();
    }

    @Test
    void anotherVersionIsSeen() {
        version = "2";
        assertThat(stamp().isCurrent()).isFalse();
    }

    @Test
    void anEditedOrDeletedOutputIsSeen() throws IOException {
        Tools.write(output, "edited");
        assertThat(stamp().isCurrent()).isFalse();
        Files.delete(output);
        assertThat(stamp().isCurrent()).isFalse();
    }

    private OutputStamp stamp() {
        Configuration config =
                Kconfig.loader().environment(environment).load(top).resolve(assignments);
        return new OutputStamp(
                folder.resolve("stamp"), List.of(output), new Resolved(config, config), version, environment);
    }
}
