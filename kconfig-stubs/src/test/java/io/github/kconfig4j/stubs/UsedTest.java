package io.github.kconfig4j.stubs;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.kconfig4j.testkit.Tools;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is stubbed where only what is used is. Whatever has "unused" in its name must not ship. */
class UsedTest {
    private static final String AUDIT = """
            package paid;
            import java.util.*;
            public class Audit extends Base<String> implements AutoCloseable, Iterable<Entry> {
                public static final int LIMIT = 3;
                public static final String UNUSED = "formula";
                public Audit() {}
                public Audit(UnusedStore store) {}
                public static Audit open() { return new Audit(); }
                public static int twice(int size) { return 2 * size; }
                public static int twice(UnusedStore store) { return 0; }
                public Entry last() throws Refused { return null; }
                public int count() { return 9; }
                public void on(Hook hook) {}
                public void unusedMethod() {}
                @Override public void close() {}
                @Override public Iterator<Entry> iterator() { return null; }
                public static class UnusedNested {}
            }
            """;

    @TempDir
    Path folder;

    private Project project;

    @BeforeEach
    void feature() {
        project = new Project(folder)
                .onlyUsed()
                .feature(AUDIT)
                .feature(
                        "package paid; public abstract class Base<T> { public T first() { return null; } public void run() {} protected void hook() {} public abstract int count(); public void unusedInBase() {} }")
                .feature(
                        "package paid; public class Entry { public int size = 1; public String who() { return \"real\"; } public String unusedText() { return \"\"; } }")
                .feature(
                        "package paid; public interface Hook { void fire(Entry entry); default void unusedDefault() {} }")
                .feature(
                        "package paid; public class Box<T> { public Box(T value) {} public Box(T value, int unusedSize) {} }")
                .feature(
                        "package paid; public class Failure extends RuntimeException { public Failure(String text) { super(text); } }")
                .feature(
                        "package paid; public class Refused extends Failure { public Refused(String text) { super(text); } }")
                .feature("package paid; public enum Level { LOW, HIGH; public int unusedRank() { return 1; } }")
                .feature(
                        "package paid; public record Row(String secret) { public String secret() { return \"***\"; } public void unusedCheck() {} }")
                .feature("package paid; public @interface Tag { int value() default 1; }")
                .feature(
                        "package paid; public class Source extends java.io.FileReader { public Source(String name) throws java.io.IOException { super(name); } public static int kind() { return 1; } }")
                .feature("package paid; public class UnusedStore {}");
    }

    private void assertNothingUnusedShips() {
        assertThat(project.allStubs()).doesNotContainIgnoringCase("unused").doesNotContain("formula", "real");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            print(paid.Audit.LIMIT);                                                    | 3
            print(paid.Audit.twice(2), new paid.Audit().first());                       | 0 null
            var audit = new paid.Audit(); if (audit.last() != null) print(audit.last().who(), audit.last().size); print(1); | 1
            try (var audit = new paid.Audit()) { for (var each : audit) print(each); } print(1); | 1
            java.util.function.IntUnaryOperator twice = paid.Audit::twice; print(twice.applyAsInt(1)); | 0
            java.util.function.Supplier<Object> maker = paid.Audit::new; print(maker.get() != null); | true
            new paid.Audit().on(entry -> print(entry.who())); print(1);                 | 1
            print(new paid.Box<>("x") != null, new paid.Box<>("x") {} != null);         | true true
            print(new paid.Base<String>() { @Override public int count() { return 4; } @Override protected void hook() {} } != null); | true
            paid.Base<String> base = new paid.Audit(); print(base.count());             | 0
            print(new paid.Refused("handed on").getMessage());                          | handed on
            print(paid.Level.HIGH.ordinal(), paid.Level.values().length);               | 1 2
            print(new paid.Row("hidden").toString().length() > 0, paid.Row.class.getMethod("secret").invoke(new paid.Row("hidden")).equals("")); | true true
            @paid.Tag(2) int local = 1; print(local);                                   | 1
            print(paid.Source.kind());                                                  | 0
            """)
    void whatAStatementUsesCompilesAndNothingElseShips(String statements, String printed) {
        assertThat(project.main(statements).run()).isEqualTo(printed);
        assertNothingUnusedShips();
        assertThat(project.log()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "import paid.Entry; public class App {}",
                "import paid.*; public class App {}",
                "import static paid.Audit.LIMIT; public class App {}",
                "import static paid.Audit.twice; public class App { int size = twice(1); }",
                "import static paid.Audit.*; public class App { int size = LIMIT; }",
                "public class App extends paid.Entry {}",
                "public abstract class App extends paid.Base<String> implements Runnable { static final class Own extends App { public int count() { return 1; } } }",
                "/** {@link paid.UnusedStore} */ public class App { String unusedMethod() { return \"paid.UnusedStore\" + UNUSED; } static final int UNUSED = paid.Audit.LIMIT; }"
            })
    void whatAFileNeedsCompilesAndNothingElseShips(String file) {
        assertThat(project.main(file).main("print(1);").run()).isEqualTo("1");
        assertNothingUnusedShips();
    }

    @Test
    void aFeatureThatNothingUsesHasNoStub() {
        assertThat(project.main("print(1);").generate().sources()).isEmpty();
    }

    @Test
    void aFileThatNeverNamesTheFeatureUsesItToo() {
        project.main("public class Shop { public static paid.Entry entry() { return new paid.Entry(); } }")
                .main("print(Shop.entry().who().length());");
        assertThat(project.run()).isEqualTo("0");
        assertNothingUnusedShips();
    }

    @Test
    void whereALibraryIsMissingEachMemberOfTheNameCounts() {
        project.caller("AuditTest.java", """
                import static absent.Mocks.*;
                import static paid.Audit.twice;
                class AuditTest extends absent.Case {
                    @absent.Test(name = "x", with = paid.Level.class) void test() {
                        check(() -> mock(paid.Audit.class).last().who(), twice(1), absent.Status.UNUSED, UNUSED);
                        new paid.Box<>(absent.Value.of());
                    }
                }
                """);
        assertThat(project.allStubs())
                .contains(" last()", " who()", " twice(int", "enum Level", "Box(T value)")
                .doesNotContain("formula", "unusedMethod");
    }

    @Test
    void anotherLanguageUsesWhatItsWordsName() {
        project.feature(
                        "package paid; public class Form { public Form(int size) {} public String getURL() { return null; } public void setOpen(boolean open) {} public void unusedReset() {} }")
                .caller(
                        "App.kt",
                        "import paid.Form\n// UnusedStore unusedReset\nfun main() { val form = Form(1); form.isOpen = true; println(\"${form.url}\") }");
        assertThat(project.stub("paid/Form")).contains("Form(int size)", "getURL", "setOpen");
        assertNothingUnusedShips();
    }

    @Test
    void aCallerWithSyntaxThatThisReleaseLacksIsReadAsWords() {
        Project old = new Project(folder.resolve("old"))
                .onlyUsed()
                .forJava8()
                .feature("public class Plain { public void go() {} public void unusedStop() {} }")
                .caller("Newer.java", "record Newer(Plain plain) { void run() { plain.go(); } }");
        assertThat(old.stub("Plain")).contains("go()").doesNotContain("unused");
    }

    @Test
    void twoModulesMayHaveClassesOfOneName() throws Exception {
        project.withLombok()
                .feature(
                        "@lombok.Getter public class Form { private int size; private int weight; private int unusedAge; }")
                .caller("one/Main.java", "class Main { int size = new Form().getSize(); }")
                .caller("two/Main.java", "class Main { int weight = new Form().getWeight(); }");
        assertThat(project.stub("Form")).contains("getSize", "getWeight").doesNotContainIgnoringCase("unused");
    }

    @Test
    void aDescriptorUsesWhatItNames() {
        project.feature("package other; public class UnusedThing {}")
                .caller("module-info.java", "module app { exports other; provides a.B with paid.Entry; }");
        assertThat(project.generate().sources()).containsOnlyKeys("paid/Entry.java", "other/Empty$.java");
    }

    @Test
    void aTagHasItsMemberStubbedAndWhatItsCodeNames() {
        project.feature("""
                package paid;
                public class Page {
                    /** @stub */ public int forTemplates() { return 1; }
                    /** @stub return new Entry().who() + Audit.LIMIT; */ public String title() { return null; }
                }
                """)
                .main(
                        "print(new paid.Page().title(), paid.Page.class.getMethod(\"forTemplates\").invoke(new paid.Page()));");
        assertThat(project.run()).isEqualTo("3 0");
        assertThat(project.allStubs()).doesNotContain("formula", "unusedMethod");
    }

    @Test
    void nullObjectsNeedNoMoreOfTheFeature() {
        project.settings.nullObjects(true);
        assertThat(project.main("print(paid.Audit.open().last().who().length());")
                        .run())
                .isEqualTo("0");
        assertNothingUnusedShips();
    }

    @Test
    void aFeatureThatStubsAllGetsWhatItsSignaturesNeed() {
        Tools.write(
                folder.resolve("other/Report.java"),
                "public class Report { public paid.Entry entry() { return null; } }");
        project.stubs.addFeature(List.of(folder.resolve("other")));
        assertThat(project.generate().sources()).containsOnlyKeys("Report.java", "paid/Entry.java");
    }

    @Test
    void ofLombokOnlyTheUsedMembersAreStubbed() throws Exception {
        project.withLombok()
                .feature(
                        "@lombok.Getter @lombok.Builder public class Form { private int size; private int unusedWeight; }")
                .main("@lombok.Getter public class Shop { private Form form = Form.builder().size(1).build(); }")
                .main("print(new Shop().getForm().getSize());");
        project.settings.nullObjects(true);
        assertThat(project.run()).isEqualTo("0");
        assertNothingUnusedShips();
    }
}
