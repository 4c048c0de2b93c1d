package io.github.kconfig4j.stubs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.kconfig4j.testkit.Tools;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is guessed where all that is public is stubbed. */
class InertnessTest {
    private static final String FILTER =
            "@fw.Component public class Guard extends fw.BaseFilter { public void filter() {} public int count() { return 3; } }";

    @TempDir
    Path folder;

    private Project project;

    @BeforeEach
    void framework() {
        project = new Project(folder).withFramework();
    }

    @Test
    void aStubThatNothingInjectsHasNoAnnotationThatAFrameworkKnows() {
        project.feature(FILTER)
                .feature(
                        "@fw.Component public class Job { @fw.Inject public Guard guard; @Deprecated @fw.Scheduled(1) public void run() {} }")
                .main("@fw.Component public class Own implements fw.Filter { public void filter() {} }")
                .main("fw.Filter byHand = new Guard(); print(Guard.class.getAnnotations().length, new Job().guard);");
        assertThat(project.run()).isEqualTo("0 null");
        assertThat(project.stub("Job")).doesNotContain("@fw.").contains("@java.lang.Deprecated");
        assertThat(project.log()).contains("Job.java:1", "the stub of Job drops @Component, @Inject, @Scheduled");
    }

    @Test
    void anInjectedStubStaysABeanThatNeedsNoOther() {
        project.feature("@fw.Component public class Store {}")
                .feature("""
                        @fw.Component @fw.Provider @fw.Uses(Store.class) public class Audit {
                            @fw.Inject public Audit(Store store) {}
                            @fw.Scheduled(1) public void flush() {}
                        }
                        """)
                .main("@fw.Component public class App { App(java.util.Optional<Audit> audit) {} }")
                .main(
                        "print(java.util.List.of(Audit.class.getAnnotations()), Audit.class.getDeclaredConstructor().getAnnotations()[0]);");
        assertThat(project.run()).isEqualTo("[@fw.Component()] @fw.Inject()");
        assertThat(project.stub("Audit")).doesNotContain("@fw.Scheduled", "@fw.Provider");
        assertThat(project.stub("Store")).doesNotContain("@fw.");
    }

    @Test
    void aBeanIsInjectedThroughASupertypeOrFromAnotherModule() {
        project.main("public interface Port {}")
                .feature("@fw.Component class Adapter implements Port {}")
                .feature(FILTER)
                .feature("package far; @fw.Component public class Remote {}")
                .feature("@fw.Component public class FromKotlin {}")
                .main("import fw.*; public class App { @Inject Port port; @Inject void setFilter(Filter one) {} }");
        Tools.write(
                folder.resolve("other/Other.java"),
                "import far.Remote; class Other { Object o = context.getBean(Remote.class); }");
        Tools.write(folder.resolve("other/Other.kt"), "class Other(val bean: FromKotlin)");
        project.stubs.callers(List.of(folder.resolve("other")));
        assertThat(List.of("Adapter", "Guard", "far/Remote", "FromKotlin"))
                .allSatisfy(name -> assertThat(project.stub(name)).contains("@fw.Component"));
        assertThat(project.stub("Guard")).contains("implements fw.Filter");
        assertThat(project.log()).contains("warning: the stub of Guard stays a Filter bean");
    }

    @Test
    void anInjectedFilterIsABeanButNoFilter() {
        project.feature(FILTER)
                .main(
                        "import java.util.logging.Filter; public class App { @fw.Inject Guard guard; @fw.Inject Filter namesake; }")
                .main("""
                        Object guard = new Guard();
                        print(Guard.class.getAnnotations().length, guard instanceof fw.Filter, guard instanceof java.io.Serializable, new Guard().name().length());
                        """);
        assertThat(project.run()).isEqualTo("1 false true 0");
        assertThat(project.log())
                .contains("the stub of Guard stays a bean: it keeps @Component and drops its supertype BaseFilter");
    }

    @Test
    void aRepositoryLeavesWithItsEntityButAnInjectedClientStays() {
        project.feature("@fw.Component public class Row {}")
                .feature("public interface Rows extends fw.Repository<Row> {}")
                .feature("@fw.Component public interface Client { @fw.Scheduled(2) void call(); }")
                .main("public class App { @fw.Inject Client client; Row first(Rows rows) { return rows.find(); } }")
                .main(
                        "print(fw.Repository.class.isAssignableFrom(Class.forName(\"Rows\")), Client.class.getMethod(\"call\").getAnnotations().length);");
        assertThat(project.run()).isEqualTo("false 1");
    }

    @Test
    void onlyTheMethodThatProvidesWhatIsInjectedStaysABeanMethod() {
        project.feature("public class Trail implements fw.Filter { public void filter() {} }")
                .feature("public class Page {}")
                .feature("""
                        @fw.Component class Setup {
                            @fw.Scheduled(1) Trail trail(Page dependency) { return null; }
                            @fw.Named("/page") public Page page() { return null; }
                        }
                        """)
                .main(
                        "@fw.Component public class App { App(Trail trail) {} @fw.Named(\"/post\") void post(Page body) {} }")
                .main(
                        "print(Class.forName(\"Setup\").getDeclaredMethod(\"trail\").getAnnotations()[0], (Object) new Trail() instanceof fw.Filter);");
        assertThat(project.run()).isEqualTo("@fw.Scheduled(1) false");
        assertThat(project.stub("Setup"))
                .contains("@fw.Component")
                .containsOnlyOnce("@fw.Scheduled")
                .doesNotContain("@fw.Named");
    }

    @Test
    void aFeatureOverridesTheRule() {
        project.feature(FILTER)
                .feature("package jobs; @fw.Component public class Job { @fw.Scheduled(1) public void run() {} }")
                .main("public class App { @fw.Inject Guard guard; }");
        project.settings.live(List.of("jobs.*")).inert(List.of("Guard"));
        assertThat(project.stub("jobs/Job")).contains("@fw.Component", "@fw.Scheduled(value = 1)");
        assertThat(project.stub("Guard")).doesNotContain("fw.");

        project.settings.live(List.of("Job"));
        assertThatThrownBy(project.stubs::generate)
                .hasMessageContaining("'Job' is listed in <live>, <beans> or <inert>");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "@fw.Inject java.util.List<fw.Filter> all;",
                "@fw.Inject @fw.Named(\"cors\") fw.Filter other;",
                "@fw.Inject fw.Filter own; @fw.Component static class Own extends fw.BaseFilter { public void filter() {} }",
            })
    void aFilterIsNoBeanWhereOnlyOtherFiltersAreMeant(String members) {
        project.feature(FILTER).main("public class App { " + members + " }");
        Tools.write(folder.resolve("src/test/java/AppTest.java"), "class AppTest { @fw.Inject fw.Filter chain; }");
        project.stubs.callers(List.of(folder.resolve("src/test")));
        assertThat(project.stub("Guard")).doesNotContain("@fw.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "App(Prices any) {} | @fw.Component class Plain implements Prices {} | false",
                "App(Prices any) {} | @fw.Component class Setup { @fw.Bean Prices plain() { return null; } } | false",
                "App(java.util.List<Prices> all) {} | class Plain {} | false",
                "App(Prices any) {} | class Plain implements Prices {} | true",
                "App(Prices any) {} | @fw.Provider class Plain implements Prices {} | true",
                "App(Prices any) {} | @fw.Component class Cache implements Prices { Cache(Prices inner) {} } | true",
                "App(@fw.Named(\"discount\") Prices one) {} | @fw.Component class Plain implements Prices {} | true",
                "@fw.Scheduled(2) Prices qualified; | @fw.Component class Plain implements Prices {} | true",
                "@fw.Inject java.util.List<Prices> all; | class Plain {} | true"
            })
    void aStubStaysABeanOnlyWhereNoOtherServes(String members, String other, boolean stays) {
        project.feature("@fw.Component @fw.Primary public class Discount implements Prices {}")
                .main("public interface Prices {}")
                .main("@fw.Component public class App { " + members + " }")
                .main(other);
        assertThat(project.stub("Discount").contains("@fw.Component")).isEqualTo(stays);
        assertThat(project.log()).contains(stays ? "stays a bean" : "drops @Component");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Prices any", "java.util.List<Prices> all"})
    void aBeanThatMayBeMistakenForAWorkingOneGetsAWarning(String parameter) {
        project.feature("@fw.Component @fw.Primary public class Discount implements Prices {}")
                .main("public interface Prices {}")
                .main("@fw.Component class Plain implements Prices {}")
                .main("@fw.Component public class App { App(" + parameter + ", Discount special) {} }");
        assertThat(project.log())
                .contains("warning: the stub of Discount stays a bean, and may be injected as a Prices");
    }

    @Test
    void whatOnlyLooksLikeAnotherBeanDoesNotTakeTheStubsPlace() {
        project.feature("@fw.Component public class Numbers implements Store<Integer> {}")
                .main("public interface Store<T> {}")
                .main("@fw.Component class Words implements Store<String> {}")
                .main("@fw.Component public class App { App(Store<Integer> store) {} }");
        assertThat(project.stub("Numbers")).contains("@fw.Component");
        assertThat(project.log()).doesNotContain("may be injected");
    }

    @Test
    void anAnnotationThatRegistersAHolderOfSettingsStillWorks() {
        project.feature("@fw.Named(\"a\") public class Limits {}")
                .feature("@fw.Component @fw.Uses(Limits.class) class Setup { @fw.Scheduled(1) public void run() {} }")
                .feature("@fw.Named(\"b\") public record Sizes(int most) {}")
                .main("@fw.Component @fw.Uses(Sizes.class) public class App { App(Limits limits) {} }");
        assertThat(project.stub("Setup")).contains("@fw.Component", "@fw.Uses").doesNotContain("@fw.Scheduled");
        assertThat(project.stub("Sizes")).contains("@fw.Named");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "@fw.Bean public Trail trail() { return null; } | @fw.Bean String shop(Trail given) { return null; }",
                "@fw.Bean(name = \"t\") public Trail trail() { return null; } | @fw.Bean(name = \"s\") String shop(Trail given) { return null; }",
                "@fw.Bean public Trail trail() { return null; } | @fw.Wired void configure(Trail given) {}",
                "/** @stub return java.time.Clock.systemUTC(); */ @fw.Bean public java.time.Clock time() { return null; } | App(java.time.Clock given) {}",
                "@fw.Bean public Trail trail() { return null; } | @fw.Inject void setTrail(Trail given) {}",
                "/** @stub return new fw.Registry(); */ @fw.Bean public fw.Registry one() { return null; } | App(fw.Registry given) {}",
                "@fw.Bean public java.util.concurrent.Executor pool() { return null; } | App(@fw.Named(\"pool\") java.util.concurrent.Executor given) {}"
            })
    void aBeanMethodStaysForEachWayToAskForItsResult(String method, String member) {
        project.feature("public interface Trail extends fw.Filter {}")
                .feature("@fw.Component public class Setup { " + method + " }")
                .main("@fw.Component public class App { " + member + " }");
        assertThat(project.stub("Setup")).contains("@fw.Bean");
        assertThat(project.stub("Trail").contains("extends fw.Filter")).isEqualTo(!member.contains("Trail"));
        assertThat(project.log().contains("its stub returns null")).isEqualTo(!method.contains("@stub"));
    }

    @Test
    void codeThatHandsAStubToAFrameworkGetsAWarningAtItsLine() {
        project.feature(FILTER)
                .feature("public class Imported implements fw.Filter { public void filter() {} }")
                .main("""
                        @fw.Uses(Imported.class) public class App {
                            @fw.Inject Guard guard;
                            void register(fw.Registry registry) { registry.add(guard); }
                        }
                        """);
        assertThat(project.log())
                .contains(
                        "App.java:1: warning: this annotation names Imported",
                        "App.java:3: warning: this call needs a Filter, which the stub of Guard is not");
    }
}
