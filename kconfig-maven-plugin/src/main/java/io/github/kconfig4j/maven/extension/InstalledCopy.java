package io.github.kconfig4j.maven.extension;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.kconfig4j.OutputFiles;
import io.github.kconfig4j.maven.project.BuildModule;
import io.github.kconfig4j.maven.project.BuildSession;
import io.github.kconfig4j.maven.project.Disk;
import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.maven.RepositoryUtils;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.repository.LocalRepositoryManager;

/** A module's artifact in the local repository, which Maven takes when -pl or -rf leaves the module out of a build. */
record InstalledCopy(MavenSession session, MavenProject project) {
    /** Notes the state of the artifact that this build installs; "" if that is in doubt. */
    void note(String state) {
        File artifact = project.getArtifact().getFile();
        String line = Disk.checksum(artifact == null ? project.getFile().toPath() : artifact.toPath()) + " " + state;
        new OutputFiles().add(noteFile(), line.getBytes(ISO_8859_1)).write();
    }

    /** Returns nothing if the artifact is not the one that was noted. */
    Optional<String> state() {
        // Maven 4 prefers what any earlier build of the module left.
        if (!BuildSession.of(session).isMaven3()) {
            return Optional.empty();
        }
        String start = Disk.checksum(file()) + " ";
        return Optional.of(new String(Disk.contentOf(noteFile()), ISO_8859_1))
                .filter(line -> line.startsWith(start) && !line.equals(start))
                .map(line -> line.substring(start.length()));
    }

    Path file() {
        LocalRepositoryManager local = session.getRepositorySession().getLocalRepositoryManager();
        return local.getRepository()
                .getBasedir()
                .toPath()
                .resolve(local.getPathForLocalArtifact(RepositoryUtils.toArtifact(project.getArtifact())));
    }

    private Path noteFile() {
        return BuildModule.cacheDirectory(project).resolve("installed-" + project.getArtifactId() + ".state");
    }
}
