package io.github.kconfig4j.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.maven.matrix.ChildBuild;
import io.github.kconfig4j.maven.project.BuildJava;
import io.github.kconfig4j.maven.project.BuildModule;
import io.github.kconfig4j.maven.project.BuildSession;
import io.github.kconfig4j.maven.project.Markers;
import io.github.kconfig4j.maven.values.ModuleTree;
import io.github.kconfig4j.maven.values.TreeSettings;
import java.io.File;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.BuildPluginManager;
import org.apache.maven.plugin.MavenPluginManager;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.apache.maven.toolchain.ToolchainManager;
import org.codehaus.plexus.build.BuildContext;
import org.jspecify.annotations.Nullable;

/** What every goal shares: the parameters that say how to load the tree. */
abstract class TreeMojo extends AbstractMojo {
    /** The top Kconfig file. By default it is <code>Kconfig</code> in <code>sourceTree</code>, or else <code>src/main/kconfig/Kconfig</code>. */
    @Parameter(property = "kconfig.topFile")
    private @Nullable File topFile;

    /** Where the paths of <code>source</code> start; also <code>$(srctree)</code>. By default it is the top file's folder. */
    @Parameter(property = "kconfig.sourceTree")
    private @Nullable File sourceTree;

    /** Variables for macros and commands, added to Maven's environment. */
    @Parameter
    private Map<String, @Nullable String> environment = Map.of();

    /** What precedes symbols' names in files and constants. By default it is the variable <code>CONFIG_</code> if set, else <code>CONFIG_</code>. */
    @Parameter(property = "kconfig.prefix")
    private @Nullable String prefix;

    /** The dialect: extended, linux, linux-6.1, legacy, kconfiglib, u-boot, coreboot, zephyr or esp-idf. */
    @Parameter(property = "kconfig.dialect", defaultValue = "extended")
    private String dialect;

    /** The encoding of text that is not UTF-8, in the tree and in the files of values. */
    @Parameter(property = "kconfig.encoding", defaultValue = "${project.build.sourceEncoding}")
    private @Nullable String encoding;

    /** The C compiler. By default it is the variable <code>CC</code>, or else <code>cc</code>. */
    @Parameter(property = "kconfig.cc")
    private @Nullable String cc;

    /** The C++ compiler. By default it is the variable <code>CXX</code>, or else <code>c++</code>. */
    @Parameter(property = "kconfig.cxx")
    private @Nullable String cxx;

    /** The linker. By default it is the variable <code>LD</code>, or else <code>ld</code>. */
    @Parameter(property = "kconfig.ld")
    private @Nullable String ld;

    /** A prefix such as <code>aarch64-linux-gnu-</code> for gcc, g++, ld, pkg-config and the other tools that no parameter names. */
    @Parameter(property = "kconfig.crossCompile")
    private @Nullable String crossCompile;

    /** Flags for the predefined C probes; sets the variable <code>CFLAGS</code>. */
    @Parameter(property = "kconfig.cflags")
    private @Nullable String cflags;

    /** Preprocessor flags for the predefined C and C++ probes; sets the variable <code>CPPFLAGS</code>. */
    @Parameter(property = "kconfig.cppflags")
    private @Nullable String cppflags;

    /** Flags for the predefined C++ probe; sets the variable <code>CXXFLAGS</code>. */
    @Parameter(property = "kconfig.cxxflags")
    private @Nullable String cxxflags;

    /** Flags for the predefined probe that links; sets the variable <code>LDFLAGS</code>. */
    @Parameter(property = "kconfig.ldflags")
    private @Nullable String ldflags;

    /** The POSIX shell that runs commands. */
    @Parameter(property = "kconfig.shell", defaultValue = "sh")
    private String shell;

    /** Refuses to run any command. */
    @Parameter(property = "kconfig.noShell", defaultValue = "false")
    private boolean noShell;

    /** The seconds that one command may take. */
    @Parameter(property = "kconfig.shellTimeout", defaultValue = "60")
    private int shellTimeout;

    /** How many toolchain probes run at once: 0 for one a core and at least 2, 1 to turn concurrency off. */
    @Parameter(property = "kconfig.jobs", defaultValue = "0")
    private int jobs;

    /** Keeps the results of toolchain probes in the build directory, until the toolchain changes. */
    @Parameter(property = "kconfig.probeCache", defaultValue = "true")
    private boolean probeCache;

    /** Scripts that change no file and ask only the toolchain. They run beside other probes, and are cached. */
    @Parameter(property = "kconfig.probeScripts")
    private List<File> probeScripts = List.of();

    /** Where the outputs go, apart from the Java class and its resource. */
    @Parameter(property = "kconfig.outputDirectory", defaultValue = "${project.build.directory}/kconfig")
    private File outputDirectory;

    /** Lists every assignment that does not hold, and each that a later layer overrides. By default a report has at most 50 lines. */
    @Parameter(property = "kconfig.verbose", defaultValue = "false")
    private boolean verbose;

    /** Skips the goal. */
    @Parameter(property = "kconfig.skip", defaultValue = "false")
    private boolean skip;

    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    private MavenProject project;

    @Parameter(defaultValue = "${session}", readonly = true, required = true)
    private MavenSession session;

    @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
    private MojoExecution execution;

    @Inject
    private BuildContext buildContext;

    @Inject
    private ProjectDependenciesResolver resolver;

    @Inject
    private LifecycleExecutor lifecycles;

    @Inject
    private MavenPluginManager plugins;

    @Inject
    private BuildPluginManager realms;

    @Inject
    private ToolchainManager toolchains;

    abstract void run() throws MojoFailureException;

    @Override
    public final void execute() throws MojoFailureException {
        if (!isActive()) {
            getLog().info(skip ? "Skipped" : "Skipped: this module has no " + TreeSettings.USUAL_TOP_FILE);
            return;
        }
        try {
            ChildBuild.endWithMatrix(session);
            Markers.of(module()).clear();

            run();
        } catch (KconfigException e) {
            throw tree().failure(e.diagnostics());
        } catch (IllegalArgumentException | UncheckedIOException e) {
            throw new MojoFailureException(e.getMessage(), e);
        }
    }

    /** A parent only passes the plugin on, and a goal typed in a reactor reaches every module. */
    final boolean isActive() {
        boolean reachedByAccident = project.getPackaging().equals("pom")
                || (session.getProjects().size() > 1 && execution.getSource() == MojoExecution.Source.CLI);
        return !skip && !(reachedByAccident && topFile == null && sourceTree == null && !Files.exists(top()));
    }

    final BuildModule module() {
        return new BuildModule(project, session, execution, getLog(), buildContext, resolver, lifecycles);
    }

    final ConfiguredGoals goals() {
        return new ConfiguredGoals(plugins, realms);
    }

    final ModuleTree tree() {
        goals().resolveModulesFor(session, execution);
        TreeSettings settings = new TreeSettings(
                top(),
                sourceTree != null ? sourceTree.toPath().normalize() : requireNonNull(top().getParent()),
                variables(),
                prefix,
                dialect,
                charset(),
                shell,
                noShell,
                Duration.ofSeconds(shellTimeout),
                jobs,
                probeScripts(),
                probeCache,
                BuildJava.of(project, session, toolchains));
        return new ModuleTree(module(), settings, outputDirectory.toPath().normalize(), verbose);
    }

    private List<Path> probeScripts() {
        List<Path> scripts = probeScripts.stream()
                .map(script ->
                        project.getBasedir().toPath().resolve(script.toPath()).normalize())
                .toList();
        for (Path script : scripts) {
            // Only a script in the build directory can be yet to come.
            if (!Files.exists(script) && !script.startsWith(project.getBuild().getDirectory())) {
                throw new IllegalArgumentException("probeScripts names " + script + ", which does not exist");
            }
        }
        return scripts;
    }

    private Charset charset() {
        try {
            return encoding == null || encoding.isBlank() ? UTF_8 : Charset.forName(encoding);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("unknown encoding '" + encoding + "'; one such name is windows-1251", e);
        }
    }

    final Path top() {
        return TreeSettings.top(project.getBasedir().toPath(), topFile, sourceTree);
    }

    /** Under mvnd the process's own environment is that of an earlier build, so this starts from the session's. */
    private Map<String, String> variables() {
        Map<String, String> variables = new HashMap<>(BuildSession.of(session).environment());
        if (crossCompile != null) {
            variables.put("CROSS_COMPILE", crossCompile);
            // Without it, the probes take the prefixed one.
            variables.remove("PKG_CONFIG");
            Map.of("CC", "gcc", "CXX", "g++", "LD", "ld", "AS", "as", "AR", "ar", "NM", "nm", "OBJCOPY", "objcopy")
                    .forEach((name, tool) -> variables.put(name, crossCompile + tool));
        }
        environment.forEach((name, value) -> variables.put(name, Objects.requireNonNullElse(value, "")));
        setIfGiven(variables, "CC", cc);
        setIfGiven(variables, "CXX", cxx);
        setIfGiven(variables, "LD", ld);
        setIfGiven(variables, "CFLAGS", cflags);
        setIfGiven(variables, "CPPFLAGS", cppflags);
        setIfGiven(variables, "CXXFLAGS", cxxflags);
        setIfGiven(variables, "LDFLAGS", ldflags);
        return variables;
    }

    private static void setIfGiven(Map<String, String> variables, String name, @Nullable String value) {
        if (value != null) {
            variables.put(name, value);
        }
    }
}
