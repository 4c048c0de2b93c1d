package io.github.kconfig4j.maven.shipping;

import io.github.kconfig4j.archives.check.ArchiveCheck;
import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.maven.project.BuildModule;
import io.github.kconfig4j.maven.project.BuildSession;
import io.github.kconfig4j.maven.project.Disk;
import io.github.kconfig4j.maven.project.Messages;
import io.github.kconfig4j.maven.project.Resolution;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.maven.project.MavenProject;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Checks a module's archives. In one build it looks into each once, and again only if it has changed. */
public record Shipment(Resolution resolution, CheckSettings settings) {
    private static final Logger LOG = LoggerFactory.getLogger(Shipment.class);

    /** Returns false if there was nothing to look into. */
    public boolean check(Predicate<Path> isWanted) {
        MavenProject project = resolution.project();
        BuildSession build = BuildSession.of(resolution.session());
        Path home = BuildModule.folderOf(project);
        List<Path> wanted = ModuleArchives.of(project, resolution.session()).stream()
                .filter(isWanted)
                .toList();
        List<Path> archives = wanted.stream()
                .filter(file -> build.isFirst("checked", home, Disk.stamp(file)))
                .toList();
        boolean isFirst = build.isFirst("checked", home);
        if (isFirst || !archives.isEmpty()) {
            ArchiveCheck check = new ArchiveCheck(new Expectations(resolution).find(), home, settings::skips);
            List<Path> dependencies = project.getArtifacts().stream()
                    .flatMap(each -> Stream.ofNullable(each.getFile()))
                    .filter(File::isFile)
                    .map(File::toPath)
                    .toList();
            report(check.run(archives, dependencies), check.opened(), build);
        }
        for (String name : ModuleArchives.unopened(project)) {
            if (!settings.skips(name) && build.isFirst("unopened", home, name)) {
                LOG.info("Not checked, since it is of another kind: {}", name);
            }
        }
        return !wanted.isEmpty();
    }

    private void report(List<Diagnostic> findings, int opened, BuildSession build) {
        List<String> errors = new ArrayList<>();
        for (Diagnostic finding : Diagnostic.shorten(
                findings.stream()
                        .sorted(Comparator.comparing(Diagnostic::severity).reversed())
                        .toList(),
                Messages.MAX_LINES)) {
            if (finding.severity() == Diagnostic.Severity.ERROR) {
                errors.add(finding.toString());
            } else if (build.isFirst("shipped", resolution.project().getArtifactId(), finding.toString())) {
                finding.toString().lines().forEach(LOG::warn);
            }
        }
        if (!errors.isEmpty()) {
            throw new IllegalArgumentException("The archives of "
                    + resolution.project().getArtifactId() + " must not be shipped:\n" + String.join("\n", errors)
                    + "\nTo build without this check, add -D" + CheckSettings.ON + "=false.");
        } else if (findings.isEmpty() && opened > 0) {
            LOG.info(
                    "Checked {}: found nothing of a feature or module that is off",
                    opened == 1 ? "1 archive" : opened + " archives");
        }
    }
}
