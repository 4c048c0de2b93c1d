package io.github.kconfig4j.proof.javac;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import io.github.kconfig4j.stubs.run.OtherJdk;
import io.github.kconfig4j.stubs.survey.Cache;
import io.github.kconfig4j.stubs.survey.Syntax;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/**
 * One run of javac, as far as it finds errors. It writes nothing.
 *
 * @param files the files that it judges
 * @param given further sources that it reads in any case
 * @param onDemand the sources that it reads if it needs them
 * @param varying the types whose declarations differ between configurations
 * @param lombok the jar of Lombok, if that is to run
 */
public record Compiling(
        List<String> files,
        List<JavaText> given,
        List<JavaText> onDemand,
        List<String> classPath,
        Set<String> varying,
        String encoding,
        List<String> options,
        @Nullable String lombok)
        implements OtherJdk.Work<Compiling.Result> {

    /** Only a class of this name makes a jar Lombok's. */
    public static final String LOMBOK = "lombok.launch.AnnotationProcessorHider";

    /**
     * What javac found.
     *
     * @param problems the errors of all sources, by their paths
     * @param shapes the declarations of the varying types that the files use
     */
    public record Result(
            Map<String, Uses> uses, Map<String, List<Problem>> problems, Map<String, Set<Declaration>> shapes)
            implements Serializable {}

    @Override
    public Result run(Cache cache) throws IOException {
        DiagnosticCollector<JavaFileObject> complaints = new DiagnosticCollector<>();
        try (StandardJavaFileManager disk =
                Syntax.compiler().getStandardFileManager(complaints, Locale.ROOT, Charset.forName(encoding))) {
            disk.setLocationFromPaths(
                    StandardLocation.CLASS_PATH,
                    classPath.stream().map(Path::of).toList());
            List<JavaFileObject> inputs = new ArrayList<>();
            disk.getJavaFileObjectsFromStrings(files).forEach(inputs::add);
            given.forEach(text -> inputs.add(MemoryFiles.of(text)));
            List<String> all = new ArrayList<>(options);
            all.addAll(List.of(
                    "-Xmaxerrs",
                    "1000000",
                    "--should-stop=ifError=FLOW",
                    "-Xprefer:source",
                    "-implicit:none",
                    "-Xlint:none"));
            all.addAll(lombok == null ? List.of("-proc:none") : List.of());
            try {
                JavacTask task = (JavacTask) Syntax.compiler()
                        .getTask(Writer.nullWriter(), new MemoryFiles(disk, onDemand), complaints, all, null, inputs);
                if (lombok != null) {
                    task.setProcessors(List.of(processor(Path.of(lombok), cache)));
                }
                Iterable<? extends CompilationUnitTree> units = task.parse();
                task.analyze();
                return read(task, units, problems(complaints));
            } catch (IllegalArgumentException | IllegalStateException | ReflectiveOperationException | LinkageError e) {
                throw new IOException(failure(Objects.requireNonNullElse(e.getCause(), e)), e);
            }
        }
    }

    private String failure(Object reason) {
        return "the javac of JDK " + Runtime.version().feature() + " fails"
                + (lombok == null ? "" : " with " + Path.of(lombok).getFileName()) + ": " + reason;
    }

    /** Loading Lombok takes longer than most runs, so a build does that once. */
    private static Processor processor(Path jar, Cache cache) throws ReflectiveOperationException {
        return cache.of(jar, ClassLoader.class, Compiling::loaderOf)
                .loadClass(LOMBOK + "$AnnotationProcessor")
                .asSubclass(Processor.class)
                .getConstructor()
                .newInstance();
    }

    private static ClassLoader loaderOf(Path jar) {
        try {
            return new URLClassLoader(new URL[] {jar.toUri().toURL()}, ClassLoader.getSystemClassLoader());
        } catch (MalformedURLException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Map<String, List<Problem>> problems(DiagnosticCollector<JavaFileObject> complaints) throws IOException {
        Map<String, List<Problem>> problems = new HashMap<>();
        for (Diagnostic<? extends JavaFileObject> each : complaints.getDiagnostics()) {
            if (each.getKind() == Diagnostic.Kind.ERROR && each.getSource() == null) {
                throw new IOException(failure(each.getMessage(Locale.ROOT)));
            } else if (each.getKind() == Diagnostic.Kind.ERROR) {
                problems.computeIfAbsent(each.getSource().getName(), unused -> new ArrayList<>())
                        .add(Problem.of(each));
            }
        }
        return problems;
    }

    private Result read(
            JavacTask task, Iterable<? extends CompilationUnitTree> units, Map<String, List<Problem>> problems) {
        Set<String> judged = new HashSet<>(files);
        TypeTable table = new TypeTable(task.getElements());
        Map<String, Uses> uses = new HashMap<>();
        for (CompilationUnitTree unit : units) {
            String file = unit.getSourceFile().getName();
            if (judged.contains(file)) {
                uses.put(
                        file,
                        new UseScanner(Trees.instance(task), table, unit)
                                .uses(problems.getOrDefault(file, List.of()), varying));
            }
        }
        return new Result(uses, problems, table.shapesOf(varying));
    }
}
