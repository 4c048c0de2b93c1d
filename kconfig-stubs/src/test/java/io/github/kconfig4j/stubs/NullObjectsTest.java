package io.github.kconfig4j.stubs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NullObjectsTest {
    private static final String AUDIT = """
            package audit;
            import java.util.*;
            import java.util.concurrent.*;
            public final class Audit {
                public static final Audit INSTANCE = new Audit("main");
                private Audit(String name) {}
                public static Audit get() { return INSTANCE; }
                public static Audit open(String audit) { return INSTANCE; }
                public Audit tag(String text) { return this; }
                public Span<String> span() { return null; }
                public other.Store store() { return null; }
                public Port port() { return null; }
                public Runnable task() { return null; }
                public Level level() { return null; }
                public Line line() { return null; }
                public Task work() { return null; }
                public Source source() { return null; }
                public @Nullable Audit parent() { return null; }
                public CompletableFuture<Void> flush() { return null; }
                public CompletionStage<? extends List<String>> names() { return null; }
                public Future<Audit> later() { return null; }
                public ScheduledFuture<?> timer() { return null; }
                public Promise promise() { return null; }
                public interface Span<T> extends AutoCloseable, Mapper<List<T>> { Span<T> child(); void close(); }
                public interface Mapper<E> { <T extends Number> E map(T number, E other); }
                public enum Level { LOW, HIGH; public final Level next = null; }
                public class Line { public final Line next = null; public final Level level = null; }
                public abstract static class Task { protected Task(int size) throws Exception {} public abstract Audit owner(); }
                public static class Source extends java.io.BufferedReader { Source() { super(new java.io.StringReader("")); } }
                public static class Promise extends CompletableFuture<String> {}
                public @interface Nullable {}
            }
            """;

    @TempDir
    Path folder;

    private Project audit() {
        return new Project(folder)
                .feature(AUDIT)
                .feature("package other; public class Store { private Store() {} public long size() { return 1; } }")
                .main("package audit; public interface Port { String name(); }");
    }

    @Test
    void callersNeedNoConditions() {
        Project project = audit().forJava8().main("""
                audit.Audit a = audit.Audit.open("x");
                try (audit.Audit.Span<String> span = a.tag("y").span().child()) { print(span.map(1, null)); }
                a.task().run();
                print(audit.Audit.INSTANCE.flush().join(), a.names().toCompletableFuture().join(), a.later().get().store().size(),
                    a.timer().isDone(), a.promise().join(), a.port().name().length(), a.level(), a.line().level, a.line().next,
                    a.work().owner() != null, a.tag("z") == a, audit.Audit.get() == audit.Audit.get(), a.parent(), a.source());
                """);
        project.settings.nullObjects(true);
        assertThat(project.run()).isEqualTo("[] null [] 0 true null 0 LOW LOW null true true true null null");
    }

    @Test
    void withoutThemResultsAreNull() {
        assertThat(audit().main("print(audit.Audit.INSTANCE, audit.Audit.open(\"x\"));")
                        .run())
                .isEqualTo("null null");
    }

    @Test
    void recordsAndSealedTypesHaveInstancesEvenIfTheyHoldThemselves() {
        Project project = new Project(folder)
                .feature("""
                public sealed interface Tree permits Tree.Pair, Tree.Leaf {
                    Tree EMPTY = new Leaf(0, null);
                    static Leaf leaf() { return null; }
                    static Box<String> box() { return null; }
                    record Pair(Tree left, Leaf right) implements Tree { public Pair(String a, String b) { this((Tree) null, null); } }
                    record Leaf(int size, java.util.List<String> names) implements Tree {}
                    record Box<T extends CharSequence>(T value, T[] more, java.util.concurrent.Future<Leaf> leaf) {}
                }
                """)
                .main("print(Tree.EMPTY, Tree.leaf(), Tree.box().value(), Tree.box().leaf().get());");
        project.settings.nullObjects(true);
        assertThat(project.run())
                .isEqualTo(
                        "Pair[left=null, right=Leaf[size=0, names=[]]] Leaf[size=0, names=[]] null Leaf[size=0, names=[]]");
    }
}
