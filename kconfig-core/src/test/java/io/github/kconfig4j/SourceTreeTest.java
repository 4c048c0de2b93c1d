package io.github.kconfig4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.kconfig4j.model.Symbol;
import io.github.kconfig4j.testkit.Tools;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where {@code source} looks when the working directory is not the source tree, as in Zephyr's build. */
class SourceTreeTest {
    @TempDir
    Path folder;

    private Loader loader;

    @BeforeEach
    void writeNamesakes() {
        for (String place : List.of("base", "app")) {
            Tools.write(folder.resolve(place + "/Kconfig"), "source \"drivers/Kconfig\"\nosource \"*.more\"\n");
            Tools.write(folder.resolve(place + "/drivers/Kconfig"), "config OF_" + place + "\n\tbool\n");
            Tools.write(folder.resolve(place + "/" + place + ".more"), "config MORE_" + place + "\n\tbool\n");
        }
        loader = Kconfig.loader()
                .clearEnvironment()
                .environment(Map.of("srctree", "../base"))
                .workingDirectory(folder.resolve("app"));
    }

    @ParameterizedTest
    @CsvSource({"extended,app", "kconfiglib,base", "zephyr,base", "esp-idf,base"})
    void kconfiglibReadsOnlyTheSourceTree(String dialect, String place) {
        assertThat(loader.dialect(Dialect.named(dialect))
                        .load(Path.of("Kconfig"))
                        .symbols())
                .map(Symbol::name)
                .containsExactly("OF_" + place, "MORE_" + place);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aTopFileOutsideItStillHasNeighbours(boolean absolute) {
        Path top = Tools.write(folder.resolve("app/Top"), "rsource \"drivers/Kconfig\"\nsource \"drivers/Kconfig\"\n");
        Kconfig kconfig = loader.dialect(Dialect.ZEPHYR).load(absolute ? top : Path.of("Top"));
        assertThat(kconfig.symbols()).map(Symbol::name).containsExactly("OF_app", "OF_base");
        assertThat(kconfig.files()).hasSize(3);
    }

    @Test
    void zephyrBaseIsTheSourceTreeUnlessItIsSet() {
        Path top = Tools.write(folder.resolve("Top"), "source \"$(ZEPHYR_BASE)/drivers/Kconfig\"\n");
        Loader zephyr = loader.dialect(Dialect.ZEPHYR);
        assertThat(zephyr.load(top).symbols()).map(Symbol::name).containsExactly("OF_base");
        assertThat(zephyr.environment(Map.of("ZEPHYR_BASE", "../app")).load(top).symbols())
                .map(Symbol::name)
                .containsExactly("OF_app");
    }

    @Test
    void anErrorSaysThatTheWorkingDirectoryDoesNotCount() {
        Path top = Tools.write(folder.resolve("Top"), "source \"app.more\"\n");
        assertThatThrownBy(() -> loader.dialect(Dialect.ZEPHYR).load(top)).hasMessageContaining("from srctree alone");
    }
}
