package io.github.kconfig4j.maven.libraries;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.maven.project.BuildModule;
import io.github.kconfig4j.maven.project.BuildSession;
import io.github.kconfig4j.record.ClassPathRecords;
import io.github.kconfig4j.record.RecordFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.maven.RepositoryUtils;
import org.apache.maven.execution.ExecutionEvent;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.artifact.Artifact;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads the records of a module's libraries whenever Maven has resolved them for a goal. */
public final class LibraryWatch {
    private static final Logger LOG = LoggerFactory.getLogger(LibraryWatch.class);

    private final BuildSession build;
    private final Set<Path> watched = ConcurrentHashMap.newKeySet();
    private final Set<Path> disagreeing = ConcurrentHashMap.newKeySet();
    private final Map<Path, List<RecordFile>> records = new ConcurrentHashMap<>();

    private LibraryWatch(BuildSession build) {
        this.build = build;
        build.events().observe(this::follow);
    }

    public static LibraryWatch of(BuildSession build) {
        synchronized (build) {
            return build.single(LibraryWatch.class, () -> new LibraryWatch(build));
        }
    }

    public void watch(MavenProject module) {
        watched.add(BuildModule.folderOf(module));
    }

    /** Whether a module has been found to use a library with its own options and other values. */
    public boolean disagreesWithLibrary(MavenProject module) {
        return disagreeing.contains(BuildModule.folderOf(module));
    }

    /** Returns the dependencies that come from a repository, if an event starts a goal for which Maven has resolved them. */
    public static List<Artifact> takenFor(ExecutionEvent event, BuildSession build) {
        if (event.getType() != ExecutionEvent.Type.MojoStarted
                || event.getMojoExecution().getMojoDescriptor().getDependencyResolutionRequired() == null) {
            return List.of();
        }
        return event.getProject().getArtifacts().stream()
                .filter(each -> each.getFile() != null)
                .map(RepositoryUtils::toArtifact)
                .filter(each -> !build.builds(each))
                .toList();
    }

    /** A record of a later format is no fault of a build that does not ask for its values. */
    List<RecordFile> recordsIn(Path library) {
        return records.computeIfAbsent(library, unused -> {
            try {
                return ClassPathRecords.in(library);
            } catch (KconfigException e) {
                LOG.warn(
                        "The values of a library are unknown. {}",
                        e.diagnostics().get(0).withSeverity(Diagnostic.Severity.WARNING));
                return List.of();
            }
        });
    }

    private void follow(ExecutionEvent event) {
        MavenProject module = event.getProject();
        if (event.getType() != ExecutionEvent.Type.MojoStarted || !watched.contains(BuildModule.folderOf(module))) {
            return;
        }
        for (Artifact library : takenFor(event, build)) {
            List<RecordFile> found = recordsIn(library.getFile().toPath());
            if (!found.isEmpty() && build.isFirst("library", module, library.getFile())) {
                new LibraryNote(module).add(build, library);
                found.forEach(each -> warnOfOtherValues(module, each));
            }
        }
    }

    /** A module that is built alone does not know its siblings' POMs, so what they would get can only be told from its own tree. */
    private void warnOfOtherValues(MavenProject module, RecordFile library) {
        if (build.graph()
                .named(library.name())
                .filter(sibling -> !build.lineups().of(sibling).isEmpty())
                .isPresent()) {
            return;
        }
        for (RecordFile own : build.lineups().recordsOf(module)) {
            if (own.disagreesWith(library)) {
                disagreeing.add(BuildModule.folderOf(module));
                LOG.warn(
                        "{} uses {}, which has the same options and was built with other values: {}. If they must agree, build both from the top folder.",
                        module.getArtifactId(),
                        library.name(),
                        library.differenceFrom(List.of(own)));
            }
        }
    }
}
