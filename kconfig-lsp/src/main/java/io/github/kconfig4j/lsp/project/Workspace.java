package io.github.kconfig4j.lsp.project;

import io.github.kconfig4j.lsp.text.Document;
import io.github.kconfig4j.lsp.text.FileKind;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The projects of the files that are open. Any thread may ask. */
public final class Workspace {
    private final Homes homes = new Homes();
    private final Map<Home, Project> projects = new ConcurrentHashMap<>();
    private Map<Path, Optional<Home>> lastHomes = Map.of();

    /** Sets the folders that are open in the editor, by their real paths. */
    public void folders(List<Path> folders) {
        homes.workspace = List.copyOf(folders);
        homes.findModules();
    }

    /** Names a context, or its folder, for all files. Blank text means that each file finds its own. */
    public void context(String setting) {
        homes.setting = setting;
    }

    /** Returns a file's project without waiting for a reload. */
    public Optional<View> latest(Document file, OpenFiles open) {
        return homeOf(file).map(home -> project(home).latest(open));
    }

    /** Returns a file's project as it is with these documents. */
    public Optional<View> current(Document file, OpenFiles open) {
        return homeOf(file).map(home -> project(home).current(open));
    }

    /** Returns the projects of the open files and folders. */
    public List<View> all(OpenFiles open) {
        return Stream.concat(
                        open.byPath().values().stream().map(this::homeOf),
                        homes.workspace.stream().map(homes::of))
                .flatMap(Optional::stream)
                .distinct()
                .map(home -> project(home).latest(open))
                .toList();
    }

    /** Catches up with the disk, forgets the projects that have no open file or folder, and returns whether anything has changed. */
    public synchronized boolean refresh(OpenFiles open) {
        homes.findModules();
        Map<Path, Optional<Home>> now = new HashMap<>();
        homes.workspace.forEach(folder -> now.put(folder, homes.of(folder)));
        open.byPath().values().forEach(file -> now.put(file.path, homeOf(file)));
        boolean changed = !now.equals(lastHomes);
        lastHomes = now;
        projects.keySet().removeIf(home -> !now.containsValue(Optional.of(home)));
        for (Project project : projects.values()) {
            changed |= project.refresh(open);
        }
        return changed;
    }

    private Project project(Home home) {
        return projects.computeIfAbsent(home, unused -> new Project(home, homes, this::project));
    }

    /** Without a top file, the editor's folder still serves to find one's way among Kconfig files. */
    private Optional<Home> homeOf(Document file) {
        Path folder = Objects.requireNonNullElse(file.path.getParent(), file.path);
        boolean isOurs = FileKind.of(file, "") == FileKind.KCONFIG || FileKind.isValuesName(file.name());
        return homes.of(folder)
                .or(() -> isOurs
                        ? Optional.of(new Home(homes.workspaceAround(folder).orElse(folder), null))
                        : Optional.empty());
    }
}
