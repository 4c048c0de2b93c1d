package io.github.kconfig4j.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.kconfig4j.Kconfig;
import io.github.kconfig4j.analysis.BuildContext;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RenameTest extends EditorTest {
    private Map<String, String> rename(String around, String name) {
        return editor.applied(editor.at("rename", "Kconfig", around, Map.of("newName", name)));
    }

    @Test
    void renamesEveryUseAndNothingElse() {
        String renamed = """
                //- radio/Kconfig
                config RADIO\r
                \tbool "📻 NET" if @ # NET\r
                \tdefault "NET" = $(success test $(value @) = $@ -a $NETS)\r
                //- other/Kconfig
                config BOARD
                \tselect @
                //- .config
                # Automatically generated file; DO NOT EDIT.
                # CONFIG_@ is not set
                CONFIG_NET_NAME="NET"
                //- Makefile
                obj-$(CONFIG_@) += net.o
                CFLAGS += -DCONFIG_@
                //- web/index.html
                CONFIG_NET is ${CONFIG_@}
                //- main.c
                #if defined(CONFIG_@) || CONFIG_@_MODULE || CONFIG_NETS || NET
                //- pom.xml
                <plugin><artifactId>kconfig-maven-plugin</artifactId>
                  <!-- <condition>NET</condition> -->
                  <values><@>y</@><NET_NAME>NET</NET_NAME></values>
                  <feature><condition>!@&amp;&amp;NET_NAME="NET" || CONFIG_@</condition><root>NET</root></feature>
                  <requirements><requirement><expression>@</expression><message>NET</message></requirement></requirements>
                </plugin>
                <plugin><condition>NET</condition><skip>${CONFIG_@.off}</skip></plugin>
                """;
        String untouched = """
                //- README.md
                CONFIG_NET
                //- target/Copy.java
                CONFIG_NET
                //- include/autoconf.h
                /* Automatically generated file; DO NOT EDIT. */ CONFIG_NET
                //- unrelated/src/main/kconfig/Kconfig
                config NET
                //- unrelated/src/Main.java
                CONFIG_NET
                """;
        open(TREE + untouched + renamed.replace("@", "NET"));
        Map<String, String> after = rename("config N‸", "CONFIG_LINK");
        assertThat(after.remove("Kconfig")).isEqualTo(editor.text("Kconfig").replace("config NET\n", "config LINK\n"));
        assertThat(after.entrySet().stream().map(file -> "//- " + file.getKey() + "\n" + file.getValue()))
                .containsExactlyInAnyOrder(renamed.replace("@", "LINK").split("(?=//- )", -1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "``|RADIO|already in use",
                "``|BOARD|already in use",
                "``|STALE|already in use, in Makefile",
                "config T;\ttristate|T_MODULE|would clash",
                "source \"$(ARCH)\"|LINK|does not load in full",
                "x := O;config N$(x);\tbool|LINK|could spell it in another build",
                "//- obj.mk;obj-$(CONFIG_$(PHASE)NET) += a.o|LINK|puts its name together at obj.mk:1",
                "//- main.c;#if CONFIG_IS_ENABLED(NET)|LINK|puts its name together at main.c:1",
                "``|a b|cannot name a symbol",
                "``|y|cannot name a symbol",
                "``|0x10|cannot name a symbol",
                "x := NET;if $(x);endif|LINK|a macro spells it at radio/Kconfig:2",
                "x := NET;if $(success,$(value $(x)));endif|LINK|would still use the old name"
            })
    void refusesWhatWouldBreakTheTree(String lines, String name, String reason) {
        open(TREE + "//- Makefile\nCONFIG_STALE\n//- radio/Kconfig\n" + lines.replace(';', '\n')
                + "\nconfig RADIO\n\tbool\n");
        assertThatThrownBy(() -> rename("config N‸", name)).hasMessageContaining(reason);
        assertThat(editor.definition("Kconfig", "config N‸")).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"common/Kconfig", "a/Main.java"})
    void projectsThatShareTheEntryAreRenamedTogether(String from) {
        open("""
                //- common/Kconfig
                config TLS
                \tbool "t"
                //- a/src/main/kconfig/Kconfig
                source "../common/Kconfig"
                //- a/Main.java
                CONFIG_TLS
                //- b/src/main/kconfig/Kconfig
                source "../common/Kconfig"
                //- b/src/main/kconfig/defconfig
                CONFIG_TLS=y
                """);
        assertThat(editor.applied(editor.at("rename", from, "TL‸", Map.of("newName", "SSL"))))
                .containsOnlyKeys("common/Kconfig", "a/Main.java", "b/src/main/kconfig/defconfig");
    }

    @Test
    void aSharedTreeTakesItsModulesContextsAndEachHasItsPrefix() {
        Editor.write(root, "//- tree/Kconfig\nconfig TLS\n\tbool\n");
        for (String module : List.of("A", "B")) {
            Editor.write(root, "//- " + module + "/pom.xml\n${" + module + "_TLS}\n");
            Editor.build(
                    Kconfig.loader().prefix(module + "_"),
                    root.resolve("tree/Kconfig"),
                    root.resolve(module + "/target/kconfig/" + BuildContext.FILE_NAME));
        }
        assertThat(open("").applied(editor.at("rename", "tree/Kconfig", "TL‸", Map.of("newName", "SSL"))))
                .containsEntry("A/pom.xml", "${A_SSL}\n")
                .containsEntry("B/pom.xml", "${B_SSL}\n");
    }

    @Test
    void refusesToEditOutsideTheWorkspace() {
        open("//- Kconfig\nconfig NET\n\tbool\nsource \"../beside\"\n//- ../beside\nif NET\nendif\n");
        assertThatThrownBy(() -> rename("config N‸", "LINK")).hasMessageContaining("outside the folders that are open");
    }

    @Test
    void withoutAPrefixAWordInCodeIsNotGuessed() {
        open(TREE + "//- defconfig\nPORT=5\nNET=y\n//- main.c\nint NET;\n");
        Editor.build(Kconfig.loader().prefix(""), root.resolve("Kconfig"), root.resolve(BuildContext.FILE_NAME));
        assertThat(rename("config P‸", "GATE")).containsEntry("defconfig", "GATE=5\nNET=y\n");
        assertThatThrownBy(() -> rename("config N‸", "LINK")).hasMessageContaining("main.c");
    }
}
