package io.github.kconfig4j.maven.feature;

import io.github.kconfig4j.archives.check.Folders;
import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.maven.project.BuildModule;
import io.github.kconfig4j.maven.project.ModuleFolders;
import io.github.kconfig4j.maven.values.ModuleTree;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.maven.model.Resource;
import org.apache.maven.project.MavenProject;

/** Adds the resources and web files of the features that are on. Where two have one name, lists are joined, and else the later wins. */
record FeatureResources(ModuleTree tree, List<ChosenFeature> on) {
    /** Adds the folders alone, and reads no file. */
    void addFoldersTo(Additions additions) {
        MavenProject project = tree.module().project();
        addFolders("resources", "src/main/resources", project.getResources(), additions.resources);
        addFolders("test/resources", "src/test/resources", project.getTestResources(), additions.testResources);
    }

    void addFilesTo(Additions additions) {
        MavenProject project = tree.module().project();
        settleNamesakes("resources", "src/main/resources", project.getResources(), additions.resources, additions);
        settleNamesakes(
                "test/resources", "src/test/resources", project.getTestResources(), additions.testResources, additions);
        addWebFiles(additions);
    }

    private List<Path> folders(String part) {
        return on.stream()
                .flatMap(feature -> feature.parts(part).stream())
                .distinct()
                .toList();
    }

    private void addFolders(String part, String usual, List<Resource> declared, Additions.ResourceChanges changes) {
        Path usualFolder = tree.module().basedir().resolve(usual);
        for (Path folder : folders(part)) {
            // The same filters apply as to the module's own resources.
            List<Resource> models = declared.stream()
                    .filter(each -> folderOf(each).equals(usualFolder))
                    .toList();
            for (Resource model : models.isEmpty() ? List.of(new Resource()) : models) {
                Resource resource = new Resource();
                resource.setDirectory(folder.toString());
                resource.setFiltering(model.isFiltering());
                resource.setTargetPath(model.getTargetPath());
                resource.setIncludes(new ArrayList<>(model.getIncludes()));
                resource.setExcludes(new ArrayList<>(model.getExcludes()));
                changes.added.add(resource);
            }
        }
    }

    private void settleNamesakes(
            String part,
            String usual,
            List<Resource> declared,
            Additions.ResourceChanges changes,
            Additions additions) {
        List<Path> folders = folders(part);
        if (folders.isEmpty()) {
            return;
        }
        Path usualFolder = tree.module().basedir().resolve(usual);
        Path joined = tree.module()
                .buildDirectory()
                .resolve(tree.module().ownName("generated-resources/kconfig-" + part.replace('/', '-')));
        List<Path> own = declared.stream()
                .filter(each -> each.getTargetPath() == null || folderOf(each).equals(usualFolder))
                .map(this::folderOf)
                .filter(folder -> !folders.contains(folder)
                        && !folder.startsWith(tree.module().buildDirectory()))
                .distinct()
                .toList();
        namesakes(own, folders).forEach((name, holders) -> {
            boolean isList = JoinedLists.isList(name);
            if (isList) {
                List<Path> files =
                        holders.stream().map(folder -> folder.resolve(name)).toList();
                additions.files.put(joined.resolve(name), JoinedLists.join(name, files));
                additions.inputs.addAll(files);
                changes.add(joined);
            } else {
                warnOfReplacement(
                        holders,
                        name,
                        "; to keep both, give it another name and have the other include it, as spring.config.import does");
            }
            holders.subList(0, holders.size() - (isList ? 0 : 1))
                    .forEach(folder -> changes.excluded
                            .computeIfAbsent(folder, unused -> new TreeSet<>())
                            .add(name));
        });
    }

    private Path folderOf(Resource resource) {
        return tree.module().basedir().resolve(resource.getDirectory()).normalize();
    }

    /** Returns the folders that hold each name, for the features' files that more than one holds. */
    private static Map<String, List<Path>> namesakes(List<Path> own, List<Path> ofFeatures) {
        Map<String, List<Path>> holders = new TreeMap<>();
        for (Path folder : ofFeatures) {
            for (Path file : Folders.filesIn(folder)) {
                holders.computeIfAbsent(
                                Folders.slashed(folder.relativize(file)),
                                name -> own.stream()
                                        .filter(each -> Files.isRegularFile(each.resolve(name)))
                                        .collect(Collectors.toCollection(ArrayList::new)))
                        .add(folder);
            }
        }
        holders.values().removeIf(folders -> folders.size() < 2);
        return holders;
    }

    private void warnOfReplacement(List<Path> holders, String name, String advice) {
        BuildModule module = tree.module();
        tree.messages()
                .warn(
                        Location.of(
                                module.nameOf(holders.get(holders.size() - 1).resolve(name))),
                        "this file takes the place of "
                                + module.nameOf(holders.get(holders.size() - 2).resolve(name)) + advice);
    }

    /** The WAR plugin packs whatever its working folder holds, and overwrites no file that is newer than its own. */
    private void addWebFiles(Additions additions) {
        BuildModule module = tree.module();
        List<Path> folders = folders("webapp");
        if (folders.isEmpty()) {
            return;
        } else if (module.project().getPlugin(ModuleFolders.WAR_PLUGIN) == null) {
            tree.messages()
                    .warn(
                            Location.of(module.nameOf(folders.get(0))),
                            "this folder is not used, since the module builds no WAR");
            return;
        }
        Path own = ModuleFolders.webFiles(module.project());
        namesakes(List.of(own), folders).forEach((name, holders) -> warnOfReplacement(holders, name, ""));
        Path exploded = ModuleFolders.explodedWar(module.project());
        for (Path folder : folders) {
            Folders.filesIn(folder)
                    .forEach(file -> additions.copies.put(exploded.resolve(folder.relativize(file)), file));
        }
    }
}
