package io.github.kconfig4j.macro;

import io.github.kconfig4j.probe.Shell;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** The probes that the JVM answers itself. Each gives its answer as output, and its reason as errors. */
final class JavaProbes {
    private final Supplier<List<Path>> classPathSource;
    private @Nullable List<Path> classPath;

    JavaProbes(Supplier<List<Path>> classPath) {
        classPathSource = classPath;
    }

    /** Returns null if this is a run-time without a compiler. */
    static Shell.@Nullable Result javacOption(String options) {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            return null;
        }
        JavaFileObject source =
                new SimpleJavaFileObject(URI.create("string:///Probe.java"), JavaFileObject.Kind.SOURCE) {
                    @Override
                    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                        // It declares nothing, so no class file is written.
                        return "";
                    }
                };
        List<String> arguments = new ArrayList<>(List.of("-proc:none"));
        arguments.addAll(List.of(options.strip().split("\\s+")));
        StringWriter said = new StringWriter();
        try {
            boolean accepted = compiler.getTask(said, null, null, arguments, null, List.of(source))
                    .call();
            return answer(accepted, said.toString());
        } catch (RuntimeException refused) {
            return answer(false, String.valueOf(refused.getMessage()));
        }
    }

    Shell.Result hasClass(String name) {
        List<String> spellings = spellings(name.strip());
        for (String spelling : spellings) {
            if (inRuntime(spelling)) {
                return answer(true, "");
            }
        }
        if (classPath == null) {
            classPath = classPathSource.get();
        }
        for (Path entry : classPath) {
            for (String spelling : spellings) {
                if (holds(entry, spelling)) {
                    return answer(true, "");
                }
            }
        }
        return answer(
                false, name + " is neither in the JDK nor in the " + classPath.size() + " entries of the class path");
    }

    /** {@code a.B.C} may be the class file a/B/C or a/B$C. */
    private static List<String> spellings(String name) {
        List<String> spellings = new ArrayList<>();
        if (!name.isEmpty()
                && name.length() < 1000
                && !name.startsWith(".")
                && name.chars().allMatch(c -> c == '.' || (c > ' ' && Character.isJavaIdentifierPart(c)))) {
            StringBuilder path = new StringBuilder(name.replace('.', '/'));
            spellings.add(path.toString());
            for (int slash; (slash = path.lastIndexOf("/")) >= 0; ) {
                spellings.add(path.replace(slash, slash + 1, "$").toString());
            }
        }
        return spellings;
    }

    private static boolean inRuntime(String path) {
        String packageName =
                path.substring(0, Math.max(0, path.lastIndexOf('/'))).replace('/', '.');
        for (ModuleReference module : ModuleFinder.ofSystem().findAll()) {
            if (module.descriptor().packages().contains(packageName)) {
                try (ModuleReader reader = module.open()) {
                    return reader.find(path + ".class").isPresent();
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        }
        return false;
    }

    private static boolean holds(Path entry, String path) {
        if (Files.isDirectory(entry)) {
            return Files.exists(entry.resolve(path + ".class")) || Files.exists(entry.resolve(path + ".java"));
        }
        try (FileSystem jar = FileSystems.newFileSystem(entry)) {
            return Files.exists(jar.getPath(path + ".class"));
        } catch (IOException | ProviderNotFoundException notAJar) {
            // As for javac, an entry that is missing or no archive holds no class.
            return false;
        }
    }

    private static Shell.Result answer(boolean yes, String reason) {
        return new Shell.Result(yes ? 0 : 1, yes ? "y" : "n", reason);
    }
}
