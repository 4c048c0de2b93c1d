package io.github.kconfig4j.lsp.project;

import io.github.kconfig4j.Kconfig;
import io.github.kconfig4j.analysis.Analysis;
import io.github.kconfig4j.analysis.BuildContext;
import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.lsp.text.Document;
import io.github.kconfig4j.lsp.text.FileKind;
import io.github.kconfig4j.lsp.text.Place;
import io.github.kconfig4j.model.Symbol;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A project and the editor's documents at one moment: all that a request reads. For one thread. */
public final class View {
    public final OpenFiles open;
    public final Analysis analysis;

    /** What to tell the user once, since the tree cannot load as it is set up. */
    public final @Nullable String advice;

    private final Homes homes;
    private final Home home;
    private final Snapshot snapshot;
    private final ProjectFiles files;
    private final Definitions saved;
    private final Function<Home, View> others;
    private final Map<Home, View> neighbours = new HashMap<>();
    private @Nullable Definitions typed;

    View(
            Homes homes,
            Home home,
            Snapshot snapshot,
            Definitions saved,
            OpenFiles open,
            @Nullable String advice,
            Function<Home, View> others) {
        this.others = others;
        this.homes = homes;
        this.home = home;
        this.snapshot = snapshot;
        this.saved = saved;
        this.open = open;
        this.advice = advice;
        analysis = snapshot.analysis();
        files = new ProjectFiles(homes, home, context());
    }

    public BuildContext context() {
        return snapshot.setup().context();
    }

    public Kconfig kconfig() {
        return analysis.kconfig();
    }

    public String prefix() {
        return context().prefix();
    }

    /** Whether the tree is read in the wrong dialect for want of a context, so that its errors mean nothing. */
    public boolean isMisread() {
        return !snapshot.setup().recorded()
                && (analysis.foreignProject().isPresent()
                        || !Files.exists(context().top()));
    }

    public FileKind kindOf(Document file) {
        if (!namesOf(file.path).isEmpty() && !file.name().startsWith("sdkconfig.rename")) {
            return FileKind.KCONFIG;
        }
        FileKind byName = FileKind.of(file, prefix());
        return byName == FileKind.OTHER && new Layers(this).has(file.path) ? FileKind.VALUES : byName;
    }

    /** Returns what the load's locations call a file; nothing if the load does not read it. */
    public Set<String> namesOf(Path file) {
        return snapshot.names().getOrDefault(file, Set.of());
    }

    /** Returns the file of one of the load's locations. */
    public Optional<Document> fileOf(Location location) {
        return Optional.ofNullable(kconfig().files().get(location.file()))
                .map(snapshot.realPaths()::get)
                .flatMap(open::read);
    }

    /** Names a file in a message. */
    public String nameOf(Path file) {
        return (file.startsWith(home.folder()) ? home.folder().relativize(file) : file).toString();
    }

    /** Returns a symbol that this load defines. */
    public Optional<Symbol> symbol(String name) {
        return kconfig()
                .symbol(name)
                .filter(symbol ->
                        symbol.name().equals(name) && !symbol.definitions().isEmpty());
    }

    /** Returns the entries that spell this name, in any of the project's files. */
    public List<Place> entries(String name) {
        return Stream.concat(typed().of(name).stream(), saved.of(name).stream().filter(this::isClosed))
                .map(Definitions.Entry::place)
                .toList();
    }

    public Stream<Definitions.Entry> entries() {
        return Stream.concat(typed().all(), saved.all().filter(this::isClosed));
    }

    /** Whether this load or any file defines a name. */
    public boolean isDefined(String name) {
        return symbol(name).isPresent() || !entries(name).isEmpty();
    }

    /** Whether a name is defined, or a macro could define it. */
    public boolean mayBeDefined(String name) {
        return isDefined(name) || fitsTemplate(name);
    }

    private boolean isClosed(Definitions.Entry entry) {
        return !typed().files().contains(entry.place().file());
    }

    private Definitions typed() {
        if (typed == null) {
            List<Path> own = open.byPath().values().stream()
                    .filter(file -> kindOf(file) == FileKind.KCONFIG && owns(file.path))
                    .map(file -> file.path)
                    .toList();
            typed = Definitions.NONE.with(own, open::read, analysis);
        }
        return typed;
    }

    /** Whether an entry with a macro in its name could have this name, in this build or another. */
    public boolean fitsTemplate(String name) {
        return saved.fitsTemplate(name);
    }

    /** Returns this, or loads the other project that a file belongs to. */
    public View viewOf(Path file) {
        return owns(file)
                ? this
                : neighbours.computeIfAbsent(files.otherHome(file).orElseThrow(), others);
    }

    boolean owns(Path file) {
        return snapshot.names().containsKey(file) || saved.files().contains(file) || files.owns(file);
    }

    /** Lists the files that people write in and around the project, anew. Some may belong to another tree. */
    public List<Path> writtenFiles(Predicate<String> wantedName, Runnable checkCancelled) {
        return files.list(true, wantedName, checkCancelled);
    }

    /** Returns the files that the build reads, wherever they are. */
    public Set<Path> inputs() {
        Set<Path> all = new TreeSet<>(snapshot.names().keySet());
        all.addAll(Layers.files(context()));
        return all;
    }

    /** Whether a file lies in a folder that the user has opened. */
    public boolean isInWorkspace(Path file) {
        return homes.workspace.isEmpty()
                ? file.startsWith(home.folder())
                : homes.workspaceAround(file).isPresent();
    }

    /** Loads the tree as it would be with other texts, by their real paths. */
    public Analysis loadWith(Map<Path, String> texts) {
        Map<Path, String> all = new HashMap<>(snapshot.unsaved());
        all.putAll(texts);
        return Snapshot.load(snapshot.setup(), all, snapshot.realPaths()).analysis();
    }
}
