package io.github.kconfig4j.stubs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FailingTest {
    private static final String TRY = """
            public class Try {
                interface Action { void run() throws Exception; }
                static String of(Action action) throws Exception {
                    try { action.run(); return "ran"; } catch (UnsupportedOperationException e) { return e.getMessage(); }
                }
            }
            """;

    @TempDir
    Path folder;

    private Project project;

    @BeforeEach
    void failing() {
        project = new Project(folder).main(TRY);
        project.settings.failing("ZIP && MODE = \"x\\y\"");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void methodsAndConstructorsThrowBeforeASuperclassCanRefuseTheirArguments(boolean onlyUsed) {
        project.feature("""
                        public class Unpacker extends java.util.zip.InflaterInputStream {
                            public static final int LEVEL = 3;
                            public Unpacker(java.io.InputStream in) { super(in); }
                            public Unpacker() { super(System.in); }
                            public static int size() { return 1; }
                            /** @stub return false; */ public static boolean isThere() { return true; }
                            public record Entry(int size) {}
                            public enum Mode implements Runnable { FAST { public void run() {} }; public String toString() { return "f"; } }
                            public interface Hook { default void on() {} }
                        }
                        """).main("""
                        for (Try.Action each : new Try.Action[] {() -> new Unpacker(null), Unpacker::new, Unpacker::size, () -> new Unpacker.Entry(1),
                                Unpacker.Mode.FAST::run, new Unpacker.Hook() {}::on}) {
                            print(Try.of(each).replace(" is not in this edition: it needs ZIP && MODE = \\"x\\\\y\\"", "!"));
                        }
                        print(Unpacker.LEVEL, Unpacker.isThere(), Try.of(Unpacker.Mode.FAST::toString));
                        """);
        project.settings.onlyUsed(onlyUsed);
        assertThat(project.run())
                .isEqualTo("Unpacker! Unpacker! Unpacker! Unpacker.Entry! Unpacker.Mode! Unpacker.Hook! 3 false ran");
    }

    @Test
    void aBeanCanBeMadeAndFailsWhenItIsCalled() {
        project.onlyUsed()
                .withFramework()
                .feature("public class Base { public Base(String name) {} }")
                .feature(
                        "@fw.Component public class Export extends Base { public Export() { super(\"x\"); } public void run() {} public int hashCode() { return 1; } }")
                .main(
                        "Export bean = new Export(); print(bean.hashCode(), Try.of(bean::run).startsWith(\"Export is not\"), Try.of(() -> new Base(\"y\")).startsWith(\"Base\"));");
        project.settings.beans(List.of("Export"));
        assertThat(project.run()).isEqualTo("0 true true");
    }

    @Test
    void aLiveClassThatAFrameworkMayMakeGetsAWarning() {
        project.withFramework().feature("@fw.Component public class Row {}");
        project.settings.live(List.of("Row"));
        assertThat(project.log()).contains("warning: the stub of Row keeps @Component, so a framework may make one");
    }

    @Test
    void itCannotBeCombinedWithNullObjects() {
        project.settings.nullObjects(true);
        assertThatThrownBy(project::generate).isInstanceOf(IllegalStateException.class);
    }
}
