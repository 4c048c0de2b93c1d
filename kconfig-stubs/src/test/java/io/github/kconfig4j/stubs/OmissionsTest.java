package io.github.kconfig4j.stubs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.kconfig4j.diagnostic.KconfigException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OmissionsTest {
    private static final String AUDIT = """
            import com.absent.*;
            import java.util.*;
            @Managed(level = Level.HIGH)
            public class Audit extends Pool<String> implements Listener, AutoCloseable, Comparable<Engine> {
                public static final Engine ENGINE = null;
                public Audit(Engine engine) {} public Audit(String name) {} public Audit() { super(1); }
                public Engine engine() { return null; }
                public Map<String, ? extends Box<int[]>> boxes() { return null; }
                public <T extends Engine> void bounded(T value) {}
                public void log(Engine engine) {}
                public void log(String text) throws Failure, java.io.IOException, Refused {}
                @Override public int compareTo(Engine other) { return 1; }
                @Override public void close() {}
                @Marker(type = Engine.class) public int count() { return 3; }
                public static class Wrapper { public Wrapper(Engine engine) {} }
                public static class Refused extends Failure { public Refused(String text) { super(text); } }
                public record Row(String who, Engine engine, int size) { public Row(String who, int size) { this(who, null, size); } }
                public static class Holder<T extends Engine> { public T get() { return null; } }
                @FunctionalInterface public interface Hook { void on(Engine engine); }
                public @interface Marker { Class<?> type() default Engine.class; int size() default 1; }
                public abstract static class Base<T> implements java.util.function.Supplier<T>, Runnable {
                    public int size() { return 1; }
                    public void run() {}
                }
                public static class Derived extends Base<Engine> { public Engine get() { return null; } }
                public sealed interface Event permits OfAnotherFeature {}
            }
            """;

    @TempDir
    Path folder;

    @Test
    void whatNeedsATypeThatIsGoneIsLeftOutAndTheRestCompiles() {
        Project project = new Project(folder).feature(AUDIT).main("""
                try (Audit audit = new Audit("x")) {
                    audit.log("text");
                    Runnable derived = new Audit.Derived();
                    derived.run();
                    print(audit.count(), new Audit.Row("x", 2), new Audit.Holder<String>().get(), new Audit.Derived().size());
                } catch (Audit.Refused e) {
                    throw e;
                }
                """);
        assertThat(project.run()).isEqualTo("0 Row[who=x, size=2] null 0");
        assertThat(project.log())
                .contains(
                        "Audit.java:3: warning: the stub of Audit leaves out a supertype, and what it inherits from there: it needs Pool and Listener and Engine,",
                        "leaves out ENGINE: it needs Engine,",
                        "leaves out engine(): it needs Engine,",
                        "leaves out boxes(): it needs Box,",
                        "leaves out bounded(T)",
                        "Audit.java:10: warning: the stub of Audit leaves out log(Engine)",
                        "the stub of log(String) leaves out an exception: it needs Failure,",
                        "leaves out Wrapper(Engine)",
                        "the stub of Holder leaves out a bound",
                        "drops @Managed, @Marker, for a type that is not in the build");
        assertThat(project.stub("Audit")).contains("// the stub of Audit leaves out engine(): it needs Engine");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "new Audit().engine();",
                "Object o = Audit.ENGINE;",
                "new Audit.Wrapper(null);",
                "Runnable r = new Audit()::engine;"
            })
    void aUseOfWhatIsLeftOutIsAnErrorThatSaysWhy(String use) {
        assertThatThrownBy(new Project(folder).feature(AUDIT).main(use)::generate)
                .isInstanceOf(KconfigException.class)
                .hasMessageContainingAll("Main.java:1", "leaves out", "it needs Engine, which is not in the build");
    }

    @Test
    void aClassThatLosesAllItsConstructorsCanStillBeExtendedFromAnotherPackage() {
        Project project = new Project(folder)
                .feature("package base; public class Codec { protected Codec(com.absent.Engine engine) {} }")
                .feature("public class Json extends base.Codec { public Json() { super(null); } }")
                .main("print(new Json() instanceof Object);");
        assertThat(project.run()).isEqualTo("true");
    }

    @Test
    void aNamesakeInAnotherClassIsNoUse() {
        Project project = new Project(folder)
                .feature(AUDIT)
                .main("public class Car { int engine() { return 7; } }")
                .main("print(new Audit().count(), new Car().engine());");
        assertThat(project.run()).isEqualTo("0 7");
    }
}
