package io.github.kconfig4j.maven.shipping;

import io.github.kconfig4j.archives.check.AbsentPart;
import io.github.kconfig4j.archives.check.ArchiveCheck;
import io.github.kconfig4j.archives.check.ExpectedValues;
import io.github.kconfig4j.archives.check.Remainder;
import io.github.kconfig4j.maven.project.BuildModule;
import io.github.kconfig4j.maven.project.BuildSession;
import io.github.kconfig4j.maven.project.Disk;
import io.github.kconfig4j.maven.project.Lineup;
import io.github.kconfig4j.maven.project.ModuleFolders;
import io.github.kconfig4j.maven.project.ModuleGraph;
import io.github.kconfig4j.maven.project.Resolution;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.maven.model.Resource;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.graph.Dependency;

/** Works out from the whole reactor what a module's archives may hold. */
record Expectations(Resolution resolution) {
    private BuildSession build() {
        return BuildSession.of(resolution.session());
    }

    ArchiveCheck.Expected find() {
        List<MavenProject> own = new ArrayList<>(List.of(resolution.project()));
        own.addAll(build().graph().usedBy(resolution.project()));
        own.forEach(build().lineups()::resolve);
        List<AbsentPart> absent = absentFeatures(own);
        build().lineups()
                .off()
                .forEach((module, condition) -> absent.add(build().remember(
                                List.of("absent", module), AbsentPart.class, () -> absentModule(module, condition))));
        return new ArchiveCheck.Expected(
                absent,
                new Remainder(() -> places(own), this::libraries),
                new ExpectedValues(
                        name -> build().graph()
                                .named(name)
                                .filter(module -> !build().lineups().off().containsKey(module))
                                .map(build().lineups()::recordsOf)
                                .orElse(List.of()),
                        build().lineups().of(resolution.project()).stream()
                                .map(each -> new ExpectedValues.Own(each.record(), each.turnsOff))
                                .toList()),
                LeftLibraries.of(
                        resolution,
                        own.stream().flatMap(build().lineups()::partsOf).toList()));
    }

    private Stream<MavenProject> remainingModules() {
        return build().graph().modules().stream()
                .filter(module -> !build().lineups().off().containsKey(module));
    }

    /** Modules may share a feature's folder and differ in their values. Then the module and those that it uses decide. */
    private List<AbsentPart> absentFeatures(List<MavenProject> own) {
        Set<Path> decided = new HashSet<>();
        List<AbsentPart> absent = new ArrayList<>();
        for (List<MavenProject> modules : List.of(own, remainingModules().toList())) {
            modules.stream()
                    .flatMap(build().lineups()::partsOf)
                    .filter(Lineup.Part::on)
                    .forEach(part -> decided.addAll(part.folders().keySet()));
            for (MavenProject module : modules) {
                for (Lineup.Part part : build().lineups().partsOf(module).toList()) {
                    Map<Path, AbsentPart.Kind> folders = new TreeMap<>(part.folders());
                    folders.keySet().removeIf(folder -> !decided.add(folder));
                    if (!folders.isEmpty()) {
                        absent.add(build().remember(
                                        List.of("absent", module, part.condition(), folders),
                                        AbsentPart.class,
                                        () -> new AbsentPart(
                                                part.condition(), null, BuildModule.folderOf(module), folders)));
                    }
                }
            }
        }
        return absent;
    }

    private AbsentPart absentModule(MavenProject module, String condition) {
        Map<Path, AbsentPart.Kind> folders = foldersOf(module);
        build().lineups().partsOf(module).forEach(part -> folders.putAll(part.folders()));
        // One outside the module may be other modules' too, and one that is generated may hold anything.
        folders.keySet()
                .removeIf(folder -> !folder.startsWith(BuildModule.folderOf(module))
                        || folder.startsWith(BuildModule.buildDirectory(module)));
        folders.put(BuildModule.folderOf(module), AbsentPart.Kind.OTHER);
        return new AbsentPart(condition, ModuleGraph.nameOf(module), BuildModule.folderOf(module), folders);
    }

    /** The lists are copied, since under -T another module's build may be adding to them. */
    private static Map<Path, AbsentPart.Kind> foldersOf(MavenProject module) {
        Path basedir = BuildModule.folderOf(module);
        Map<Path, AbsentPart.Kind> folders = new LinkedHashMap<>();
        Stream.of(module.getResources(), module.getTestResources())
                .flatMap(each -> new ArrayList<>(each).stream())
                .filter(Objects::nonNull)
                .map(Resource::getDirectory)
                .filter(Objects::nonNull)
                .forEach(folder -> folders.put(basedir.resolve(folder).normalize(), AbsentPart.Kind.RESOURCE));
        Stream.of(module.getCompileSourceRoots(), module.getTestCompileSourceRoots(), List.of("src/main/kotlin"))
                .flatMap(each -> new ArrayList<>(each).stream())
                .filter(Objects::nonNull)
                .forEach(folder -> folders.put(basedir.resolve(folder).normalize(), AbsentPart.Kind.CODE));
        if (module.getPlugin(ModuleFolders.WAR_PLUGIN) != null) {
            folders.put(ModuleFolders.webFiles(module), AbsentPart.Kind.WEB);
        }
        return folders;
    }

    /** A module whose goals have not run in this build knows its generated folders only by their place. */
    private Remainder.Places places(List<MavenProject> own) {
        List<MavenProject> modules =
                Stream.concat(own.stream(), remainingModules()).distinct().toList();
        Set<Path> folders = new LinkedHashSet<>();
        for (MavenProject module : modules) {
            folders.addAll(foldersOf(module).keySet());
            build().lineups()
                    .partsOf(module)
                    .filter(Lineup.Part::on)
                    .forEach(part -> folders.addAll(part.folders().keySet()));
            for (String generated : List.of("generated-sources", "generated-resources")) {
                folders.addAll(Disk.list(BuildModule.buildDirectory(module).resolve(generated)));
            }
        }
        return new Remainder.Places(
                List.copyOf(folders),
                modules.stream().map(BuildModule::folderOf).toList(),
                modules.stream().map(BuildModule::buildDirectory).toList());
    }

    private List<Path> libraries() {
        return resolution
                .of(each -> !each.getScope().equals("test")
                        && build().graph()
                                .named(ModuleGraph.nameOf(each.getArtifact()))
                                .isEmpty())
                .getResolvedDependencies()
                .stream()
                .map(Dependency::getArtifact)
                .map(each -> each.getFile().toPath())
                .toList();
    }
}
