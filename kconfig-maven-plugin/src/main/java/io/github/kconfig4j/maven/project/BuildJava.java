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
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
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
    private static final String COMPILER = "org.apache.maven.plugins:maven-compiler-plugin";
    private static final String TOOLCHAINS = "org.apache.maven.plugins:maven-toolchains-plugin";
    private static final String PREVIEW = "--enable-preview";

    /** What the compiler plugin compiles for if it is told nothing. */
    private static final String USUAL_TARGET = "1.8";

    public static BuildJava of(MavenProject project, MavenSession session, ToolchainManager toolchains) {
        Compiler compiler = new Compiler(project, session, configuration(project, COMPILER, "compile"));
        Path home = compiler.forked()
                .or(() -> toolchain(compiler, toolchains)
                        .map(jdk -> jdk.findTool("javac"))
                        .map(Path::of))
                .map(javac -> javac.resolve("../..").normalize())
                .orElse(null);
        List<String> options = new ArrayList<>();
        Optional<String> release = compiler.parameter("release");
        Optional<String> source = release.or(() -> compiler.parameter("source"));
        Optional<String> target = release.or(() -> compiler.parameter("target")).or(() -> source);
        // The javac of JDK 8 has no --release, and the compiler plugin then does without.
        if (release.isPresent() && (home == null || !Files.isDirectory(home.resolve("jre")))) {
            options.addAll(List.of("--release", release.get()));
        } else if (target.isPresent()) {
            options.addAll(List.of("-source", source.orElse(target.get()), "-target", target.get()));
        }
        if (compiler.usesPreview() && !options.isEmpty()) {
            options.add(PREVIEW);
        }
        return new BuildJava(home, List.copyOf(options));
    }

    public List<String> probeOptions() {
        return options.isEmpty() ? List.of("-source", USUAL_TARGET, "-target", USUAL_TARGET) : options;
    }

    private static Optional<org.apache.maven.toolchain.Toolchain> toolchain(
            Compiler compiler, ToolchainManager manager) {
        Xpp3Dom declared = child(configuration(compiler.project, TOOLCHAINS, "toolchain"), "toolchains");
        return matching(child(compiler.configuration, "jdkToolchain"), compiler.session, manager)
                .or(() -> chosen(compiler.session, manager))
                .or(() -> matching(child(declared, "jdk"), compiler.session, manager));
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

    /** Returns that of the execution which runs the goal, the default one if it does; it includes the plugin's own. */
    private static @Nullable Xpp3Dom configuration(MavenProject project, String key, String goal) {
        Plugin plugin = project.getPlugin(key);
        if (plugin == null) {
            return null;
        }
        List<PluginExecution> running = plugin.getExecutions().stream()
                .filter(each -> each.getGoals().contains(goal) && !"none".equals(each.getPhase()))
                .toList();
        return running.stream()
                .filter(each -> each.getId().equals("default-" + goal))
                .findFirst()
                .or(() -> running.stream().findFirst())
                .map(each -> (Xpp3Dom) each.getConfiguration())
                .orElse(null);
    }

    private static @Nullable Xpp3Dom child(@Nullable Xpp3Dom parent, String name) {
        return parent == null ? null : parent.getChild(name);
    }

    /** The parameters of the compiler plugin. */
    private record Compiler(
            MavenProject project,
            MavenSession session,
            @Nullable Xpp3Dom configuration) {
        Optional<String> parameter(String name) {
            return Parameters.textOf(child(configuration, name), "maven.compiler." + name, project, session)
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
            Xpp3Dom arguments = child(configuration, "compilerArgs");
            return parameter("enablePreview").equals(Optional.of("true"))
                    || (arguments != null
                            && Stream.of(arguments.getChildren()).anyMatch(each -> PREVIEW.equals(each.getValue())));
        }
    }
}
