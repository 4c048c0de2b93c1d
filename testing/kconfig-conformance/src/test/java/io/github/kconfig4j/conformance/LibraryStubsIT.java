package io.github.kconfig4j.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.util.JavacTask;
import io.github.kconfig4j.stubs.Stubs;
import io.github.kconfig4j.testkit.Tools;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.*;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.*;
import javax.lang.model.util.Elements;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Stubs real libraries from their source jars, with no edits. HikariCP's optional dependencies play the library that is gone. */
class LibraryStubsIT {
    private static final Path JARS = Path.of("target/libraries").toAbsolutePath();
    private static final List<Path> REMAINING = Stream.of("failureaccess.jar", "slf4j-api.jar", "jspecify.jar")
            .map(JARS::resolve)
            .toList();
    private static final Predicate<String> NEEDS_WHAT_IS_GONE = Pattern.compile(
                    "com\\.codahale\\.|io\\.dropwizard\\.|io\\.micrometer\\.|io\\.prometheus\\.|javassist\\.")
            .asPredicate();

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"guava, 4000", "commons-lang3, 3000", "gson, 400", "HikariCP, 400"})
    void theStubsCompileHaveTheRealMembersAndInitialise(String library, int leastMembers) throws Exception {
        Path sources = unpack(JARS.resolve(library + "-sources.jar"));
        Set<String> types = new TreeSet<>();
        for (String file : files(sources, ".java")) {
            // Without Hibernate, javac cannot read the real classes that use it. Their stubs are only compiled and run.
            if (!file.contains("/hibernate/")) {
                types.add(file.replace(".java", "").replace('/', '.'));
            }
        }
        Set<String> real = members(JARS.resolve(library + ".jar"), types);
        real.removeIf(NEEDS_WHAT_IS_GONE);
        assertThat(real).hasSizeGreaterThan(leastMembers);

        for (boolean nullObjects : List.of(false, true)) {
            Stubs stubs = new Stubs().classPath(REMAINING);
            stubs.addFeature(List.of(sources)).nullObjects(nullObjects);
            Path classes = compile(stubs.generate().sources(), folder.resolve("null-objects-" + nullObjects));
            Set<String> stubbed = members(classes, types);
            assertThat(real.stream().filter(each -> !stubbed.contains(each)))
                    .as("missing from the stubs")
                    .isEmpty();
            assertThat(stubbed.stream().filter(each -> !real.contains(each) && !isAdded(each)))
                    .as("only in the stubs")
                    .isEmpty();
            initialise(classes);
        }
        System.out.println(
                library + ": " + real.size() + " public and protected declarations in " + types.size() + " files");
    }

    /** Files that are picked at random make a harsher feature than any that people would cut out. */
    @ParameterizedTest
    @CsvSource({"gson, 1", "gson, 2", "gson, 3", "commons-lang3, 4", "commons-lang3, 5"})
    void theRestOfALibraryCompilesAgainstStubsOfWhatItUses(String library, int seed) throws Exception {
        Path sources = unpack(JARS.resolve(library + "-sources.jar"));
        Random random = new Random(seed);
        Map<String, String> rest = new TreeMap<>();
        for (String file : new TreeSet<>(files(sources, ".java"))) {
            String text = Files.readString(sources.resolve(file));
            if (random.nextBoolean()) {
                Tools.write(folder.resolve("feature").resolve(file), text);
            } else if (!file.endsWith("-info.java")) {
                Tools.write(folder.resolve("main").resolve(file), text);
                rest.put(file, text);
            }
        }
        Path annotations = JARS.resolve("error_prone_annotations.jar");
        Stubs stubs = new Stubs().sourcePath(List.of(folder.resolve("main"))).classPath(List.of(annotations));
        Stubs.Feature feature = stubs.addFeature(List.of(folder.resolve("feature")));
        (seed % 2 == 0 ? feature.failing("PAID") : feature.nullObjects(true)).onlyUsed(true);
        Map<String, String> used = stubs.generate().sources();
        rest.putAll(used);
        compile(rest, folder.resolve("built"), annotations);

        feature.onlyUsed(false);
        assertThat(lines(used)).isPositive().isLessThan(lines(stubs.generate().sources()));
    }

    private static long lines(Map<String, String> stubs) {
        return stubs.values().stream().flatMap(String::lines).count();
    }

    /** A stub adds the maker of null objects. An enum takes over its constants' methods, and a class its gone superclass's place. */
    private static boolean isAdded(String member) {
        return member.contains("NullObjects$")
                || member.startsWith("ENUM ")
                || member.matches("CLASS com\\.zaxxer\\.\\S+ extends .*");
    }

    private Path unpack(Path jar) throws IOException {
        Path sources = folder.resolve("sources");
        try (FileSystem archive = FileSystems.newFileSystem(jar)) {
            for (String file : files(archive.getPath("/"), ".java")) {
                if (!file.startsWith("META-INF/")) {
                    Tools.write(sources.resolve(file), Files.readString(archive.getPath(file)));
                }
            }
        }
        return sources;
    }

    private static List<String> files(Path root, String ending) {
        return Tools.files(root).stream().filter(name -> name.endsWith(ending)).toList();
    }

    private static String classPath(Path first) {
        return first + REMAINING.stream().map(jar -> File.pathSeparator + jar).collect(joining());
    }

    private static Path compile(Map<String, String> stubs, Path root, Path... libraries) {
        Path classes = root.resolve("classes");
        List<String> arguments = new ArrayList<>(List.of(
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-cp",
                classPath(classes)
                        + Stream.of(libraries)
                                .map(jar -> File.pathSeparator + jar)
                                .collect(joining()),
                "-d",
                classes.toString()));
        stubs.forEach((name, text) ->
                arguments.add(Tools.write(root.resolve(name), text).toString()));
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, errors, arguments.toArray(String[]::new)))
                .as(() -> errors.toString(UTF_8))
                .isZero();
        return classes;
    }

    /** Reads class files with javac, which unlike reflection does without the types that they name. */
    private static Set<String> members(Path classes, Set<String> types) {
        Elements elements = ((JavacTask) ToolProvider.getSystemJavaCompiler()
                        .getTask(
                                Writer.nullWriter(),
                                null,
                                null,
                                List.of("-proc:none", "-cp", classPath(classes)),
                                null,
                                null))
                .getElements();
        Set<String> members = new TreeSet<>();
        types.stream()
                .map(elements::getTypeElement)
                .filter(Objects::nonNull)
                .forEach(type -> describe(type, "", members));
        return members;
    }

    private static void describe(Element element, String owner, Set<String> members) {
        Set<Modifier> modifiers = new TreeSet<>(element.getModifiers());
        if (!modifiers.contains(Modifier.PUBLIC) && !modifiers.contains(Modifier.PROTECTED)) {
            return;
        }
        modifiers.removeAll(Set.of(Modifier.NATIVE, Modifier.STRICTFP));
        if (element.getKind() == ElementKind.ENUM || owner.startsWith("ENUM ")) {
            modifiers.removeAll(Set.of(Modifier.ABSTRACT, Modifier.FINAL, Modifier.SEALED));
        }
        if (element instanceof TypeElement type) {
            String name = type.getKind() + " " + type.asType();
            members.add(
                    plain(name + " extends " + type.getSuperclass() + " " + type.getInterfaces() + " " + modifiers));
            type.getEnclosedElements().forEach(member -> describe(member, name, members));
        } else {
            Object detail = element instanceof ExecutableElement method
                    ? method.getThrownTypes()
                    : ((VariableElement) element).getConstantValue();
            members.add(plain(
                    owner + " " + modifiers + " " + element.getSimpleName() + " " + element.asType() + " " + detail));
        }
    }

    /** Newer compilers print type annotations, which stubs do not keep. */
    private static String plain(String text) {
        return text.replaceAll(" ?@[\\w.]+ ", "");
    }

    private static void initialise(Path classes) throws Exception {
        List<URL> path = new ArrayList<>(List.of(classes.toUri().toURL()));
        for (Path jar : REMAINING) {
            path.add(jar.toUri().toURL());
        }
        try (URLClassLoader loader =
                new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            for (String file : files(classes, ".class")) {
                Class<?> type = Class.forName(file.replace(".class", "").replace('/', '.'), true, loader);
                if (type.getName().endsWith("$NullObjects$")) {
                    for (var maker : type.getDeclaredMethods()) {
                        maker.invoke(type.getConstructor().newInstance());
                    }
                }
            }
        }
    }
}
