package io.github.kconfig4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JavaClassTest {
    @TempDir
    Path folder;

    private String source(String tree, String input) {
        return Trees.text(Trees.load(folder, tree).resolve(Trees.file(input)), Format.javaClass("a.Config"));
    }

    @Test
    void everySymbolHasAConstantWhoseTypeTheTreeDecides() {
        assertThat(source("""
                config MODULES
                \tdef_bool y
                \tmodules
                config DRIVER
                \tdef_tristate m
                config SMALL
                \tint "Small"
                \tdepends on n
                \trange 5 9
                config BIG
                \tint "Big"
                \trange 0 5000000000
                config COPY
                \tdef_int BIG
                config with-dash
                \tstring
                """, ""))
                .contains(
                        "boolean CONFIG_DRIVER = true;",
                        "boolean CONFIG_DRIVER_MODULE = true;",
                        "int CONFIG_SMALL = 0;",
                        "long CONFIG_BIG = 0L;",
                        "long CONFIG_COPY = 0L;",
                        "String CONFIG_with_dash = \"\";");
    }

    @Test
    void aValueThatDoesNotFitIsAnErrorAtItsAssignment() {
        assertThatThrownBy(() -> source("config N\n\tint \"N\"\n", "\nCONFIG_N=5000000000"))
                .hasMessageContainingAll("input:2", "does not fit a Java int");
        assertThatThrownBy(() -> source("config S\n\tstring \"S\"\n", "CONFIG_S=" + "é".repeat(40_000)))
                .hasMessageContaining("longer than a Java constant");
    }

    @Test
    void twoSymbolsWithOneJavaNameAreAnError() {
        assertThatThrownBy(() -> source("config A\n\ttristate\nconfig A_MODULE\n\tbool\n", ""))
                .hasMessageContainingAll("Kconfig:3", "Kconfig:1", "CONFIG_A_MODULE");
    }

    @Test
    void withNoPrefixNamesStillCompile() {
        Configuration config =
                Trees.defaults(Kconfig.loader().prefix(""), folder, "config 64BIT\n\tbool\nconfig class\n\tbool\n");
        assertThat(Trees.text(config, Format.javaClass("Config"))).contains("boolean _64BIT =", "boolean _class =");
    }
}
