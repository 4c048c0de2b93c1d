package io.github.kconfig4j.proof;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonParser;
import io.github.kconfig4j.proof.report.Verdict;
import io.github.kconfig4j.testkit.Tools;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is found, and what is said of it. */
class FaultsTest {
    private static final String INDEX =
            "package idx; public class Index { public static final int SIZE = 1; public static int size() { return 1; } }";

    @TempDir
    Path folder;

    private Project searchAndIndex(String... tree) {
        Project project = new Project(folder, tree);
        project.app
                .feature("index", "INDEX", "", INDEX)
                .feature("search", "SEARCH", "", "class Search {\n int n = idx.Index.size(); }");
        return project;
    }

    @Test
    void aFaultHasItsPlaceItsOwnerAndTheLinesThatRepeatAndEndIt() {
        assertThat(searchAndIndex("SEARCH", "INDEX", "OTHER").report()).isEqualTo("""
                Some configurations fail, for 1 cause in 1 file.

                The code of search uses index, which needs INDEX:
                  Search.java:2: idx.Index is missing
                  To repeat it: compile {SEARCH=y}
                  To end it: add "depends on INDEX" to config SEARCH (Kconfig:1)

                Not proved: Kotlin, generated sources, reflection, values of constants.""");
    }

    @Test
    void whatTheTreeRulesOutIsNoFault() {
        assertThat(searchAndIndex("SEARCH; depends on INDEX", "INDEX").report())
                .isEqualTo("Proved: 2 Java files compile in every configuration."
                        + " Not proved: Kotlin, generated sources, reflection, values of constants.");
    }

    @Test
    void aLineThatASelectDefeatsIsNotOffered() {
        assertThat(searchAndIndex("SEARCH", "INDEX", "ALL; select SEARCH").report())
                .contains("add \"select INDEX\" to config SEARCH");
        assertThat(searchAndIndex("SEARCH", "INDEX; depends on DISK", "DISK", "ALL; select SEARCH")
                        .report())
                .contains("is missing")
                .doesNotContain("To end it");
    }

    @Test
    void aLineThatMakesALoopOrKillsTheFeatureIsNotOffered() {
        assertThat(searchAndIndex("SEARCH", "INDEX; depends on SEARCH").report())
                .contains("is missing")
                .doesNotContain("depends on INDEX");
        assertThat(searchAndIndex("SEARCH; depends on !INDEX", "INDEX").report())
                .contains("is missing")
                .doesNotContain("To end it");
    }

    @Test
    void optionsThatDoNotVaryKeepTheirValues() {
        Project project = searchAndIndex("SEARCH", "INDEX; default y");
        project.vary = List.of("SEARCH");
        assertThat(project.report())
                .startsWith("Proved: 2 Java files compile in every configuration that varies SEARCH");
    }

    @Test
    void everyKindOfUseCountsAndNoMentionDoes() {
        Project project = new Project(folder, "INDEX; default y");
        project.app
                .feature("index", "INDEX", "", INDEX, "package idx; public @interface Indexed {}")
                .code(
                        "class Call { int n = Config.CONFIG_INDEX ? idx.Index.size() : 0; }",
                        "class Constant { int n = idx.Index.SIZE; }",
                        "class Heir extends idx.Index {}",
                        "@idx.Indexed class Annotated {}",
                        "import idx.Index; class Unused {}",
                        "import idx.*; class Wildcard {}",
                        "import static idx.Index.*; class Static {}",
                        "/** {@link idx.Index} */ class Mention { String name = \"idx.Index\"; /* idx.Index */ }",
                        "class Follower { int n = Heir.size(); }")
                .add("main/test", "class IndexTest { Object o = idx.Index.class; }");
        Verdict verdict = project.prove();
        assertThat(verdict.groups())
                .extracting(Project::command)
                .containsExactly("compile {INDEX=n}", "test-compile {INDEX=n}");
        JsonArray results = JsonParser.parseString(verdict.sarif(Project::command, folder))
                .getAsJsonObject()
                .getAsJsonArray("runs")
                .get(0)
                .getAsJsonObject()
                .getAsJsonArray("results");
        assertThat(results)
                .filteredOn(each -> each.toString().contains("\"level\":\"error\""))
                .extracting(each -> each.toString().replaceAll(".*\"uri\":\"app/src/main/\\w+/(\\w+).*", "$1"))
                .containsExactly("Annotated", "Call", "Constant", "Heir", "Static", "Unused", "Wildcard", "IndexTest");
        assertThat(verdict.faults(Project::command, 44)).contains("  and 4 more\n");
        assertThat(verdict.faults(Project::command, 8)).contains("And 1 further cause");
    }

    @Test
    void aSecondCauseIsFoundWhereTheFirstHidesIt() {
        Project project = new Project(folder, "A", "B; default y if A; depends on !NONE", "NONE; depends on !A");
        project.app
                .feature("a", "A", "", "class A {}")
                .feature("b", "!NONE", "", "class B {}")
                .code("class Main { A a;\nB b; }");
        assertThat(project.report())
                .contains("2 causes in 1 file", "Main.java:1: A is missing", "Main.java:2: B is missing");
    }

    @Test
    void aLibraryThatLeavesIsNamed() {
        Project project = new Project(folder, "JSON; default y");
        project.app
                .library("json", "JSON", "package json; public class Json {}")
                .library(
                        "web",
                        "",
                        "package web; public class Web { public static void send(String text) {} public static void send(json.Json body) {} }")
                .code(
                        "class Main { Object o = new json.Json(); }",
                        "class Sender { void run() { web.Web.send(\"\"); } }");
        assertThat(project.report())
                .contains(
                        "The code of app uses json, which needs JSON:",
                        "Main.java:1: json.Json is missing",
                        "Sender.java:1: json.Json is missing",
                        "{JSON=n}");
    }

    @Test
    void alternativesMayDifferInMembersAndInSignatures() {
        Project project = new Project(folder, "choice", "DISK", "RAM", "endchoice", "SYNC");
        project.app
                .feature("disk", "DISK", "", "class Store { static void flush() {} static void open() {} }")
                .feature("ram", "RAM", "", "class Store { static void open() throws Exception {} }")
                .feature("sync", "SYNC", "", "class Sync { void run() { Store.flush(); } }")
                .code("class Main { void run() { Store.open(); } }");
        assertThat(project.report())
                .contains(
                        "The code of sync uses disk, which needs DISK:\n  Sync.java:1: Store.flush is missing in ram\n  To repeat it: compile {RAM=y, SYNC=y}\n"
                                + "  To end it: add \"depends on DISK\" to config SYNC",
                        "The code of app compiles only with disk, which needs DISK:\n  Main.java:1: unreported exception");
    }

    @Test
    void aClassThatComesCanHideAnother() {
        Project project = new Project(folder, "OLD", "NEW");
        project.app
                .feature("list", "OLD && !NEW", "", "package p; class List {}")
                .feature("new", "NEW", "", "package q; class New {}")
                .code("package p; import java.util.*; class Main { List<String> names; }");
        assertThat(project.report()).contains("Main.java:1: type p.List does not take parameters", "compile {OLD=y}");
    }

    @Test
    void twoFeaturesThatDeclareOneClassMustExcludeEachOther() {
        Project project = new Project(folder, "A", "B");
        project.app
                .feature("a", "A", "", "class Twin { int a; }")
                .feature("b", "B", "", "class Twin { int b; }", "class User { int n = new Twin().b; }");
        assertThat(project.report())
                .contains(
                        "1 cause in 1 file",
                        "Twin is also in a",
                        "compile {A=y, B=y}",
                        "add \"depends on !A\" to config B");
    }

    @Test
    void aStubMayLeaveAMemberOutOrDoubleAClass() {
        Project project = new Project(folder, "EXPORT", "PLAIN; depends on !EXPORT");
        project.app
                .library("json", "EXPORT", "package json; public class Json {}")
                .feature(
                        "export",
                        "EXPORT",
                        "true",
                        "public class Export { public static json.Json tree() { return null; } }",
                        "public class Writer {}")
                .feature("plain", "PLAIN", "", "public class Writer {}")
                .code("class Main { Object o = Export.tree(); }");
        assertThat(project.report())
                .contains(
                        "2 causes",
                        "Export.tree is missing in the stub of export, where its signature lacks json.Json",
                        "Writer is also a stub of export",
                        "compile {PLAIN=y}");
    }

    @Test
    void aQuestionOfTheStubsIsAFault() {
        Project project = new Project(folder, "AUDIT; default y", "OTHER");
        project.app
                .library("fw", "", "package fw; public interface Filter {}")
                .feature("audit", "AUDIT", "used", "public class Audit implements fw.Filter {}")
                .feature("other", "OTHER", "", "class Other { Object o = new Audit(); }");
        assertThat(project.report()).contains("The stubs of app fail", "Other.java:1:", "compile {AUDIT=n, OTHER=y}");
    }

    @Test
    void aListOfServicesMustNotOutliveItsClass() {
        Project project = new Project(folder, "A; default y", "B; default y", "C; default y");
        project.app
                .feature("a", "A", "", "package p; public class A { public static class In {} }")
                .feature("b", "B", "used", "package p; public class B {}")
                .feature("c", "C", "true", "package p; public class C {}");
        Tools.write(
                project.app.src().resolve("main/resources/META-INF/services/p.S"),
                "# p.A\r\np.A$In # nested\r\np.B\r\np.C\r\nelse.Where\r\n");
        Tools.write(project.app.src().resolve("a/resources/META-INF/services/p.T"), "p.A\n");
        assertThat(project.report())
                .contains(
                        "2 causes in 1 file",
                        "p.S:2: p.A$In is missing",
                        "compile {A=n}",
                        "p.S:3: p.B is missing",
                        "compile {B=n}");
    }

    @Test
    void aModuleSeesOthersAsTheyAreBuilt() {
        Project project = new Project(folder, "PAID", "INDEX", "AUDIT");
        Project.Module core = project.module("core", "")
                .feature("index", "INDEX", "", INDEX)
                .feature("audit", "AUDIT", "used", "package aud; public class Audit { public static void log() {} }");
        Project.Module paid = project.module("paid", "PAID").code("package paid; public class Paid {}");
        project.app
                .uses(core)
                .uses(paid)
                .code(
                        "class One { paid.Paid paid; }",
                        "class Two { idx.Index index; }",
                        "class Three { { aud.Audit.log(); } }");
        assertThat(project.report())
                .contains("2 causes in 2 files", "uses paid, which needs PAID", "uses index, which needs INDEX");
    }

    @Test
    void anErrorInAFeatureThatIsUsuallyOffIsFound() {
        Project project = new Project(folder, "A", "B");
        project.app.feature("a", "A", "", "class A { Misspelt name; }").feature("b", "B", "", "class B { int n = ; }");
        assertThat(project.report())
                .contains(
                        "The code of a does not compile", "compile {A=y}", "B.java:1: illegal start", "compile {B=y}");
    }

    @Test
    void theConstantsOfAModuleLeaveWithIt() {
        Project project = new Project(folder, "A; default y", "B; default y");
        project.app.hasConstants = false;
        project.app
                .uses(project.module("a", "A"))
                .uses(project.module("b", "B"))
                .code("class Main { boolean on = Config.CONFIG_A; }");
        assertThat(project.report()).contains("Main.java:1: Config is missing", "compile {A=n, B=n}");
    }

    @Test
    void anAlternativeCanMakeACallAmbiguousThatDoesNotNameIt() {
        Project project = new Project(folder, "A; default y");
        project.app
                .feature("a", "A", "", "class Store extends Base {}")
                .feature("b", "!A", "", "class Store {}")
                .code(
                        "class Base { static void put(Base base) {} static void put(Store store) {} }",
                        "class Main { { Base.put(null); } }");
        assertThat(project.report()).contains("Main.java:1: reference to put is ambiguous", "compile {A=n}");
    }

    @Test
    void anErrorThatNoGeneratedClassCouldMendIsAFaultInAnyModule() {
        Project project = new Project(folder, "A");
        project.app.mayGenerate = true;
        project.app
                .code("package p; class Hidden { static int n; }")
                .feature("a", "A", "", "class A { int n = p.Hidden.n; }");
        assertThat(project.report()).contains("A.java:1: p.Hidden is not public", "compile {A=y}");
    }

    @Test
    void theVersionOfALibraryMayDependOnAFeature() {
        Project project = new Project(folder, "NEW; default y");
        project.app
                .library("text-2", "NEW", "package text; public class Text { public static void wrap() {} }")
                .library("text-1", "!NEW", "package text; public class Text {}")
                .code("class Main { { text.Text.wrap(); } }");
        assertThat(project.report()).contains("compiles only with text-2, which needs NEW", "compile {NEW=n}");
    }

    @Test
    void aStubThatOnlyOneFeatureCallsForCanDoubleAClass() {
        Project project = new Project(folder, "choice", "A", "B", "endchoice", "C", "D");
        project.app
                .feature("a", "A", "used", "public class Store {}")
                .feature("b", "B", "", "public class Store {}")
                .feature("c", "!C", "", "class First {}")
                .feature("d", "C && D", "", "class User { Store store; }");
        assertThat(project.report()).contains("Store is also a stub of a", "compile {B=y, C=y, D=y}");
    }
}
