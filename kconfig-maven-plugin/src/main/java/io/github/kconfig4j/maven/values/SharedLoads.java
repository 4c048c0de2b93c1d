package io.github.kconfig4j.maven.values;

import io.github.kconfig4j.Kconfig;
import io.github.kconfig4j.Loader;
import io.github.kconfig4j.maven.project.BuildModule;
import io.github.kconfig4j.maven.project.BuildSession;
import io.github.kconfig4j.maven.project.Disk;
import io.github.kconfig4j.probe.Probe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Loads each tree once in a build, and again wherever the answer could differ. */
final class SharedLoads {
    /** {@code otherGoalsRun} is null if no other goal can change what the load's commands answered. */
    private record Load(
            Kconfig kconfig,
            Path folder,
            List<String> fileStamps,
            @Nullable Long otherGoalsRun) {}

    /** The loads with one set of settings. They share a probe cache, so even separate ones ask the toolchain once. */
    private record Loads(Path cacheDirectory, List<Load> done) {}

    private final BuildSession build;
    private final Map<List<?>, Loads> bySettings = new ConcurrentHashMap<>();

    private SharedLoads(BuildSession build) {
        this.build = build;
    }

    static SharedLoads of(BuildSession build) {
        return build.single(SharedLoads.class, () -> new SharedLoads(build));
    }

    private Loads loads(TreeSettings settings, BuildModule module) {
        return bySettings.computeIfAbsent(
                settings.key(), unused -> new Loads(module.cacheDirectory(), new ArrayList<>()));
    }

    Loader loader(TreeSettings settings, BuildModule module) {
        return settings.loader(module.basedir(), loads(settings, module).cacheDirectory)
                .classPath(module.classPath())
                .progress(module.log()::info);
    }

    Kconfig load(TreeSettings settings, BuildModule module) {
        Loads loads = loads(settings, module);
        synchronized (loads) {
            for (Load earlier : loads.done) {
                if (serves(earlier, module.basedir(), settings.sourceTree()) && isFresh(earlier)) {
                    return earlier.kconfig;
                }
            }
            Kconfig kconfig = loader(settings, module).load(settings.top());
            boolean settled = kconfig.isPortable() && !namesBuildDirectory(kconfig, settings);
            loads.done.removeIf(old -> old.folder.equals(module.basedir()));
            loads.done.add(new Load(
                    kconfig,
                    module.basedir(),
                    stamps(kconfig),
                    settled ? null : build.events().otherGoalsRun()));
            return kconfig;
        }
    }

    /** {@code source} looks in the module's folder before the source tree, so a namesake there makes another tree. */
    private static boolean serves(Load load, Path folder, Path sourceTree) {
        return load.folder.equals(folder)
                || (load.kconfig.isPortable()
                        && load.kconfig.files().entrySet().stream().allMatch(file -> {
                            Path near = folder.resolve(file.getKey());
                            Path found = Files.exists(near) ? near : sourceTree.resolve(file.getKey());
                            return found.normalize().equals(file.getValue().normalize());
                        }));
    }

    private boolean isFresh(Load load) {
        return (load.otherGoalsRun == null
                        || load.otherGoalsRun == build.events().otherGoalsRun())
                && load.fileStamps.equals(stamps(load.kconfig));
    }

    /** A header or library in a build directory may appear while the build runs. */
    private boolean namesBuildDirectory(Kconfig kconfig, TreeSettings settings) {
        String text = kconfig.probes().stream().map(Probe::command).collect(Collectors.joining("\n"))
                + settings.variables().values();
        return build.graph().modules().stream()
                .anyMatch(each -> text.contains(each.getBuild().getDirectory()));
    }

    private static List<String> stamps(Kconfig kconfig) {
        return kconfig.files().values().stream().map(Disk::stamp).toList();
    }
}
