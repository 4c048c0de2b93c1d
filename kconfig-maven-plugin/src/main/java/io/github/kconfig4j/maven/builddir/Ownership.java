package io.github.kconfig4j.maven.builddir;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.maven.project.BuildModule;
import io.github.kconfig4j.maven.project.BuildSession;
import io.github.kconfig4j.maven.project.ModuleGraph;
import io.github.kconfig4j.maven.project.OwnPlugin;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.maven.execution.ExecutionEvent;
import org.apache.maven.execution.MavenExecutionRequest;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Gives a Maven build its one {@link Owner}, and tells that of the build's steps. */
public final class Ownership {
    private static final Logger LOG = LoggerFactory.getLogger(Owner.class);

    private static final int CLOCK_SLACK_SECONDS = 2;

    private Ownership() {}

    public static Owner of(MavenSession session) {
        BuildSession build = BuildSession.of(session);
        synchronized (build) {
            return build.single(Owner.class, () -> start(session, build));
        }
    }

    private static Owner start(MavenSession session, BuildSession build) {
        ModuleGraph graph = build.graph();
        Map<Path, MavenProject> byFolder = new HashMap<>();
        List<Layout> layouts = new ArrayList<>();
        for (MavenProject module : graph.modules()) {
            byFolder.put(BuildModule.folderOf(module), module);
            layouts.add(Layouts.of(module));
        }
        Instant start = session.getStartTime().toInstant();
        Owner owner = new Owner(
                layouts,
                new RunningBuild(
                        RealPaths.of(Path.of(Objects.toString(session.getExecutionRootDirectory(), ""))),
                        file -> isBetween(changeTime(file), start, Instant.now().plusSeconds(CLOCK_SLACK_SECONDS)),
                        build.sharedByAllLoaders("locks"),
                        LOG::info,
                        LOG::warn),
                modules ->
                        graph
                                .dependentsOf(modules.stream()
                                        .map(each -> requireNonNull(byFolder.get(each)))
                                        .toList())
                                .stream()
                                .map(BuildModule::folderOf)
                                .toList());
        MavenExecutionRequest request = session.getRequest();
        for (File own : Arrays.asList(
                request.getLocalRepositoryPath(),
                request.getUserSettingsFile(),
                request.getGlobalSettingsFile(),
                request.getUserToolchainsFile())) {
            if (own != null) {
                owner.spare(own.toPath().toAbsolutePath().normalize());
            }
        }
        build.events().observe(event -> follow(event, owner));
        return owner;
    }

    /** A time in the future says only that the file system's clock is ahead. */
    private static boolean isBetween(Instant time, Instant start, Instant end) {
        return !time.isBefore(start) && time.isBefore(end);
    }

    /** Where the system has it, this is the time that a copy or an unpacker cannot set back. */
    private static Instant changeTime(Path file) {
        try {
            boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
            return ((FileTime) Files.getAttribute(file, unix ? "unix:ctime" : "lastModifiedTime", NOFOLLOW_LINKS))
                    .toInstant();
        } catch (IOException absent) {
            return Instant.MIN;
        }
    }

    private static void follow(ExecutionEvent event, Owner owner) {
        ExecutionEvent.Type type = event.getType();
        MojoExecution goal = event.getMojoExecution();
        if (type == ExecutionEvent.Type.SessionEnded) {
            owner.leave();
        } else if (type == ExecutionEvent.Type.ProjectStarted && !OwnPlugin.isExtensionIn(event.getProject())) {
            owner.noteHandedIn(BuildModule.folderOf(event.getProject()));
        } else if (type == ExecutionEvent.Type.MojoStarted
                && goal.getArtifactId().equals("maven-clean-plugin")) {
            owner.makeWayForClean(BuildModule.folderOf(event.getProject()));
        } else if ((type == ExecutionEvent.Type.MojoStarted || type == ExecutionEvent.Type.MojoSucceeded)
                && !goal.getArtifactId().equals("maven-clean-plugin")
                && !OwnPlugin.runs(goal)) {
            owner.confirm(BuildModule.folderOf(event.getProject()));
        }
    }
}
