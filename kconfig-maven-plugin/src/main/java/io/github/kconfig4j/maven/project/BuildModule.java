package io.github.kconfig4j.maven.project;

import io.github.kconfig4j.OutputFiles;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.codehaus.plexus.build.BuildContext;

/** The module that a goal runs for, and the parts of Maven that the goals use. */
public record BuildModule(
        MavenProject project,
        MavenSession session,
        MojoExecution execution,
        Log log,
        BuildContext context,
        ProjectDependenciesResolver resolver,
        LifecycleExecutor lifecycles) {
    /** The folder in the build directory that outlives a change of values. */
    public static final String CACHE = "kconfig-cache";

    public Path basedir() {
        return project.getBasedir().toPath();
    }

    /** Returns the folder that names a module, also where a forked build has a copy of the project. */
    public static Path folderOf(MavenProject project) {
        return project.getBasedir().toPath().normalize();
    }

    /** Returns a name for a file or folder in the build directory that no other module which shares that directory uses. */
    public String ownName(String usual) {
        return graph().sharesBuildDirectory(project) ? usual + "-" + project.getArtifactId() : usual;
    }

    public Path buildDirectory() {
        return buildDirectory(project);
    }

    public static Path buildDirectory(MavenProject project) {
        return Path.of(project.getBuild().getDirectory()).normalize();
    }

    public Path cacheDirectory() {
        return cacheDirectory(project);
    }

    public static Path cacheDirectory(MavenProject project) {
        return buildDirectory(project).resolve(CACHE);
    }

    public Charset sourceEncoding() {
        return sourceEncoding(project);
    }

    static Charset sourceEncoding(MavenProject project) {
        return Charset.forName(project.getProperties().getProperty("project.build.sourceEncoding", "UTF-8"));
    }

    public BuildSession build() {
        return BuildSession.of(session);
    }

    public ModuleGraph graph() {
        return build().graph();
    }

    public ClassPath classPath() {
        return new ClassPath(resolution());
    }

    public Resolution resolution() {
        return new Resolution(project, session, resolver);
    }

    public PomPlaces places() {
        return new PomPlaces(execution.getConfiguration(), basedir());
    }

    /** Returns the -D options. */
    public Map<String, String> typed() {
        return TypedOptions.of(session.getUserProperties());
    }

    public String nameOf(Path file) {
        return Disk.nameOf(file, basedir());
    }

    /** Writes files and tells the IDE; returns those that changed. */
    public List<Path> write(OutputFiles files) {
        List<Path> changed = files.write();
        changed.forEach(file -> context.refresh(file.toFile()));
        return changed;
    }
}
