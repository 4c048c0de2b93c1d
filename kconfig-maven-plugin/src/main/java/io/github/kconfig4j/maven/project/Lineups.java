package io.github.kconfig4j.maven.project;

import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.record.RecordFile;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.maven.project.MavenProject;

/** What this build makes of each module: as the extension foresaw it, and from when its goal has run, as that found it. */
public final class Lineups {
    private final Map<Path, Map<String, Lineup>> byModule = new ConcurrentHashMap<>();
    private final Set<MavenProject> resolved = ConcurrentHashMap.newKeySet();
    private final Supplier<Map<MavenProject, String>> off;
    private volatile Consumer<MavenProject> resolver = unused -> {};

    Lineups(Supplier<Map<MavenProject, String>> off) {
        this.off = off;
    }

    /** Names what resolves a module and {@linkplain #put puts} it here, for the builds in which nothing else has. */
    public void resolveWith(Consumer<MavenProject> newResolver) {
        resolver = newResolver;
    }

    /** Makes sure that a module is known, if it has values. Neither the extension nor a generate goal need have run. */
    public void resolve(MavenProject module) {
        if (of(module).isEmpty() && !resolved.contains(module)) {
            resolver.accept(module);
            resolved.add(module);
        }
    }

    /** The same for those who can do without its values. Returns false if its tree does not load yet. */
    public boolean resolveIfReady(MavenProject module) {
        try {
            resolve(module);
            return true;
        } catch (KconfigException treeIsYetToBeMade) {
            // The module's own goal reports it.
            return false;
        }
    }

    public void put(MavenProject module, String execution, Lineup lineup) {
        byModule.computeIfAbsent(BuildModule.folderOf(module), unused -> new ConcurrentSkipListMap<>())
                .put(execution, lineup);
    }

    public Collection<Lineup> of(MavenProject module) {
        return byModule.getOrDefault(BuildModule.folderOf(module), Map.of()).values();
    }

    public List<RecordFile> recordsOf(MavenProject module) {
        return of(module).stream().map(Lineup::record).toList();
    }

    public Stream<Lineup.Part> partsOf(MavenProject module) {
        return of(module).stream().flatMap(each -> each.parts().stream());
    }

    /** Returns the modules that are off, each with a condition that would bring it. The extension fills it. */
    public Map<MavenProject, String> off() {
        return off.get();
    }
}
