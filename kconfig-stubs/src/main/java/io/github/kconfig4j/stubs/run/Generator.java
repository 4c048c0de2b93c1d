package io.github.kconfig4j.stubs.run;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import io.github.kconfig4j.stubs.job.Job;
import io.github.kconfig4j.stubs.job.Note;
import io.github.kconfig4j.stubs.job.Outcome;
import io.github.kconfig4j.stubs.model.FeatureSources;
import io.github.kconfig4j.stubs.model.Guess;
import io.github.kconfig4j.stubs.model.Handovers;
import io.github.kconfig4j.stubs.model.RemainingCode;
import io.github.kconfig4j.stubs.survey.Cache;
import io.github.kconfig4j.stubs.survey.SourceFiles;
import io.github.kconfig4j.stubs.survey.Syntax;
import io.github.kconfig4j.stubs.write.StubWriter;
import java.io.IOException;
import java.io.Writer;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.*;
import java.util.ServiceLoader;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import javax.lang.model.element.TypeElement;
import javax.tools.*;

/** Has javac read the features' sources, and writes a stub for each type that is kept. */
public final class Generator {
    private static final String LOMBOK = "lombok.launch.AnnotationProcessorHider$AnnotationProcessor";
    private static final Pattern USES_LOMBOK = Pattern.compile("(?:@|\\bimport\\s+(?:static\\s+)?)lombok\\.");

    private final Job job;
    private final JavaCompiler compiler;
    private final Map<Path, Job.Feature> sources = new LinkedHashMap<>();
    private final List<Note> notes = new ArrayList<>();
    private final List<String> skipped = new ArrayList<>();

    private Generator(Job job, JavaCompiler compiler) {
        this.job = job;
        this.compiler = compiler;
    }

    public static Outcome run(Job job) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new IOException("they need a JDK, not a bare run-time");
        }
        Generator generator = new Generator(job, compiler);
        generator.findSources();
        Map<String, String> stubs = generator.sources.isEmpty() ? Map.of() : generator.stubs();
        return new Outcome(stubs, generator.notes, generator.skipped);
    }

    private void findSources() throws IOException {
        for (Job.Feature feature : job.features()) {
            files(feature.folders(), SourceFiles::declaresJavaTypes).forEach(file -> sources.put(file, feature));
            for (Path file : files(feature.folders(), SourceFiles::isOfAnotherLanguage)) {
                skipped.add(file.toString());
                notes.add(new Note(
                        Note.Level.WARNING,
                        file.toString(),
                        0,
                        "only Java is stubbed, so what this file declares is missing while its feature is off;"
                                + " give the feature an interface in Java, or guard its callers"));
            }
        }
    }

    private Map<String, String> stubs() throws IOException {
        RemainingCode remaining = new RemainingCode();
        List<Path> own = files(job.sourcePath(), SourceFiles::declaresJavaTypes).stream()
                .filter(file -> !isReplaced(file))
                .toList();
        try (StandardJavaFileManager files = fileManager(ignored -> {})) {
            List<Path> all = Stream.concat(own.stream(), files(job.callers(), SourceFiles::declaresJavaTypes).stream())
                    .filter(file -> !sources.containsKey(file))
                    .distinct()
                    .toList();
            if (!all.isEmpty()) {
                DiagnosticCollector<JavaFileObject> complaints = new DiagnosticCollector<>();
                task(files, complaints, List.of("-proc:none"), files.getJavaFileObjectsFromPaths(all))
                        .parse()
                        .forEach(remaining::read);
                // The compiler will tell of these, if the build compiles them at all.
                Set<String> broken = new HashSet<>();
                Syntax.errors(complaints).forEach(error -> broken.add(error.file()));
                own = own.stream()
                        .filter(file -> !broken.contains(file.toString()))
                        .toList();
            }
        }
        for (List<String> folders : List.of(job.sourcePath(), job.callers())) {
            for (Path file : files(folders, SourceFiles::isOfAnotherLanguage)) {
                remaining.readOtherLanguage(SourceFiles.text(file, Charset.forName(job.encoding())));
            }
        }
        return stubs(remaining, companions(own, remaining));
    }

    private boolean isReplaced(Path file) {
        return sources.containsKey(file) || job.generated().keySet().stream().anyMatch(file::endsWith);
    }

    /** The remaining files that javac must be handed: those that may use a stub, and those that Lombok adds to. */
    private List<Path> companions(List<Path> own, RemainingCode remaining) {
        Set<String> names = new HashSet<>(Set.of("lombok"));
        sources.keySet().forEach(file -> names.add(file.toFile().getName().replace(".java", "")));
        return own.stream()
                .filter(file -> !Collections.disjoint(remaining.wordsOf(file), names))
                .toList();
    }

    private Map<String, String> stubs(RemainingCode remaining, List<Path> companions) throws IOException {
        DiagnosticCollector<JavaFileObject> complaints = new DiagnosticCollector<>();
        try (StandardJavaFileManager files = fileManager(complaints)) {
            // Sources on the class path are read on demand, and a module-info among them is left alone.
            List<Path> context = Stream.concat(job.sourcePath().stream(), job.classPath().stream())
                    .map(Path::of)
                    .filter(Files::exists)
                    .toList();
            files.setLocationFromPaths(StandardLocation.CLASS_PATH, context);
            List<JavaFileObject> inputs = new ArrayList<>();
            files.getJavaFileObjectsFromPaths(sources.keySet()).forEach(inputs::add);
            files.getJavaFileObjectsFromPaths(companions).forEach(inputs::add);
            job.generated().forEach((path, text) -> inputs.add(inMemory(path, text)));
            JavacTask task = task(files, complaints, processing(files, context, companions), inputs);
            List<CompilationUnitTree> units = new ArrayList<>();
            task.parse().forEach(units::add);
            if (notes.addAll(Syntax.errors(complaints)) || !enter(task, complaints)) {
                return Map.of();
            }
            Map<CompilationUnitTree, Job.Feature> stubbed = new LinkedHashMap<>();
            Iterator<CompilationUnitTree> next = units.iterator();
            sources.values().forEach(feature -> stubbed.put(next.next(), feature));
            FeatureSources feature = new FeatureSources(
                    task,
                    stubbed,
                    remaining,
                    context,
                    known -> ServiceLoader.load(Guess.Maker.class, Guess.class.getClassLoader())
                            .findFirst()
                            .orElseThrow()
                            .about(known, job, new Cache()));
            Map<String, String> stubs = write(feature);
            List<CompilationUnitTree> users = units.subList(sources.size(), sources.size() + companions.size());
            feature.omissions.refuseUses(users);
            Handovers.check(feature, users);
            feature.roles.guess().review(users);
            notes.addAll(feature.roles.unmatchedNames(job.features()));
            notes.addAll(feature.notes);
            return stubs;
        }
    }

    /** Other errors than a processor's are expected: what the real code imports need not be on the class path. */
    private boolean enter(JavacTask task, DiagnosticCollector<JavaFileObject> complaints) {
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
        failures.forEach(reason -> notes.add(new Note(
                Note.Level.ERROR,
                sources.keySet().iterator().next().toString(),
                0,
                "the javac of JDK " + Runtime.version().feature() + " cannot read the feature: " + reason)));
        return failures.isEmpty();
    }

    private static Map<String, String> write(FeatureSources feature) {
        Map<String, String> stubs = new TreeMap<>();
        // Writing a type can show that it needs others, even ones nested in a type already written.
        for (int known = -1; known < feature.demands(); ) {
            known = feature.demands();
            feature.notes.clear();
            for (TypeElement type : feature.topLevelTypes()) {
                if (feature.isKept(type)) {
                    stubs.put(
                            type.getQualifiedName().toString().replace('.', '/') + ".java",
                            new StubWriter(feature).file(type));
                }
            }
        }
        return stubs;
    }

    /** Lombok is the one processor that runs, since it alone adds members to the classes that it is given. */
    private List<String> processing(StandardJavaFileManager files, List<Path> context, List<Path> companions)
            throws IOException {
        for (Path file :
                Stream.concat(sources.keySet().stream(), companions.stream()).toList()) {
            if (USES_LOMBOK
                    .matcher(SourceFiles.text(file, Charset.forName(job.encoding())))
                    .find()) {
                Optional<Path> jar =
                        context.stream().filter(Generator::isLombok).findFirst();
                if (jar.isPresent()) {
                    files.setLocationFromPaths(StandardLocation.ANNOTATION_PROCESSOR_PATH, List.of(jar.get()));
                    return List.of("-processor", LOMBOK, "-implicit:none");
                } else if (sources.containsKey(file)) {
                    notes.add(new Note(
                            Note.Level.WARNING,
                            file.toString(),
                            0,
                            "Lombok is not on the class path while the feature is off, so the stub lacks the members"
                                    + " that it adds; keep Lombok out of the feature's dependencies"));
                }
            }
        }
        return List.of("-proc:none");
    }

    private static boolean isLombok(Path entry) {
        try (ZipFile jar = new ZipFile(entry.toFile())) {
            return jar.getEntry(LOMBOK.replace('.', '/') + ".class") != null;
        } catch (IOException notAJar) {
            return false;
        }
    }

    private StandardJavaFileManager fileManager(DiagnosticListener<JavaFileObject> complaints) {
        return compiler.getStandardFileManager(complaints, Locale.ROOT, Charset.forName(job.encoding()));
    }

    private JavacTask task(
            JavaFileManager files,
            DiagnosticListener<JavaFileObject> complaints,
            List<String> processing,
            Iterable<? extends JavaFileObject> inputs)
            throws IOException {
        List<String> options = new ArrayList<>(job.javacOptions());
        options.addAll(processing);
        options.addAll(List.of("-Xmaxerrs", "1000000"));
        try {
            return (JavacTask) compiler.getTask(Writer.nullWriter(), files, complaints, options, null, inputs);
        } catch (IllegalArgumentException refused) {
            throw new IOException(
                    "the javac of JDK " + Runtime.version().feature() + " says: " + refused.getMessage(), refused);
        }
    }

    private static List<Path> files(List<String> folders, Predicate<Path> isWanted) {
        return SourceFiles.in(folders.stream().map(Path::of).toList()).stream()
                .filter(isWanted)
                .toList();
    }

    private static JavaFileObject inMemory(String path, String text) {
        return new SimpleJavaFileObject(URI.create("memory:/").resolve(path), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return text;
            }
        };
    }
}
