package io.github.kconfig4j.stubs.survey;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import io.github.kconfig4j.stubs.job.Note;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Parses Java files with the running JDK's javac, and resolves no name. */
public final class Syntax {
    /** javac holds the trees of a task until it ends. */
    private static final int FILES_PER_TASK = 500;

    private Syntax() {}

    /** One file. It is whole if it is free of errors. */
    public record Parsed(CompilationUnitTree unit, boolean isWhole, SourcePositions positions) {}

    /** Returns the running JDK's compiler. */
    public static JavaCompiler compiler() throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new IOException("that needs a JDK, not a bare run-time");
        }
        return compiler;
    }

    public static void parse(List<Path> files, Charset encoding, Consumer<Parsed> reader) {
        for (int start = 0; start < files.size(); start += FILES_PER_TASK) {
            DiagnosticCollector<JavaFileObject> complaints = new DiagnosticCollector<>();
            try (StandardJavaFileManager manager =
                    compiler().getStandardFileManager(ignored -> {}, Locale.ROOT, encoding)) {
                JavacTask task = (JavacTask) compiler()
                        .getTask(
                                Writer.nullWriter(),
                                manager,
                                complaints,
                                List.of("-proc:none", "-Xmaxerrs", "1000000"),
                                null,
                                manager.getJavaFileObjectsFromPaths(
                                        files.subList(start, Math.min(files.size(), start + FILES_PER_TASK))));
                Iterable<? extends CompilationUnitTree> units = task.parse();
                Set<String> broken = errors(complaints).stream().map(Note::file).collect(Collectors.toSet());
                SourcePositions positions = Trees.instance(task).getSourcePositions();
                units.forEach(unit -> reader.accept(
                        new Parsed(unit, !broken.contains(unit.getSourceFile().getName()), positions)));
            } catch (IOException e) {
                throw new UncheckedIOException("cannot read the sources: " + e, e);
            }
        }
    }

    public static List<Note> errors(DiagnosticCollector<JavaFileObject> complaints) {
        return complaints.getDiagnostics().stream()
                .filter(each -> each.getKind() == Diagnostic.Kind.ERROR && each.getSource() != null)
                .map(each -> new Note(
                        Note.Level.ERROR,
                        each.getSource().getName(),
                        (int) each.getLineNumber(),
                        each.getMessage(Locale.ROOT)))
                .toList();
    }
}
