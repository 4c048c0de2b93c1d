package io.github.kconfig4j.stubs;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.kconfig4j.testkit.Tools;
import java.io.File;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;

/** A small build with one feature that is off. Its stubs must compile without a warning. */
final class Project {
    private static final Pattern TYPE = Pattern.compile("(?<![.\\w])(?:class|interface|enum|record) (\\w+)");

    final Stubs stubs = new Stubs();
    final Stubs.Feature settings;

    private final Path folder;
    private final List<Path> classPath = new ArrayList<>();
    private final List<String> mainFiles = new ArrayList<>();
    private final List<String> options = new ArrayList<>(List.of("-proc:none"));
    private Stubs.Result result;

    Project(Path folder) {
        this.folder = folder;
        settings = stubs.addFeature(List.of(folder.resolve("feature")));
        stubs.sourcePath(List.of(folder.resolve("main")));
    }

    Project feature(String source) {
        write("feature", source);
        return this;
    }

    /** Takes a file, or the statements of the class Main, which may call {@code print}. */
    Project main(String source) {
        mainFiles.add(write("main", TYPE.matcher(source).find() ? source : """
                public class Main { public static void main(String[] arguments) throws Exception { %s }
                    static void print(Object... all) { for (Object each : all) System.out.print(each + " "); } }
                """.formatted(source)));
        return this;
    }

    Project onlyUsed() {
        settings.onlyUsed(true);
        return this;
    }

    /** Adds a file of the tests or of another module. It is not compiled here. */
    Project caller(String name, String text) {
        Tools.write(folder.resolve("callers").resolve(name), text);
        stubs.callers(List.of(folder.resolve("callers")));
        return this;
    }

    /** Adds a made-up framework, since no rule knows a real one. */
    Project withFramework() {
        String runTime = "package fw; import java.lang.annotation.*; @Retention(RetentionPolicy.RUNTIME) ";
        return library(
                runTime + "public @interface Component {}",
                runTime + "public @interface Inject {}",
                runTime + "public @interface Scheduled { int value(); }",
                runTime + "public @interface Named { String value(); }",
                runTime + "public @interface Bean { String name() default \"\"; }",
                runTime + "public @interface Primary {}",
                runTime
                        + "@Target({ElementType.FIELD, ElementType.CONSTRUCTOR, ElementType.METHOD}) public @interface Wired {}",
                runTime + "@Target(ElementType.FIELD) public @interface Id {}",
                runTime + "@Target(ElementType.PARAMETER) public @interface Given {}",
                runTime + "@Target(ElementType.TYPE_USE) public @interface Maybe {}",
                runTime + "@Target({ElementType.FIELD, ElementType.TYPE_USE}) public @interface Valid {}",
                runTime + "public @interface Uses { Class<?> value(); }",
                "package fw; public class Registry { public void add(Filter filter) {} }",
                "package fw; public @interface Provider {}",
                "package fw; public interface Filter { void filter(); }",
                "package fw; public abstract class BaseFilter implements Filter, java.io.Serializable { public String name() { return \"real\"; } }",
                "package fw; public interface Repository<T> { T find(); }");
    }

    String allStubs() {
        return String.join("", generate().sources().values());
    }

    Project library(String... sources) {
        List<String> arguments = new ArrayList<>(
                List.of("-proc:none", "-d", folder.resolve("library").toString()));
        for (String source : sources) {
            arguments.add(write("library-sources", source));
        }
        assertThat(tool("javac", arguments)).isEmpty();
        classPath.add(folder.resolve("library"));
        return this;
    }

    Project withLombok() throws Exception {
        classPath.add(Path.of(Class.forName("lombok.Data")
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI()));
        options.clear();
        return this;
    }

    /** Makes the stubs, and compiles them, for Java 8. */
    Project forJava8() {
        stubs.javacOptions(List.of("--release", "8"));
        options.addAll(List.of("--release", "8"));
        return this;
    }

    private String write(String root, String source) {
        Matcher type = TYPE.matcher(source);
        assertThat(type.find()).isTrue();
        String inPackage = source.startsWith("package ")
                ? source.substring(8, source.indexOf(';')).replace('.', '/')
                : "";
        return Tools.write(folder.resolve(root).resolve(inPackage).resolve(type.group(1) + ".java"), source)
                .toString();
    }

    Stubs.Result generate() {
        if (result == null) {
            result = stubs.classPath(classPath).generate();
        }
        return result;
    }

    String stub(String path) {
        return generate().sources().get(path + ".java");
    }

    String log() {
        return generate().diagnostics().stream().map(Object::toString).collect(joining("\n"));
    }

    String run() {
        return run("Main");
    }

    String run(String mainClass) {
        String path = folder.resolve("classes")
                + classPath.stream().map(each -> File.pathSeparator + each).collect(joining());
        List<String> arguments = new ArrayList<>(options);
        arguments.addAll(List.of(
                "-Xlint:all,-deprecation,-processing,-options,-path,-try,-serial",
                "-Werror",
                "-cp",
                path,
                "-d",
                folder.resolve("classes").toString()));
        arguments.addAll(mainFiles);
        generate()
                .sources()
                .forEach((name, text) -> arguments.add(
                        Tools.write(folder.resolve("stubs").resolve(name), text).toString()));
        assertThat(tool("javac", arguments)).isEmpty();
        return Tools.java(folder, path, mainClass).strip();
    }

    /** Returns what a tool of the JDK said if it failed, else nothing. */
    static String tool(String name, List<String> arguments) {
        StringWriter said = new StringWriter();
        PrintWriter out = new PrintWriter(said, true);
        return ToolProvider.findFirst(name).orElseThrow().run(out, out, arguments.toArray(String[]::new)) == 0
                ? ""
                : "failed: " + said;
    }
}
