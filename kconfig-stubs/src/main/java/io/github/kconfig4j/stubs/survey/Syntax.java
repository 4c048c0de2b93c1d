package io.github.kconfig4j.stubs.survey;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import io.github.kconfig4j.stubs.job.Note;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiConsumer;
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

    /** The reader also learns whether the file was free of errors. */
    public static void parse(List<Path> files, Charset encoding, BiConsumer<CompilationUnitTree, Boolean> reader) {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        for (int start = 0; start < files.size(); start += FILES_PER_TASK) {
            DiagnosticCollector<JavaFileObject> complaints = new DiagnosticCollector<>();
            try (StandardJavaFileManager manager =
                    compiler.getStandardFileManager(ignored -> {}, Locale.ROOT, encoding)) {
                JavacTask task = (JavacTask) compiler.getTask(
                        Writer.nullWriter(),
                        manager,
                        complaints,
                        List.of("-proc:none", "-Xmaxerrs", "1000000"),
                        null,
                        manager.getJavaFileObjectsFromPaths(
                                files.subList(start, Math.min(files.size(), start + FILES_PER_TASK))));
                Iterable<? extends CompilationUnitTree> units = task.parse();
                Set<String> broken = errors(complaints).stream().map(Note::file).collect(Collectors.toSet());
                units.forEach(unit -> reader.accept(
                        unit, !broken.contains(unit.getSourceFile().getName())));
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
