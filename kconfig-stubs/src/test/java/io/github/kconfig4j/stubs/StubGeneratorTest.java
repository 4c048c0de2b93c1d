package io.github.kconfig4j.stubs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.testkit.Tools;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StubGeneratorTest {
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

    private Map<String, String> stubs(String source) {
        return StubGenerator.generate(
                List.of(Tools.write(folder.resolve("feature/api/Service.java"), source)),
                Map.of("api/Config.java", "package api; class Config { static final int SIZE = 3; }"),
                List.of(),
                UTF_8);
    }

    @Test
    void aCallerCompilesAndRunsAgainstStubsThatHoldNoneOfTheRealCode() {
        Map<String, String> stubs = stubs(SERVICE);
        assertThat(stubs).containsOnlyKeys("api/Service.java", "api/Base.java");
        assertThat(String.join("", stubs.values()))
                .doesNotContain("Engine", "SECRET", "Hidden", "\"real\"")
                .contains("@java.lang.Deprecated(since = \"2\")");

        List<String> arguments = new ArrayList<>(List.of(
                "-proc:none",
                "-Xlint:all,-deprecation",
                "-Werror",
                "-d",
                folder.resolve("classes").toString(),
                Tools.write(folder.resolve("Caller.java"), CALLER).toString()));
        stubs.forEach((name, text) -> arguments.add(
                Tools.write(folder.resolve("stubs").resolve(name), text).toString()));
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, errors, arguments.toArray(String[]::new)))
                .as(() -> errors.toString(UTF_8))
                .isZero();
        assertThat(Tools.java(folder, "classes", "Caller"))
                .isEqualTo(
                        "[3, true, 0, 0, false, , Optional.empty, OptionalInt.empty, [], {}, [], 0, 0, 0, null, 10, false, null, 0, x, 0, null, , 1.5, kept, 0]");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "public com.absent.Engine engine() { return null; } | not on the compile class path",
                "public <E> E[] all() { return null; } | give it a @stub tag",
                "public static class Sub extends java.io.FileReader { public Sub() { super((java.io.File) null); } } public static class Odd extends Inner { public Odd(Service s) { s.super(); } } public class Inner {} | enclosing instance",
                "public int broken( | illegal start"
            })
    void whatCannotBeStubbedIsAnErrorWithItsPlace(String member, String reason) {
        assertThatThrownBy(() -> stubs("package api;\npublic class Service {\n" + member + "}\n"))
                .isInstanceOf(KconfigException.class)
                .hasMessageContainingAll("Service.java:3", reason);
    }
}
