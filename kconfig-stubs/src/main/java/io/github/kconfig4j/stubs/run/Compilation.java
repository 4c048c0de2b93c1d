package io.github.kconfig4j.stubs.run;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import io.github.kconfig4j.stubs.job.Job;
import io.github.kconfig4j.stubs.job.Note;
import io.github.kconfig4j.stubs.survey.SourceFiles;
import io.github.kconfig4j.stubs.survey.Syntax;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;

/** One task of javac, which has parsed the features' sources and the remaining files that can reach them. */
final class Compilation implements Closeable {
    private static final String LOMBOK = "lombok.launch.AnnotationProcessorHider$AnnotationProcessor";
    private static final Pattern USES_LOMBOK = Pattern.compile("(?:@|\\bimport\\s+(?:static\\s+)?)lombok\\.");

    final JavacTask task;
    final List<Note> notes = new ArrayList<>();

    private final Job job;
    private final List<String> features;
    private final DiagnosticCollector<JavaFileObject> complaints = new DiagnosticCollector<>();
    private final StandardJavaFileManager files;
    private final Map<String, CompilationUnitTree> units = new HashMap<>();

    Compilation(Job job, List<String> features, List<String> remaining) throws IOException {
        JavaCompiler compiler = Syntax.compiler();
        this.job = job;
        this.features = features;
        files = compiler.getStandardFileManager(complaints, Locale.ROOT, Charset.forName(job.encoding()));
        // Sources on the class path are read on demand, and a module-info among them is left alone.
        files.setLocationFromPaths(
                StandardLocation.CLASS_PATH,
                Stream.concat(job.classPath().stream(), job.remaining().roots().stream())
                        .map(Path::of)
                        .filter(Files::exists)
                        .toList());
        List<String> sources =
                Stream.concat(features.stream(), remaining.stream()).toList();
        List<JavaFileObject> inputs = new ArrayList<>();
        files.getJavaFileObjectsFromStrings(sources).forEach(inputs::add);
        job.generated().forEach((path, text) -> inputs.add(inMemory(path, text)));
        for (Map.Entry<String, String> outline : job.remaining().kotlinTypes().entrySet()) {
            if (!hasClassFile(outline.getKey())) {
                inputs.add(inMemory(outline.getKey().replace('.', '/') + ".java", outline.getValue()));
            }
        }
        List<String> options = new ArrayList<>(job.javacOptions());
        options.addAll(processing(sources));
        options.addAll(List.of("-Xmaxerrs", "1000000"));
        try {
            task = (JavacTask) compiler.getTask(Writer.nullWriter(), files, complaints, options, null, inputs);
        } catch (IllegalArgumentException refused) {
            files.close();
            throw new IOException(javac() + " says: " + refused.getMessage(), refused);
        }
        task.parse().forEach(unit -> units.put(unit.getSourceFile().getName(), unit));
    }

    /** Leaves out the files that this task has not been given. */
    List<CompilationUnitTree> units(List<String> paths) {
        return paths.stream()
                .flatMap(path -> Stream.ofNullable(units.get(path)))
                .toList();
    }

    boolean hasClassFile(String topLevelType) {
        try {
            return files.getJavaFileForInput(StandardLocation.CLASS_PATH, topLevelType, JavaFileObject.Kind.CLASS)
                    != null;
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read the class path: " + e, e);
        }
    }

    List<Note> syntaxErrors() {
        return Syntax.errors(complaints);
    }

    /** Other errors than a processor's are expected: what the real code imports need not be on the class path. */
    boolean enter() {
        List<String> failures = new ArrayList<>();
        try {
            // The first question makes javac enter the declarations, and run Lombok.
            task.getElements().getTypeElement("java.lang.Object");
            complaints.getDiagnostics().stream()
                    .filter(each -> each.getCode().startsWith("compiler.err.proc."))
                    .filter(each -> !each.getCode().endsWith(".messager"))
                    .forEach(each -> failures.add(each.getMessage(Locale.ROOT)));
        } catch (RuntimeException | LinkageError e) {
            failures.add(String.valueOf(Objects.requireNonNullElse(e.getCause(), e)));
        }
        failures.forEach(reason -> notes.add(
                new Note(Note.Level.ERROR, features.get(0), 0, javac() + " cannot read the feature: " + reason)));
        return failures.isEmpty();
    }

    private static String javac() {
        return "the javac of JDK " + Runtime.version().feature();
    }

    /** Lombok is the one processor that runs, since it alone adds members to the classes that it is given. */
    private List<String> processing(List<String> sources) throws IOException {
        List<String> users = sources.stream()
                .filter(file -> USES_LOMBOK
                        .matcher(SourceFiles.text(Path.of(file), Charset.forName(job.encoding())))
                        .find())
                .toList();
        Optional<Path> jar = users.isEmpty()
                ? Optional.empty()
                : job.classPath().stream()
                        .map(Path::of)
                        .filter(Compilation::isLombok)
                        .findFirst();
        if (jar.isPresent()) {
            files.setLocationFromPaths(StandardLocation.ANNOTATION_PROCESSOR_PATH, List.of(jar.get()));
            // By default, two modules' classes of one name would keep Lombok from running.
            return List.of("-processor", LOMBOK, "-implicit:none", "--should-stop=ifError=FLOW");
        }
        users.stream()
                .filter(features::contains)
                .forEach(file -> notes.add(new Note(
                        Note.Level.WARNING,
                        file,
                        0,
                        "Lombok is not on the class path while the feature is off, so the stub lacks the members"
                                + " that it adds; keep Lombok out of the feature's dependencies")));
        return List.of("-proc:none");
    }

    private static boolean isLombok(Path entry) {
        try (ZipFile jar = new ZipFile(entry.toFile())) {
            return jar.getEntry(LOMBOK.replace('.', '/') + ".class") != null;
        } catch (IOException notAJar) {
            return false;
        }
    }

    private static JavaFileObject inMemory(String path, String text) {
        return new SimpleJavaFileObject(URI.create("memory:/").resolve(path), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return text;
            }
        };
    }

    @Override
    public void close() throws IOException {
        files.close();
    }
}
