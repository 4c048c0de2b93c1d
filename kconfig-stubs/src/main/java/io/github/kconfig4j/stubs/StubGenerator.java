package io.github.kconfig4j.stubs;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.diagnostic.Location;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import javax.lang.model.element.*;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Has javac read a feature's sources, and writes a stub for each public type and each type that those need. */
public final class StubGenerator {
    private StubGenerator() {}

    /**
     * Returns the stubs' sources by their paths from a source root.
     *
     * @param generated further sources by path, which are read but not stubbed
     * @param context the jars, class folders and source folders that signatures may use
     */
    public static Map<String, String> generate(
            List<Path> sources, Map<String, String> generated, List<Path> context, Charset encoding) {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (sources.isEmpty()) {
            return Map.of();
        } else if (compiler == null) {
            throw new KconfigException(Diagnostic.error(
                    "stub", Location.of("pom.xml"), "stubs need Maven to run on a JDK, not a bare run-time"));
        }
        DiagnosticCollector<JavaFileObject> complaints = new DiagnosticCollector<>();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(complaints, Locale.ROOT, encoding)) {
            // Sources on the class path are read on demand, and a module-info among them is left alone.
            files.setLocationFromPaths(
                    StandardLocation.CLASS_PATH,
                    context.stream().filter(Files::exists).toList());
            List<JavaFileObject> inputs = new ArrayList<>();
            files.getJavaFileObjectsFromPaths(sources).forEach(inputs::add);
            generated.forEach((path, text) -> inputs.add(inMemory(path, text)));
            JavacTask task = (JavacTask)
                    compiler.getTask(new StringWriter(), files, complaints, List.of("-proc:none"), null, inputs);
            List<CompilationUnitTree> units = new ArrayList<>();
            task.parse().forEach(units::add);
            refuseSyntaxErrors(complaints);
            // Errors from here on are expected: what the real code imports need not be on the class path.
            task.analyze();
            return stubs(new FeatureSources(task, units.subList(0, sources.size())));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read a feature's sources: " + e, e);
        }
    }

    private static Map<String, String> stubs(FeatureSources feature) {
        Map<String, String> stubs = new TreeMap<>();
        // Writing a type can show that it needs others, even ones nested in a type already written.
        for (int known = -1; known < feature.needed.size(); ) {
            known = feature.needed.size();
            feature.errors.clear();
            for (TypeElement type : feature.topLevelTypes) {
                if (feature.isKept(type)) {
                    stubs.put(
                            type.getQualifiedName().toString().replace('.', '/') + ".java",
                            new StubWriter(feature).file(type));
                }
            }
        }
        if (!feature.errors.isEmpty()) {
            throw new KconfigException(List.copyOf(feature.errors.values()));
        }
        return stubs;
    }

    private static void refuseSyntaxErrors(DiagnosticCollector<JavaFileObject> complaints) {
        List<Diagnostic> errors = complaints.getDiagnostics().stream()
                .filter(each -> each.getKind() == javax.tools.Diagnostic.Kind.ERROR && each.getSource() != null)
                .map(each -> Diagnostic.error(
                        "stub",
                        new Location(
                                each.getSource().getName(), (int) each.getLineNumber(), (int) each.getColumnNumber()),
                        each.getMessage(Locale.ROOT)))
                .toList();
        if (!errors.isEmpty()) {
            throw new KconfigException(errors);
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
}
