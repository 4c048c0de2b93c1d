package io.github.kconfig4j.stubs.survey;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.kconfig4j.stubs.job.RemainingCode;
import io.github.kconfig4j.testkit.Tools;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SurveyTest {
    @TempDir
    Path folder;

    private final Cache cache = new Cache();

    @BeforeEach
    void feature() {
        write("core/src/paid/paid/Audit.java", "package paid; public class Audit {}");
    }

    private void write(String path, String text) {
        Tools.write(folder.resolve(path), text);
    }

    private RemainingCode survey() {
        Layout layout = new Layout(
                List.of(folder.resolve("core/src/main")),
                List.of(),
                List.of(folder.resolve("core/src")),
                List.of(folder.resolve("app/src")),
                Stream.of("core/src/paid", "core/src/other", "app/src/paid")
                        .map(folder::resolve)
                        .toList(),
                List.of());
        return new Survey(layout, List.of(folder.resolve("core/src/paid")), Set.of(), UTF_8, cache).remaining();
    }

    private static List<String> names(List<String> files) {
        return files.stream()
                .map(file -> Path.of(file).getFileName().toString())
                .toList();
    }

    @Test
    void onlyFilesThatCanGetHoldOfAFeaturesTypeAreResolved() {
        write("core/src/main/Gives.java", "import paid.Audit; class Gives { Audit audit() { return null; } }");
        write(
                "core/src/main/Keeps.java",
                "import paid.Audit; class Keeps { private Audit audit; Keeps(Audit given) {} }");
        write("core/src/main/Comment.java", "/** paid.Audit */ class Comment { String text = \"paid.Audit\"; }");
        write("core/src/other/Off.java", "class Off { paid.Audit audit; }");
        write("core/src/test/Whole.java", "import paid.*; class Whole {}");
        write("app/src/main/ThroughGives.java", "class ThroughGives { Object o = new Gives().audit(); }");
        write("app/src/main/ThroughKeeps.java", "class ThroughKeeps { Keeps keeps; }");
        write("app/src/main/app/Namesake.java", "package app; class Namesake { Audit itsOwn; }");
        write("app/src/main/Script.kt", "package k; fun open() = paid.Audit()");
        write("app/src/main/Further.kt", "package k; fun main() { open().count() }");
        write("app/src/main/Silent.kt", "package far // paid.Audit");
        RemainingCode found = survey();
        assertThat(names(found.own())).containsExactly("Gives.java", "Keeps.java");
        assertThat(names(found.callers())).containsExactly("ThroughGives.java", "Whole.java");
        assertThat(names(found.texts())).containsExactly("Further.kt", "Script.kt");
    }

    @Test
    void whatAnotherModuleLeavesOutUsesNothingButHandsTypesOn() {
        write("core/src/main/Own.java", "class Own { paid.Audit audit; }");
        write("core/src/ofAProfile/Other.java", "class Other {}");
        write("app/src/paid/Page.java", "class Page { void show(paid.Audit audit) {} }");
        write("app/src/main/Main.java", "class Main { { new Page().show(null); } }");
        RemainingCode found = survey();
        assertThat(names(found.callers())).containsExactly("Main.java");
        assertThat(names(found.roots())).containsExactly("main", "paid");
    }

    @Test
    void anotherModuleIsReadOnceInABuildAndTheOwnOneEachTime() {
        write("app/src/main/Early.java", "class Early { paid.Audit audit; }");
        survey();
        write("app/src/main/Late.java", "class Late { paid.Audit audit; }");
        write("core/src/test/Own.java", "class Own { paid.Audit audit; }");
        assertThat(names(survey().callers())).containsExactly("Early.java", "Own.java");
    }
}
