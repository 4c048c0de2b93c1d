package io.github.kconfig4j.maven.extension;

import io.github.kconfig4j.archives.walk.ArchiveWalk;
import io.github.kconfig4j.archives.walk.Signatures;
import io.github.kconfig4j.maven.libraries.LibraryNote;
import io.github.kconfig4j.maven.libraries.LibraryWatch;
import io.github.kconfig4j.maven.project.GoalKinds;
import io.github.kconfig4j.maven.project.ModuleGraph;
import io.github.kconfig4j.record.ClassPathRecords;
import io.github.kconfig4j.record.RecordFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.execution.ExecutionEvent;
import org.eclipse.aether.artifact.Artifact;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Checks the modules that -pl or -rf leaves out, and that Maven takes from a repository, against the values of this build. */
record Siblings(Plans plans, RequestedGoals goals) {
    private static final Logger LOG = LoggerFactory.getLogger(Siblings.class);

    void follow(ExecutionEvent event) {
        for (Artifact taken : LibraryWatch.takenFor(event, plans.build)) {
            PlannedModule sibling =
                    plans.graph().moduleOf(taken).map(plans::find).orElse(null);
            if (sibling != null
                    && !sibling.state.text().isEmpty()
                    && !taken.getExtension().equals("pom")
                    && !taken.getClassifier().equals("tests")) {
                check(event, sibling, taken);
            }
        }
    }

    private void check(ExecutionEvent event, PlannedModule sibling, Artifact taken) {
        String text = event.getProject().getArtifactId() + " uses " + taken.getArtifactId()
                + ", which is not part of this build and ";
        Verdict verdict =
                plans.build.remember(List.of("sibling", taken.getFile()), Verdict.class, () -> compare(sibling, taken));
        if (!verdict.isKnown) {
            new LibraryNote(event.getProject()).add(plans.build, taken);
            text +=
                    "may have been built with other values. Add -am to build it too. Only a module with the output archive-config can tell.";
        } else if (verdict.difference.isEmpty()) {
            return;
        } else {
            text += "was built with other values. Add -am to build it too. In that copy, " + verdict.difference + ".";
            if (goals.build() || !GoalKinds.onlyReports(event.getMojoExecution(), event.getProject())) {
                throw new IllegalArgumentException(text);
            }
        }
        if (plans.build.isFirst("doubt", sibling)) {
            LOG.warn(text);
        }
    }

    /** {@code difference} is empty if there is none. */
    private record Verdict(boolean isKnown, String difference) {}

    private Verdict compare(PlannedModule sibling, Artifact taken) {
        List<RecordFile> wanted = sibling.isKnown() ? plans.build.lineups().recordsOf(sibling.project) : List.of();
        List<RecordFile> found =
                wanted.isEmpty() ? List.of() : recordsIn(taken.getFile().toPath(), ModuleGraph.nameOf(taken));
        return new Verdict(
                !found.isEmpty(),
                found.stream()
                        .map(each -> each.differenceFrom(wanted))
                        .filter(each -> !each.isEmpty())
                        .findFirst()
                        .orElse(""));
    }

    /** A WAR has its record further down than a class path would look. */
    private static List<RecordFile> recordsIn(Path file, String name) {
        if (!Signatures.isArchive(file)) {
            return ClassPathRecords.in(file, name);
        }
        List<RecordFile> records = new ArrayList<>();
        new ArchiveWalk(inner -> true, List.of()).walk(file, file.toString(), entry -> {
            if (RecordFile.isAt(entry.path)) {
                records.add(RecordFile.read(entry.open(), entry.place()));
            }
        });
        records.removeIf(each -> !each.name().equals(name));
        return records;
    }
}
