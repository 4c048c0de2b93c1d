package io.github.kconfig4j.lsp.project;

import io.github.kconfig4j.analysis.Analysis;
import io.github.kconfig4j.analysis.BuildContext;
import io.github.kconfig4j.analysis.RealPath;
import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.text.Unknown;
import io.github.kconfig4j.lsp.text.Document;
import io.github.kconfig4j.lsp.text.FileKind;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps one tree loaded while its files change. */
final class Project {
    private record State(
            Snapshot snapshot,
            Definitions saved,
            long generation,
            @Nullable String advice) {}

    private static final String HOW_TO_RECORD = " Run a Maven build, or give kconfig the option --write=context:"
            + BuildContext.FILE_NAME + ", to record what the build sees.";

    private final Home home;
    private final Homes homes;
    private final Function<Home, Project> projects;
    private final Stamps stamps = new Stamps();
    private volatile @Nullable State state;

    /** {@code projects} gives the others. */
    Project(Home home, Homes homes, Function<Home, Project> projects) {
        this.projects = projects;
        this.home = home;
        this.homes = homes;
    }

    /** Does not wait for a reload, so the tree may be an edit behind. */
    View latest(OpenFiles open) {
        State known = state;
        return known == null ? current(open) : view(known, open);
    }

    synchronized View current(OpenFiles open) {
        State known = state;
        if (known == null) {
            known = start(open);
        } else if (!known.snapshot.isLoadedFrom(unsaved(open, known.snapshot))) {
            known = reload(known, open, known.snapshot.realPaths(), Set.of());
        }
        // A request that waited for long must not put an older text back.
        if (state == null || known.generation >= state.generation) {
            state = known;
        }
        return view(known, open);
    }

    /** Catches up with the disk, and returns whether anything there has changed. */
    synchronized boolean refresh(OpenFiles open) {
        State known = state;
        if (known == null) {
            return false;
        }
        Set<Path> changed = stamps.changed();
        View view = view(known, open);
        for (Document file : open.byPath().values()) {
            if (!known.saved.files().contains(file.path)
                    && FileKind.isKconfigName(file.name())
                    && Files.exists(file.path)
                    && view.owns(file.path)) {
                // It is new, and its entries must outlast its being open.
                changed.add(file.path);
            }
        }
        List<Path> kconfigFiles = changed.stream()
                .filter(file -> known.saved.files().contains(file)
                        || FileKind.isKconfigName(String.valueOf(file.getFileName())))
                .toList();
        boolean otherFiles = known.snapshot.analysis().findsOtherFiles();
        if (otherFiles
                || changed.contains(home.contextFile())
                || !open.byPath().keySet().containsAll(kconfigFiles)) {
            // Another program was at work, such as git or the build, and may have added files.
            state = start(open);
        } else if (!kconfigFiles.isEmpty()) {
            state = reload(known, open, Map.of(), kconfigFiles);
        }
        return otherFiles || !changed.isEmpty();
    }

    private State start(OpenFiles open) {
        stamps.watch(Stream.ofNullable(home.contextFile()).toList());
        Home.Setup setup = home.setup();
        if (setup.recorded()) {
            homes.remember(home, RealPath.of(setup.context().sourceTree()));
        }
        stamps.watch(Layers.files(setup.context()));
        ProjectFiles files = new ProjectFiles(homes, home, setup.context());
        List<Path> found = files.list(false, FileKind::isKconfigName, () -> {}).stream()
                .filter(files::owns)
                .toList();
        stamps.watch(found);
        Snapshot snapshot = Snapshot.load(setup, unsaved(open, null), Map.of());
        // An open file with an unusual name may have turned out to be part of the tree.
        if (!snapshot.isLoadedFrom(unsaved(open, snapshot))) {
            snapshot = Snapshot.load(setup, unsaved(open, snapshot), snapshot.realPaths());
        }
        return indexed(snapshot, Definitions.NONE, found, open, advice(snapshot, true));
    }

    private State reload(State known, OpenFiles open, Map<Path, Path> realPaths, Collection<Path> changed) {
        Snapshot snapshot = Snapshot.load(known.snapshot.setup(), unsaved(open, known.snapshot), realPaths);
        return indexed(
                snapshot, known.saved, changed, open, known.advice != null ? known.advice : advice(snapshot, false));
    }

    private State indexed(
            Snapshot snapshot, Definitions saved, Collection<Path> changed, OpenFiles open, @Nullable String advice) {
        Set<Path> unread = new HashSet<>(snapshot.names().keySet());
        unread.removeAll(saved.files());
        unread.addAll(changed);
        stamps.watch(unread);
        Definitions all = unread.isEmpty() ? saved : saved.with(unread, Document::read, snapshot.analysis());
        return new State(snapshot, all, open.generation(), advice);
    }

    /** Only at the {@code start} does an error suggest the wrong setup. Later it is a line half typed. */
    private @Nullable String advice(Snapshot snapshot, boolean start) {
        Home.Setup setup = snapshot.setup();
        Analysis analysis = snapshot.analysis();
        boolean fails = analysis.foreignProject().isPresent()
                || analysis.diagnostics().stream()
                        .anyMatch(each -> each.code().equals(Unknown.CODE)
                                || (start
                                        && each.severity() == Diagnostic.Severity.ERROR
                                        && (each.code().equals("source")
                                                || each.message().contains(" dialect"))));
        if (setup.fault() != null) {
            return setup.fault() + HOW_TO_RECORD;
        } else if (setup.recorded()) {
            return Files.exists(setup.context().top())
                    ? null
                    : home.contextFile() + " names " + setup.context().top() + ", which is not there." + HOW_TO_RECORD;
        }
        return fails
                ? "The Kconfig tree in " + home.folder() + " does not load in full, and there is no "
                        + BuildContext.FILE_NAME + "." + HOW_TO_RECORD
                : null;
    }

    private static Map<Path, String> unsaved(OpenFiles open, @Nullable Snapshot known) {
        Map<Path, String> texts = new HashMap<>();
        for (Document file : open.byPath().values()) {
            if ((known != null && known.names().containsKey(file.path)) || FileKind.of(file, "") == FileKind.KCONFIG) {
                texts.put(file.path, file.text);
            }
        }
        return texts;
    }

    private View view(State known, OpenFiles open) {
        return new View(
                homes,
                home,
                known.snapshot,
                known.saved,
                open,
                known.advice,
                other -> projects.apply(other).current(open));
    }
}
