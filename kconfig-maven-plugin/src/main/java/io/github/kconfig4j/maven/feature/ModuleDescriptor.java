package io.github.kconfig4j.maven.feature;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.DirectiveTree;
import com.sun.source.tree.ExportsTree;
import com.sun.source.tree.ModuleTree;
import com.sun.source.tree.ProvidesTree;
import com.sun.source.tree.RequiresTree;
import com.sun.source.util.JavacTask;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.maven.project.BuildModule;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.apache.maven.project.MavenProject;

/**
 * Joins {@code src/main/module-info.java} and those in the features' roots into the one that javac allows. None of them
 * is in a source folder, or javac would see two.
 */
public record ModuleDescriptor(BuildModule module, List<ChosenFeature> features) {
    public static final String MAIN = "src/main/" + ChosenFeature.DESCRIPTOR;

    /** Whether a module of the build is a Java module. */
    public static boolean isIn(MavenProject module) {
        return new File(module.getBuild().getSourceDirectory(), ChosenFeature.DESCRIPTOR).exists()
                || new File(module.getBasedir(), MAIN).exists();
    }

    /** {@code stubs} are the paths of the stubs' sources. */
    void addTo(Additions additions, Set<String> stubs) {
        Path main = module.basedir().resolve(MAIN);
        additions.inputs.add(main);
        Optional<Path> fragment = features.stream()
                .flatMap(each -> each.parts(ChosenFeature.DESCRIPTOR).stream())
                .findFirst();
        if (!Files.exists(main)) {
            if (fragment.isPresent()) {
                throw fault(fragment.get(), "to join this with the module's own descriptor, move that one to " + MAIN);
            }
            return;
        }
        Joined joined = new Joined(parse(main), stubs);
        for (ChosenFeature feature : features) {
            for (Path file :
                    feature.on() || feature.isStubbed() ? feature.parts(ChosenFeature.DESCRIPTOR) : List.<Path>of()) {
                joined.add(parse(file), feature.on());
            }
        }
        Path root = module.buildDirectory().resolve(module.ownName("generated-sources/kconfig-module"));
        additions.files.put(
                root.resolve(ChosenFeature.DESCRIPTOR), joined.toString().getBytes(module.sourceEncoding()));
        additions.sourceRoots.add(root);
    }

    private static final class Joined {
        private final ModuleTree main;
        private final Set<String> stubbedPackages;
        private final Set<String> imports = new LinkedHashSet<>();
        private final Set<String> directives = new LinkedHashSet<>();

        /** Java allows only one directive for each service. */
        private final Map<String, Set<String>> providers = new LinkedHashMap<>();

        Joined(CompilationUnitTree unit, Set<String> stubs) {
            main = unit.getModule();
            stubbedPackages = stubs.stream()
                    .map(path -> path.substring(0, Math.max(0, path.lastIndexOf('/')))
                            .replace('/', '.'))
                    .collect(Collectors.toSet());
            add(unit, true);
        }

        void add(CompilationUnitTree unit, boolean on) {
            if (on) {
                unit.getImports().forEach(each -> imports.add(each.toString().strip() + "\n"));
            }
            for (DirectiveTree directive : unit.getModule().getDirectives()) {
                if (on && directive instanceof ProvidesTree provides) {
                    providers
                            .computeIfAbsent(
                                    qualified(provides.getServiceName(), unit), unused -> new LinkedHashSet<>())
                            .addAll(provides.getImplementationNames().stream()
                                    .map(Object::toString)
                                    .toList());
                } else if (on || isNeededByStubs(directive)) {
                    directives.add(directive.toString().strip());
                }
            }
        }

        private static String qualified(Object type, CompilationUnitTree unit) {
            return unit.getImports().stream()
                    .map(each -> each.getQualifiedIdentifier().toString())
                    .filter(name -> name.endsWith("." + type))
                    .findFirst()
                    .orElse(type.toString());
        }

        private boolean isNeededByStubs(DirectiveTree directive) {
            return directive instanceof ExportsTree exports
                    ? stubbedPackages.contains(exports.getPackageName().toString())
                    : directive instanceof RequiresTree requires
                            && requires.getModuleName().toString().matches("(java|jdk)\\..*");
        }

        @Override
        public String toString() {
            StringBuilder out =
                    new StringBuilder("// Automatically generated from " + MAIN + " and the features; DO NOT EDIT.\n");
            imports.forEach(out::append);
            main.getAnnotations().forEach(each -> out.append(each).append('\n'));
            out.append(main.getModuleType() == ModuleTree.ModuleKind.OPEN ? "open " : "")
                    .append("module ")
                    .append(main.getName())
                    .append(" {\n");
            directives.forEach(each -> out.append("    ").append(each).append('\n'));
            providers.forEach((service, classes) ->
                    out.append("    provides " + service + " with " + String.join(", ", classes) + ";\n"));
            return out.append("}\n").toString();
        }
    }

    private CompilationUnitTree parse(Path file) {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw fault(file, "reading this needs Maven to run on a JDK, not a bare run-time");
        }
        DiagnosticCollector<JavaFileObject> complaints = new DiagnosticCollector<>();
        try (StandardJavaFileManager manager =
                compiler.getStandardFileManager(complaints, Locale.ROOT, module.sourceEncoding())) {
            JavacTask task = (JavacTask) compiler.getTask(
                    new StringWriter(),
                    manager,
                    complaints,
                    List.of("-proc:none"),
                    null,
                    manager.getJavaFileObjects(file));
            CompilationUnitTree unit = task.parse().iterator().next();
            for (javax.tools.Diagnostic<?> each : complaints.getDiagnostics()) {
                if (each.getKind() == javax.tools.Diagnostic.Kind.ERROR) {
                    throw ChosenFeature.fault(
                            new Location(module.nameOf(file), (int) Math.max(0, each.getLineNumber()), 0),
                            each.getMessage(Locale.ROOT));
                }
            }
            if (unit.getModule() == null) {
                throw fault(file, "this file declares no module");
            }
            return unit;
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + file + ": " + e, e);
        }
    }

    private KconfigException fault(Path file, String message) {
        return ChosenFeature.fault(Location.of(module.nameOf(file)), message);
    }
}
