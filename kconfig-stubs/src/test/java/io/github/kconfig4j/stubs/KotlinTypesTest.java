package io.github.kconfig4j.stubs;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.kconfig4j.testkit.Tools;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Java twins of the Kotlin classes take the place of Kotlin's compiler. */
class KotlinTypesTest {
    @TempDir
    Path folder;

    private Project project;

    @BeforeEach
    void kotlin() {
        project = new Project(folder);
        Tools.write(folder.resolve("main/Model.kt"), """
                package k
                // class Commented
                data class Note(val text: String = "class Quoted {") { class Line; inner class Mark }
                class Box<in A, B : Map<A, (Int, Int) -> Unit>>(val type: Any = Note::class) {
                    fun open() { class Local }
                    enum class Kind { A }
                }
                fun interface Port { fun send(note: Note): Int }
                open class Base(val size: Int)
                """);
    }

    private String run() {
        project.generate();
        return project.library(
                        "package k; public class Note { public static class Line {} public class Mark {} }",
                        "package k; public class Box<A, B> { public enum Kind { A } }",
                        "package k; public interface Port { int send(Note note); }",
                        "package k; public class Base { public final int size; public Base(int size) { this.size = size; } }")
                .run();
    }

    @Test
    void aSignatureMayNameThem() {
        project.feature("""
                import k.*;
                public class Export {
                    public static String of(Note note, Note.Line line, Note.Mark mark, Box<String, ?> box, Box.Kind kind) { return "real"; }
                    public static Port port() { return null; }
                    public void absent(Commented a) {}
                    public void absent(Quoted a, int b) {}
                    public void local(Box.Local a) {}
                }
                """).main("print(Export.of(null, null, null, null, null).length(), Export.port());");
        project.settings.nullObjects(true);
        assertThat(run()).isEqualTo("0 null");
        assertThat(project.log())
                .contains("absent(Commented)", "absent(Quoted, int)", "local(Box.Local)")
                .hasLineCount(3);
    }

    @Test
    void oneIsASupertypeWhereTheStubCanDoAsTheRealClassDoes() {
        project.feature(
                        "public class Sized extends k.Base implements k.Port { public Sized(int size) { super(size); } public int send(k.Note note) { return 1; } }")
                .feature("public class Hidden extends k.Base { private Hidden(int size) { super(size); } }")
                .feature("public class Computed extends k.Base { public Computed(int size) { super(size + 1); } }")
                .main(
                        "k.Port port = new Sized(1); print(port.send(null), new Sized(8).size, Hidden.class.getSuperclass(), Computed.class.getSuperclass());");
        assertThat(run()).isEqualTo("0 8 class k.Base class java.lang.Object");
        assertThat(project.log())
                .contains("Computed leaves out its Kotlin supertype Base")
                .hasLineCount(1);
    }
}
