package io.github.kconfig4j.proof;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.kconfig4j.proof.project.Processors;
import io.github.kconfig4j.proof.report.Verdict;
import io.github.kconfig4j.testkit.Jdks;
import io.github.kconfig4j.testkit.Tools;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What raises no alarm, what is named as not proved, and how much is compiled. */
class ReachTest {
    @TempDir
    Path folder;

    @Test
    void lombokRunsInAModuleAndForItsUsers() throws Exception {
        Project project = new Project(folder, "A", "B");
        Project.Module core = project.module("core", "")
                .withLombok()
                .feature("b", "B", "", "package b; public class B { public int n; }")
                .code("package core; @lombok.Data public class Form { private int size; }");
        project.app.uses(core).feature("a", "A", "", "class A { int n = new core.Form().getSize(); }");
        assertThat(project.report()).startsWith("Proved: 3 Java files").doesNotContain("no Java source");
        core.code("package core; @lombok.Getter public class Holder { private b.B value; }");
        assertThat(project.report()).contains("1 cause in 1 file", "Holder.java:1: b.B is missing");
    }

    @Test
    void whatABuildMayGenerateIsNamedButHidesNoFault() {
        Project project = new Project(folder, "A", "B");
        project.app.mayGenerate = true;
        project.app
                .feature("a", "A", "used", "public class A { public static gen.Message next() { return null; } }")
                .code(
                        "class Heir extends AutoValue_Heir {\n@Override int size() { return inherited(); } }",
                        "class User { Object o = A.next(); }");
        assertThat(project.report())
                .startsWith("Proved")
                .contains("Proved: 0 of 3 Java files", "names that no Java source or library has (4 lines, first");
        project.app.feature("b", "B", "", "class B {}").code("class Both { Generated one;\nB two; }");
        assertThat(project.report()).contains("1 cause in 1 file", "Both.java:2: B is missing");
    }

    @Test
    void aKotlinAlternativeIsNoAbsence() {
        Project project = new Project(folder, "JAVA");
        project.app
                .feature("java", "JAVA", "", "class Store {}")
                .feature("kotlin", "!JAVA", "")
                .code("class Main { Store store; }");
        Tools.write(project.app.src().resolve("kotlin/java/Store.kt"), "class Store");
        assertThat(project.report())
                .startsWith("Proved")
                .contains("Kotlin and other languages (1 file)", "first Main.java:1");
    }

    @Test
    void aTypeThatOnlyAnotherModuleHasIsNoComfort() {
        Project project = new Project(folder, "JSON");
        Project.Module core = project.module("core", "")
                .library("json", "", "package json; public class Json {}")
                .code("package core; public class Export { public static json.Json tree() { return null; } }");
        project.app
                .uses(core)
                .library("json", "JSON", "package json; public class Json {}")
                .code("class Main { String text = core.Export.tree().toString(); }");
        assertThat(project.report()).contains("first Main.java:1");
    }

    @Test
    void manyStubsAndAlternativesInOneFileTakeFewConfigurations() {
        Project project = new Project(
                folder,
                IntStream.range(0, 24).mapToObj(i -> "S" + i + "; default y").toArray(String[]::new));
        StringBuilder calls = new StringBuilder();
        for (int i = 0; i < 24; i++) {
            String head = "package p" + i + "; public class P { public static int run() { return 1; } ";
            project.app.feature("on" + i, "S" + i, i < 12 ? "used" : "", head + "public static void run(int a) {} }");
            if (i >= 12) {
                project.app.feature(
                        "off" + i, "!S" + i, "", head + "public static void run(int b) {} void other() {} }");
            }
            calls.append(" + p" + i + ".P.run()");
        }
        project.app.code("import p0.*; import p1.*; import p2.*; class Main { int n = 0" + calls + "; }");
        Verdict verdict = project.prove();
        assertThat(verdict.groups()).isEmpty();
        assertThat(verdict.findings().undecided()).isEmpty();
        assertThat(verdict.findings().configurations()).isLessThanOrEqualTo(4);
    }

    @Test
    void aFileOnWhichTimeRunsOutIsNamed() {
        Project project = new Project(folder, "A");
        project.app.feature("a", "A", "", "class A {}");
        project.timeout = Duration.ZERO;
        assertThat(project.report())
                .contains("Proved: 0 of 1 Java file compiles", "time ran out (1 file, first A.java)");
    }

    @Test
    void theReleaseIsTheBuilds() {
        Project project = new Project(folder, "A");
        project.app.feature("a", "A", "", "class A { Object o = java.util.List.of(); }");
        project.app.options = List.of("--release", "8");
        assertThat(project.report()).contains("A.java:1: cannot find symbol", "compile {A=y}");
    }

    @Test
    void theJdkIsTheBuilds() throws Exception {
        Project project = new Project(folder, "A");
        project.app.jdk = Jdks.version25();
        project.app
                .feature("a", "A", "", "class A {}")
                .code(
                        "class Main { Object o = java.util.List.of(1).getFirst(); Main() { int _ = 1; super(); }\nA a; }");
        assertThat(project.report()).contains("1 cause", "Main.java:2: A is missing");
    }

    @Test
    void whatRestsOnGeneratedSourcesOrIsNotReadIsNamed() {
        Project project = new Project(folder, "A");
        project.app.generated = List.of(folder.resolve("generated"));
        project.app.processors = new Processors(false, Optional.empty(), true);
        Project.write(folder.resolve("generated"), "class MapperImpl { Gone gone; }");
        project.app
                .code("class Main { Object o = new MapperImpl(); }", "class Plain { boolean on = Config.CONFIG_A; }")
                .add("main/java21", "class Newer {}")
                .add("main/resources", "class Sample {}");
        assertThat(project.report())
                .startsWith("Proved: 1 of 2 Java files")
                .contains(
                        "generated sources and the code that uses them (1 file, first Main.java)",
                        "what annotation processors need",
                        "not among the compiler's sources (1 file, first Newer.java)");
    }

    @Test
    void lombokRunsOnlyIfTheBuildRunsIt() throws Exception {
        Project project = new Project(folder, "A");
        project.app
                .withLombok()
                .code("@lombok.AllArgsConstructor class Form { int size; static Form form = new Form(1); }");
        project.app.processors = new Processors(false, Optional.empty(), false);
        assertThat(project.report()).contains("Form.java:1: constructor Form");
        project.app.processors =
                new Processors(false, project.app.libraries(any -> true).findFirst(), false);
        assertThat(project.report()).startsWith("Proved: 1 Java file compiles");
    }
}
