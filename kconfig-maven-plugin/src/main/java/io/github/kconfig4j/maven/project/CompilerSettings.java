package io.github.kconfig4j.maven.project;

import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Dependency;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.SelectorUtils;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** The parameters of the compiler plugin, for a module's main code or for its tests. */
public record CompilerSettings(
        MavenProject project,
        MavenSession session,
        boolean ofTests,
        @Nullable Xpp3Dom configuration) {
    static final String PREVIEW = "--enable-preview";
    private static final String KEY = "org.apache.maven.plugins:maven-compiler-plugin";

    /** Each of these may give javac further classes. */
    private static final List<String> EXTRAS = List.of(
            "annotationProcessorPaths",
            "annotationProcessors",
            "compileSourceRoots",
            "compilerArgs",
            "compilerArgument",
            "compilerArguments",
            "compilerId");

    public static CompilerSettings of(MavenProject project, MavenSession session, boolean ofTests) {
        return new CompilerSettings(
                project, session, ofTests, Parameters.ofGoal(project, KEY, ofTests ? "testCompile" : "compile"));
    }

    Optional<String> parameter(String name) {
        return Parameters.textOf(Parameters.child(configuration, name), "maven.compiler." + name, project, session)
                .map(value -> ModuleFolders.expand(value, project).strip())
                .filter(value -> !value.isEmpty() && !value.contains("${"));
    }

    /** A bare name is looked up on the PATH, and tells no JDK. */
    Optional<Path> forked() {
        return parameter("executable")
                .filter(unused -> parameter("fork").equals(Optional.of("true")))
                .map(project.getBasedir().toPath()::resolve)
                .filter(javac -> Files.exists(javac)
                        && Files.exists(javac.resolve("../../release").normalize()));
    }

    boolean usesPreview() {
        Xpp3Dom arguments = Parameters.child(configuration, "compilerArgs");
        return parameter("enablePreview").equals(Optional.of("true"))
                || (arguments != null
                        && Stream.of(arguments.getChildren()).anyMatch(each -> PREVIEW.equals(each.getValue())));
    }

    /** Returns a parameter that the tests may have apart, as {@code testRelease} beside {@code release}. */
    Optional<String> own(String name) {
        return ofTests ? parameter(testName(name)).or(() -> parameter(name)) : parameter(name);
    }

    private static String testName(String name) {
        return "test" + Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }

    public Charset encoding() {
        return parameter("encoding").map(Charset::forName).orElseGet(() -> BuildModule.sourceEncoding(project));
    }

    public boolean hasExtras() {
        return EXTRAS.stream().anyMatch(name -> Parameters.child(configuration, name) != null);
    }

    /** Returns the path of annotation processors. A version may be left to the dependency management. */
    public List<Dependency> processorPath() {
        List<Dependency> path = new ArrayList<>();
        Xpp3Dom entries = Parameters.child(configuration, "annotationProcessorPaths");
        for (Xpp3Dom entry : entries == null || !runsProcessors() ? new Xpp3Dom[0] : entries.getChildren()) {
            Dependency dependency = new Dependency();
            dependency.setGroupId(valueOf(entry, "groupId"));
            dependency.setArtifactId(valueOf(entry, "artifactId"));
            dependency.setVersion(valueOf(entry, "version"));
            path.add(dependency);
        }
        return path;
    }

    private static @Nullable String valueOf(Xpp3Dom parent, String name) {
        Xpp3Dom child = parent.getChild(name);
        return child == null ? null : child.getValue();
    }

    private boolean runsProcessors() {
        return !parameter("proc").equals(Optional.of("none"));
    }

    /** Whether the javac of this version looks for processors on the class path. From 23 on it must be asked to. */
    public boolean searchesForProcessors(int version) {
        return runsProcessors()
                && processorPath().isEmpty()
                && (version < 23 || parameter("proc").isPresent() || hasExtras());
    }

    /** Returns whether a file is compiled, by its path from a source root. */
    public Predicate<Path> takes() {
        boolean isSkipped = Parameters.textOf(
                        Parameters.child(configuration, ofTests ? "skip" : "skipMain"),
                        ofTests ? "maven.test.skip" : "maven.main.skip",
                        project,
                        session)
                .equals(Optional.of("true"));
        List<String> includes = patterns("includes");
        List<String> excludes = patterns("excludes");
        return file -> !isSkipped && (includes.isEmpty() || matches(includes, file)) && !matches(excludes, file);
    }

    private List<String> patterns(String name) {
        return Stream.ofNullable(Parameters.child(configuration, ofTests ? testName(name) : name))
                .flatMap(list -> list.getChildCount() == 0 ? Stream.of(list) : Stream.of(list.getChildren()))
                .flatMap(each -> Stream.ofNullable(each.getValue()))
                .flatMap(text -> Stream.of(text.split(",", -1)))
                .map(text -> text.strip()
                        .replace('\\', '/')
                        .replaceFirst("/$", "/**")
                        .replace('/', File.separatorChar))
                .filter(text -> !text.isEmpty())
                .toList();
    }

    private static boolean matches(List<String> patterns, Path file) {
        return patterns.stream().anyMatch(pattern -> SelectorUtils.matchPath(pattern, file.toString()));
    }
}
