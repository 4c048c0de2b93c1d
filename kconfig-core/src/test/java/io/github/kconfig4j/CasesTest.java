package io.github.kconfig4j;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.model.Tristate;
import io.github.kconfig4j.probe.Shell;
import io.github.kconfig4j.testkit.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.tomlj.Toml;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/**
 * Runs the cases in src/test/resources/cases, which need nothing but a JDK. A case has a {@code name}, a {@code kconfig}
 * and optionally a {@code dialect}, {@code env}, more {@code files}, an {@code input} and a {@code fill}. It expects
 * either parts of an {@code error}, or any of: the {@code output} in a {@code format} without its header, the codes of the
 * {@code dropped} assignments, and what the diagnostics {@code says}. With neither of the last two, there must be none.
 */
class CasesTest {
    private static final int CASES = 174;

    @TempDir
    Path scratch;

    @TestFactory
    List<DynamicTest> cases() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/cases"))) {
            for (Path file : files.sorted().toList()) {
                TomlParseResult toml = Toml.parse(file);
                assertThat(toml.errors()).isEmpty();
                for (Object each : toml.getArray("case").toList()) {
                    TomlTable table = (TomlTable) each;
                    tests.add(dynamicTest(file.getFileName() + ": " + table.getString("name"), () -> run(table)));
                }
            }
        }
        assertThat(tests).hasSize(CASES);
        return tests;
    }

    private void run(TomlTable test) throws IOException, ReflectiveOperationException {
        String name = test.getString("name");
        Path folder = Files.createTempDirectory(scratch, "case");
        Path top = Tools.write(folder.resolve("Kconfig"), test.getString("kconfig"));
        texts(test, "files").forEach((file, text) -> Tools.write(folder.resolve(file), text));
        Loader loader = Kconfig.loader()
                .clearEnvironment()
                .environment(texts(test, "env"))
                .shell(Shell.denying())
                .dialect(Dialect.named(test.getString("dialect", () -> "extended")));
        if (test.contains("error")) {
            assertThatThrownBy(() -> loader.load(top), name)
                    .isInstanceOf(KconfigException.class)
                    .hasMessageContainingAll(list(test, "error").toArray(String[]::new));
            return;
        }
        Kconfig kconfig = loader.load(top);
        Assignments input = test.contains("input")
                ? Assignments.parse(test.getString("input").getBytes(UTF_8), "input")
                : Assignments.none();
        Configuration config = kconfig.resolve(
                test.contains("fill") ? input.filledWith(Tristate.valueOf(test.getString("fill"))) : input);
        if (test.contains("output")) {
            Format format = (Format) Format.class
                    .getField(test.getString("format", () -> "DOT_CONFIG"))
                    .get(null);
            assertThat(Trees.text(config, format)
                            .replaceFirst("^.*\n.* DO NOT EDIT.\n.*\n.*\n", "")
                            .strip())
                    .as(name)
                    .isEqualTo(test.getString("output").strip());
        }
        assertThat(config.droppedAssignments().stream().map(Diagnostic::code))
                .as(name)
                .isEqualTo(list(test, "dropped"));
        String said = kconfig.diagnostics() + "\n" + config.diagnostics();
        list(test, "says").forEach(part -> assertThat(said).as(name).contains(part));
        if (!test.contains("says") && !test.contains("dropped")) {
            assertThat(said).as(name).isEqualTo("[]\n[]");
        }
    }

    private static Map<String, String> texts(TomlTable test, String key) {
        return test.getTableOrEmpty(key).toMap().entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, entry -> (String) entry.getValue()));
    }

    private static List<String> list(TomlTable test, String key) {
        return test.getArrayOrEmpty(key).toList().stream()
                .map(String.class::cast)
                .toList();
    }
}
