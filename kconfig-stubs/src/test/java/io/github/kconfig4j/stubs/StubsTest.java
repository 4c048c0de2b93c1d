package io.github.kconfig4j.stubs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.testkit.Jdks;
import io.github.kconfig4j.testkit.Tools;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StubsTest {
    private static final String SERVICE = """
            package api;

            import com.absent.Engine;
            import java.io.*;
            import java.util.*;
            import java.util.stream.*;
            import java.math.BigDecimal;

            public class Service<T extends Comparable<T> & Serializable> extends Base<T> implements Closeable {
                private static final int SECRET = 20;
                public static final int LIMIT = SECRET * 2 + Config.SIZE;
                public static final String NAME = "a\\"é";
                public static final boolean READY = Engine.ready();
                /** @stub new Service<>(1) */
                public static final Service<String> SHARED = Engine.shared();
                private final Engine engine = new Engine();

                public Service(int size) { super(null, Engine.size(size)); }
                public Service(String... names) throws IOException { this(names.length); }
                public int count() { return engine.count(); }
                public char count(long overload) { return 'x'; }
                public Boolean flag() { return true; }
                public String text() { return "real"; }
                public Optional<T> first() { return engine.first(); }
                public OptionalInt number() { return OptionalInt.of(1); }
                public List<? extends T> list() { return null; }
                public SortedMap<String, T> map() { return null; }
                public Deque<T> queue() { return null; }
                public EnumSet<Mode> modes() { return null; }
                public IntStream ints() { return null; }
                public List<T>[][] grid() { return null; }
                public <E> E[] copy(E[] into) { return into; }
                public <E extends Exception> E pick(Class<? super E> type) throws E { return null; }
                /**
                 * Has a price.
                 * @stub if (1 < 2 && true) return BigDecimal.TEN; // ten
                 *     else return null;
                 * @return the price
                 */
                public BigDecimal price() { return engine.price(); }
                @Deprecated(since = "2") public native void poke();
                @Override public void close() { engine.stop(); }
                Engine internal() { return engine; }
                private class Hidden { Engine engine; }
                public class Inner { public Inner(T value) {} public T get() { return null; } }

                public enum Mode implements Runnable {
                    FAST(1) { public void run() {} public int speed() { return 2; } },
                    SLOW(2) { public void run() {} public int speed() { return 1; } };
                    Mode(int n) {}
                    public abstract int speed();
                }
                public record Point<N>(N x, int... rest) {
                    public Point { Engine.check(x); }
                    public Point(String text, List<N> all) { this(null, 1); }
                    public int sum() { return 9; }
                }
                public sealed interface Shape permits Circle, Square {
                    double SCALE = 1.5;
                    double area();
                    default String label() { return help(); }
                    static Shape unit() { return new Square(); }
                    private String help() { return "x"; }
                }
                public record Circle(double area) implements Shape {}
                private static final class Square implements Shape { public double area() { return 1; } }
                @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME)
                public @interface Marker { Mode[] modes() default {Mode.FAST}; Class<?> type() default String.class; }
                public static class Failure extends IOException { public Failure(String message) { super(message); } }
                public static class Source extends BufferedReader { public Source() { super(Engine.reader()); } }
                public static final class Util { private Util() {} public static long now() { return 1; } }
            }

            abstract class Base<T> {
                protected Base(T value, int size) {}
                public boolean inherited() { return true; }
            }

            class Unused { Engine engine; }
            """;

    private static final String CALLER = """
            import api.*;
            import java.util.*;

            public class Caller {
                @Service.Marker
                public static void main(String[] arguments) throws Exception {
                    try (Service<String> s = new Service<>("a", "b")) {
                        while (Service.READY) { s.poke(); }
                        switch (43) { case Service.LIMIT: break; default: throw new AssertionError(); }
                        s.queue().add("mutable");
                        Service.Mode.FAST.run();
                        System.out.print(Arrays.asList(Service.NAME.length(), Service.SHARED != null, s.count(), (int) s.count(1L), s.flag(), s.text(), s.first(), s.number(), s.list(), s.map(),
                            s.modes(), s.ints().count(), s.grid().length, s.copy(new String[3]).length, s.<RuntimeException>pick(Exception.class), s.price(), s.inherited(), s.new Inner("").get(),
                            Service.Mode.valueOf("SLOW").speed(), new Service.Point<>("x", 1, 2).x(), new Service.Point<>("x", List.of(1)).sum(), Service.Shape.unit(), new Service.Circle(2).label(),
                            Service.Shape.SCALE, new Service.Failure("kept").getMessage(), Service.Util.now()));
                    }
                }
            }
            """;

    @TempDir
    Path folder;

    @Test
    void aCallerCompilesAndRunsAgainstStubsThatHoldNoneOfTheRealCode() {
        Project project = new Project(folder).feature(SERVICE).main(CALLER);
        project.stubs.generatedSources(
                Map.of("api/Config.java", "package api; class Config { static final int SIZE = 3; }"));
        Map<String, String> stubs = project.generate().sources();
        assertThat(stubs).containsOnlyKeys("api/Service.java", "api/Base.java");
        assertThat(String.join("", stubs.values()))
                .doesNotContain("Engine", "SECRET", "Hidden", "\"real\"")
                .contains("@java.lang.Deprecated(since = \"2\")");

        assertThat(project.run("Caller"))
                .isEqualTo(
                        "[3, true, 0, 0, false, , Optional.empty, OptionalInt.empty, [], {}, [], 0, 0, 0, null, 10, false, null, 0, x, 0, null, , 1.5, kept, 0]");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "public static class Sub extends java.io.FileReader { public Sub() { super((java.io.File) null); } } public static class Odd extends Inner { public Odd(Service s) { s.super(); } } public class Inner {} | enclosing instance",
                "public int broken( | illegal start"
            })
    void whatCannotBeStubbedIsAnErrorWithItsPlace(String member, String reason) {
        assertThatThrownBy(() -> new Project(folder)
                        .feature("package api;\npublic class Service {\n" + member + "}\n")
                        .generate())
                .isInstanceOf(KconfigException.class)
                .hasMessageContainingAll("Service.java:3", reason);
    }

    @Test
    void anEmptyArrayOfATypeVariableHasTheClassThatAParameterTells() {
        Project project = new Project(folder).feature("""
                public class Make<E> {
                    public static <T> T[] of(Class<T> type) { return null; }
                    public static <T> T[] ofArray(Class<? extends T[]> type) { return null; }
                    public static <T> T[] by(java.util.function.IntFunction<T[]> maker) { return null; }
                    public static <T> T[][] grid(T[] row) { return null; }
                    public static <T> T[] row(T[][] grid) { return null; }
                    public static <T> T[] like(int count, T sample) { return null; }
                    public E[] all() { return null; }
                }
                """).main("""
                String[][] all = {Make.of(String.class), Make.ofArray(String[].class), Make.by(String[]::new),
                    Make.row(new String[1][1]), Make.like(1, "x"), new Make<String>().all()};
                String[][] grid = Make.grid(new String[1]);
                print(java.util.Arrays.deepToString(all), grid.length);
                """);
        assertThat(project.run()).isEqualTo("[[], [], [], [], [], null] 0");
        assertThat(project.log()).contains("Make.java:8", "all returns null").hasLineCount(1);
    }

    @Test
    void whatIsPackagePrivateIsStubbedIfItsPackageNamesIt() {
        Project project = new Project(folder)
                .feature("class Audit { Audit(int size) {} int count() { return 3; } int secret() { return 4; } }")
                .main("print(new Audit(1).count());");
        assertThat(project.run()).isEqualTo("0");
        assertThat(project.stub("Audit")).doesNotContain("secret");
    }

    @Test
    void aFileInAnotherLanguageIsNamedInAWarning() {
        Path kotlin = Tools.write(folder.resolve("feature/demo/Audit.kt"), "class Audit");
        Tools.write(folder.resolve("feature/demo/notes.txt"), "");
        Project project = new Project(folder);
        assertThat(project.generate().skipped()).containsExactly(kotlin);
        assertThat(project.log()).contains("Audit.kt: warning: only Java is stubbed");
    }

    @Test
    void membersThatLombokAddsAreStubbed() throws Exception {
        Project project = new Project(folder)
                .withLombok()
                .main("@lombok.AllArgsConstructor public class Base { private final int size; }")
                .feature("""
                        @lombok.Data @lombok.Builder @lombok.extern.java.Log
                        public class Entry { private final String who; private com.absent.Engine engine; @lombok.Singular private java.util.List<String> tags; }
                        """)
                .feature("@lombok.Value @lombok.With public class Point { int x; }")
                .feature("@lombok.experimental.SuperBuilder @lombok.Getter public class Animal { private int legs; }")
                .feature("@lombok.experimental.SuperBuilder public class Dog extends Animal { private String name; }")
                .feature("public class Sized extends Base { public Sized() { super(Integer.SIZE); } }")
                .main("""
                        new Sized();
                        print(Entry.builder().who("x").tag("y").build().getTags(), new Point(1).withX(2).getX(),
                            Dog.builder().legs(4).name("Rex").build().getLegs());
                        """);
        project.settings.nullObjects(true);
        assertThat(project.run()).isEqualTo("[] 0 0");
        assertThat(project.log()).contains("leaves out getEngine()");
    }

    @Test
    void lombokThatLeftWithTheFeatureIsAWarning() {
        Project project = new Project(folder).feature("@lombok.Data public class Entry { private int size; }");
        assertThat(project.log()).contains("Entry.java: warning: Lombok is not on the class path");
    }

    @Test
    void signaturesAreReadForTheBuildsRelease() {
        Project project = new Project(folder)
                .feature("public class Audit { public java.util.HexFormat format() { return null; } }");
        project.stubs.javacOptions(List.of("--release", "11"));
        assertThat(project.log()).contains("leaves out format(): it needs java.util.HexFormat");
        project.stubs.javacOptions(List.of("--release", "999"));
        assertThatThrownBy(project.stubs::generate).hasMessageContaining("release version 999");
    }

    @Test
    void anotherJdkReadsItsOwnSyntax() throws IOException {
        Project project = new Project(folder).feature("""
                public class Audit {
                    record P(int x) {}
                    public java.util.SequencedSet<String> all(Object o) { return o instanceof P(_) ? null : null; }
                    public com.absent.Engine engine() { return null; }
                }
                """);
        project.stubs.javaHome(Jdks.version25());
        assertThat(project.stub("Audit")).contains("java.util.SequencedSet<java.lang.String> all(");
        assertThat(project.log()).contains("Audit.java:4", "leaves out engine()");
    }

    @Test
    void statementsBeforeSuperDoNotChangeWhatIsHandedOn() throws IOException {
        Project project = new Project(folder).feature("""
                public class Refused extends RuntimeException {
                    public Refused(String text) { if (text == null) throw new Error("none"); super(text); }
                }
                """);
        project.stubs.javaHome(Jdks.version25());
        assertThat(project.stub("Refused")).contains("super(text);").doesNotContain("none");
    }

    @Test
    void javadocAcceptsTheTagOnceItIsDeclared() {
        Project project = new Project(folder).feature("""
                /** Counts. */
                public class Audit {
                    /** @stub {@code if (1 < 2 && true) { return -1; } else return 0;} */
                    public int count() { return 3; }
                }
                """).main("print(new Audit().count());");
        assertThat(project.run()).isEqualTo("-1");
        List<String> arguments = new ArrayList<>(List.of(
                "-quiet",
                "-Xdoclint:all,-missing",
                "-d",
                folder.resolve("site").toString(),
                folder.resolve("feature/Audit.java").toString()));
        assertThat(Project.tool("javadoc", arguments)).contains("unknown tag");
        arguments.addAll(List.of("-tag", "stub:X"));
        assertThat(Project.tool("javadoc", arguments)).isEmpty();
    }
}
