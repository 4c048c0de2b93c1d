package io.github.kconfig4j.maven.values;

import io.github.kconfig4j.Dialect;
import io.github.kconfig4j.Kconfig;
import io.github.kconfig4j.Loader;
import io.github.kconfig4j.maven.project.BuildJava;
import io.github.kconfig4j.probe.Shell;
import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How to load a tree. Modules with equal settings may share a load. */
public record TreeSettings(
        Path top,
        Path sourceTree,
        Map<String, String> variables,
        @Nullable String prefix,
        String dialect,
        Charset encoding,
        String shellProgram,
        boolean noShell,
        Duration shellTimeout,
        int jobs,
        List<Path> probeScripts,
        boolean probeCache,
        BuildJava java) {
    public static final String USUAL_TOP_FILE = "src/main/kconfig/Kconfig";

    public static Path top(Path basedir, @Nullable File topFile, @Nullable File sourceTree) {
        Path top = topFile != null
                ? topFile.toPath()
                : sourceTree != null ? sourceTree.toPath().resolve("Kconfig") : Path.of(USUAL_TOP_FILE);
        return basedir.resolve(top).normalize();
    }

    /** Returns all its parts, as a map's key. Linking the record's own equals takes 30 ms of each build. */
    List<@Nullable Object> key() {
        return Arrays.asList(
                top,
                sourceTree,
                variables,
                prefix,
                dialect,
                encoding,
                shellProgram,
                noShell,
                shellTimeout,
                jobs,
                probeScripts,
                probeCache,
                java.home(),
                java.options());
    }

    public Shell shell() {
        return noShell ? Shell.denying() : Shell.of(shellProgram);
    }

    Loader loader(Path workingDirectory, Path cacheDirectory) {
        Loader loader = Kconfig.loader()
                .dialect(Dialect.named(dialect))
                .encoding(encoding)
                .clearEnvironment()
                .environment(variables)
                .workingDirectory(workingDirectory)
                .sourceTree(sourceTree)
                .shell(shell())
                .javacOptions(java.probeOptions())
                .probeScripts(probeScripts)
                .shellTimeout(shellTimeout);
        loader = prefix == null ? loader : loader.prefix(prefix);
        loader = java.home() == null ? loader : loader.javaHome(java.home());
        loader = jobs == 0 ? loader : loader.jobs(jobs);
        return probeCache ? loader.probeCache(cacheDirectory) : loader;
    }
}
