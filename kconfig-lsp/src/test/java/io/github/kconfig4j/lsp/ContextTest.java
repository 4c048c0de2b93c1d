package io.github.kconfig4j.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.kconfig4j.Kconfig;
import io.github.kconfig4j.analysis.BuildContext;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ContextTest extends EditorTest {
    private static final String NEEDS_VARIABLE = """
            //- Kconfig
            source "$(ARCH)/Kconfig"
            config FAST
            \tbool "Fast"
            \tdepends on WIDE && $(shell,echo $(ANSWER))
            //- arm/Kconfig
            config WIDE
            \tdef_bool y
            //- defconfig
            CONFIG_FAST=y
            """;

    private void build(String context, String answer) {
        Editor.build(
                Kconfig.loader().environment(Map.of("ARCH", "arm", "ANSWER", answer)),
                root.resolve("Kconfig"),
                root.resolve(context));
    }

    @Test
    void withoutOneNavigationWorksAndOneMessageSaysWhatToDo() {
        assertThat(open(NEEDS_VARIABLE).problems("Kconfig"))
                .singleElement()
                .asString()
                .startsWith("I [\"$(ARCH)/Kconfig\"]");
        assertThat(editor.problems("defconfig")).isEmpty();
        assertThat(editor.definition("Kconfig", "on W‸")).containsExactly("arm/Kconfig:1 WIDE");
        assertThat(editor.client.messages).singleElement().asString().contains("--write=context:");
    }

    @Test
    void aTreeOfAnotherDialectGetsTheMessageAndNoFalseErrors() {
        assertThat(open("//- Kconfig\nmainmenu \"Zephyr\"\nconfigdefault A\n\tdefault y\n")
                        .problems("Kconfig"))
                .isEmpty();
        assertThat(editor.client.messages).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "target/kconfig/", "build/"})
    void isFoundAndReadAgainWhenItChanges(String folder) {
        assertThat(open(NEEDS_VARIABLE).problems("defconfig")).isEmpty();
        for (String answer : List.of("n", "y")) {
            build(folder + BuildContext.FILE_NAME, answer);
            editor.client.tell("workspace/didChangeWatchedFiles", Map.of("changes", List.of()));
            editor.awaitProblems("defconfig", all -> all.isEmpty() == answer.equals("y"));
            assertThat(editor.hover("Kconfig", "$(sh‸"))
                    .contains("Expands to " + answer, "echo " + answer, "exit status 0");
        }
    }

    @Test
    void aSettingNamesAnotherPlace() {
        Editor.write(root, NEEDS_VARIABLE);
        build("out/off.json", "n");
        build("out/" + BuildContext.FILE_NAME, "y");
        editor = new Editor(root, "", Map.of("initializationOptions", Map.of("context", "out/off.json")));
        assertThat(editor.problems("defconfig")).hasSize(1);
        editor.client.tell(
                "workspace/didChangeConfiguration", Map.of("settings", Map.of("kconfig", Map.of("context", "out"))));
        assertThat(editor.problems("defconfig")).isEmpty();
        assertThat(editor.client.messages).isEmpty();
    }

    /** Every later release must read this. */
    @Test
    void version1IsRead() {
        open(TREE + """
                //- build/kconfig_context.json
                {"version": 1, "top": "../Kconfig", "directory": "..", "sourceTree": "..", "dialect": "linux", "prefix": "APP_",
                 "encoding": "UTF-8", "variables": {"WORD": "y", "UNSET": null},
                 "layers": [{"name": "NET", "value": "y", "origin": "pom.xml"}, {"file": "../e/free.config", "edition": true}],
                 "answers": [{"command": "ask y", "status": 0, "output": "y\\n"}]}
                //- radio/Kconfig
                config RADIO
                \tbool "r" if NET && $(shell,ask $(WORD)$(UNSET))
                //- e/paid.config
                APP_RADIO=y
                """);
        assertThat(editor.problems("e/paid.config")).isEmpty();
        assertThat(editor.hover("e/paid.config", "RA‸")).contains("RADIO=y").doesNotContain("unknown");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{\"version\": 2}|it has version 2",
                "{\"version\": 1}|it lacks \"layers\"",
                "[1|not the JSON",
                "{\"version\": {}}|not the JSON"
            })
    void aBadOneIsNamedAndTheUsualTreeServes(String json, String fault) {
        assertThat(open(TREE + "//- kconfig_context.json\n" + json).problems("defconfig", "CONFIG_RADIO=y\n"))
                .hasSize(1);
        assertThat(editor.client.messages).singleElement().asString().contains("kconfig_context.json", fault);
    }

    @Test
    void eachModuleHasItsOwnTree() {
        open(
                "//- a/src/main/kconfig/Kconfig\nconfig A\n\tbool \"a\"\n//- b/src/main/kconfig/Kconfig\nconfig B\n\tdef_bool A\n");
        assertThat(editor.problems("a/.config", "CONFIG_A=y\n")).isEmpty();
        editor.type("a/src/main/kconfig/Kconfig", editor.text("a/src/main/kconfig/Kconfig"));
        assertThat(editor.problems("b/src/main/kconfig/Kconfig"))
                .singleElement()
                .asString()
                .startsWith("W [A]");
    }

    @Test
    void aTreeFarFromItsApplicationUsesThatContext() {
        Editor.write(root, NEEDS_VARIABLE.replace("//- ", "//- os/"));
        Editor.build(
                Kconfig.loader().environment(Map.of("ARCH", "arm", "ANSWER", "y")),
                root.resolve("os/Kconfig"),
                root.resolve("app/build/" + BuildContext.FILE_NAME));
        assertThat(open("").problems("app/prj.conf", "CONFIG_FAST=y\n")).isEmpty();
        assertThat(editor.hover("os/Kconfig", "$(sh‸")).contains("Expands to y");
    }
}
