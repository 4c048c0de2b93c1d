package io.github.kconfig4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.record.RecordFile;
import io.github.kconfig4j.testkit.Archives;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LibraryProbesTest {
    private static final RecordFile LIB = new RecordFile(
            "a.b:lib",
            "1",
            "gold",
            "CONFIG_",
            Map.of("PAID", "y", "LIMIT", "50", "TEXT", "$(shell,false) \"x\", y"),
            List.of(),
            List.of("a.Export"));

    @TempDir
    Path folder;

    private final List<Path> classPath = new ArrayList<>();

    private void jar(String name, Object... files) {
        classPath.add(Archives.write(folder.resolve(name), Archives.zip(files)));
    }

    private String expand(String calls) {
        return Trees.defaults(
                        Kconfig.loader().classPath(() -> classPath),
                        folder,
                        "config A\n\tstring\n\tdefault \"" + calls + "\"\n")
                .value("A");
    }

    @Test
    void aLibraryGivesItsValuesAsText() {
        jar("other.jar", "x", "");
        jar("lib.jar", RecordFile.path(LIB.name(), "default"), LIB.render());
        assertThat(
                        expand(
                                "$(dependency-value a.b:lib, PAID) $(dependency-value,a.b:lib,CONFIG_LIMIT) $(dependency-value a.b:absent, PAID)"))
                .isEqualTo("y 50 n");
        assertThat(expand("$(dependency-value a.b:lib, TEXT)")).isEqualTo("$(shell,false) \"x\", y");
    }

    @Test
    void aClassFolderServesToo() {
        Archives.write(folder.resolve("classes").resolve(RecordFile.path(LIB.name(), "default")), LIB.render());
        classPath.add(folder.resolve("classes"));
        assertThat(expand("$(dependency-value a.b:lib, LIMIT)")).isEqualTo("50");
    }

    @ParameterizedTest
    @CsvSource({
        "a.b:lib, LIMT, no option 'LIMT'; did you mean LIMIT?",
        "a.b:described, PAID, has no record",
        "a.b:stored, PAID, has no record",
        "a.b:lib:1, PAID, GROUP:ARTIFACT",
        "..:.., PAID, GROUP:ARTIFACT"
    })
    void aQuestionWithNoAnswerIsAnErrorAtItsLine(String library, String symbol, String expected) {
        jar("lib.jar", RecordFile.path(LIB.name(), "default"), LIB.render());
        jar("x.jar", "META-INF/maven/a.b/described/pom.properties", "");
        jar("repository/a/b/stored/1/stored-1.jar", "x", "");
        assertThatThrownBy(() -> expand("$(dependency-value " + library + ", " + symbol + ")"))
                .isInstanceOf(KconfigException.class)
                .hasMessageContainingAll("Kconfig:3", expected);
    }

    @Test
    void aStubIsNoClass() {
        jar(
                "lib.jar",
                RecordFile.path(LIB.name(), "default"),
                LIB.render(),
                "a/Export.class",
                "",
                "a/Export$Row.class",
                "",
                "a/Exporter.class",
                "");
        assertThat(expand("$(java-has-class a.Export) $(java-has-class a.Export.Row) $(java-has-class a.Exporter)"))
                .isEqualTo("n n y");
    }
}
