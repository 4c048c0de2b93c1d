package io.github.kconfig4j.maven.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.ToolchainManager;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/**
 * The Java that the compiler plugin is going to use for a module. It is read from the POM, since trees are loaded before
 * that plugin runs, and often before the toolchains plugin does.
 *
 * @param home the JDK, or null for Maven's own
 * @param options the options of javac that choose the release, as far as the build states them
 */
public record BuildJava(@Nullable Path home, List<String> options) {

    private static final String TOOLCHAINS = "org.apache.maven.plugins:maven-toolchains-plugin";

    /** What the compiler plugin compiles for if it is told nothing. */
    private static final String USUAL_TARGET = "1.8";

    public static BuildJava of(MavenProject project, MavenSession session, ToolchainManager toolchains) {
        return of(CompilerSettings.of(project, session, false), toolchains);
    }

    public static BuildJava of(CompilerSettings compiler, ToolchainManager toolchains) {
        Path home = compiler.forked()
                .or(() -> toolchain(compiler, toolchains)
                        .map(jdk -> jdk.findTool("javac"))
                        .map(Path::of))
                .map(javac -> javac.resolve("../..").normalize())
                .orElse(null);
        List<String> options = new ArrayList<>();
        Optional<String> release = compiler.own("release");
        Optional<String> source = release.or(() -> compiler.own("source"));
        Optional<String> target = release.or(() -> compiler.own("target")).or(() -> source);
        // The javac of JDK 8 has no --release, and the compiler plugin then does without.
        if (release.isPresent() && (home == null || !Files.isDirectory(home.resolve("jre")))) {
            options.addAll(List.of("--release", release.get()));
        } else if (target.isPresent()) {
            options.addAll(List.of("-source", source.orElse(target.get()), "-target", target.get()));
        }
        if (compiler.usesPreview() && !options.isEmpty()) {
            options.add(CompilerSettings.PREVIEW);
        }
        return new BuildJava(home, List.copyOf(options));
    }

    public List<String> probeOptions() {
        return options.isEmpty() ? List.of("-source", USUAL_TARGET, "-target", USUAL_TARGET) : options;
    }

    private static Optional<org.apache.maven.toolchain.Toolchain> toolchain(
            CompilerSettings compiler, ToolchainManager manager) {
        Xpp3Dom declared =
                Parameters.child(Parameters.ofGoal(compiler.project(), TOOLCHAINS, "toolchain"), "toolchains");
        return matching(Parameters.child(compiler.configuration(), "jdkToolchain"), compiler.session(), manager)
                .or(() -> chosen(compiler.session(), manager))
                .or(() -> matching(Parameters.child(declared, "jdk"), compiler.session(), manager));
    }

    private static Optional<org.apache.maven.toolchain.Toolchain> chosen(
            MavenSession session, ToolchainManager manager) {
        try {
            return Optional.ofNullable(manager.getToolchainFromBuildContext("jdk", session));
        } catch (RuntimeException beforeAnyGoal) {
            // Maven 4 refuses the question from an extension, when no goal can have chosen one yet.
            return Optional.empty();
        }
    }

    private static Optional<org.apache.maven.toolchain.Toolchain> matching(
            @Nullable Xpp3Dom wanted, MavenSession session, ToolchainManager manager) {
        if (wanted == null) {
            return Optional.empty();
        }
        Map<String, String> requirements = new HashMap<>();
        Stream.of(wanted.getChildren()).forEach(each -> requirements.put(each.getName(), each.getValue()));
        return manager.getToolchains(session, "jdk", requirements).stream().findFirst();
    }
}
