package io.github.kconfig4j.maven.matrix;

import io.github.kconfig4j.maven.project.BuildSession;
import io.github.kconfig4j.maven.project.Disk;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenExecutionRequest;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.shared.invoker.DefaultInvocationRequest;
import org.apache.maven.shared.invoker.InvocationRequest;

/** Another run of Maven that is set up like the caller's. */
record MavenCommand(MavenSession session, Options.Origins origins) {
    InvocationRequest request(ProjectCopies.Copy copy, List<String> goals, Map<String, String> options) {
        MavenExecutionRequest caller = session.getRequest();
        Properties properties = new Properties();
        properties.putAll(options);
        InvocationRequest request = new DefaultInvocationRequest()
                .setMavenHome(new File(session.getSystemProperties().getProperty("maven.home")))
                .setJavaHome(new File(System.getProperty("java.home")))
                .setBaseDirectory(
                        copy.of(Path.of(session.getExecutionRootDirectory())).toFile())
                .setPomFile(copy.of(caller.getPom().toPath()).toFile())
                .setLocalRepositoryDirectory(
                        session.getRepositorySession().getLocalRepository().getBasedir())
                .setOffline(caller.isOffline())
                .setBatchMode(true)
                .setNoTransferProgress(true)
                .setRecursive(caller.isRecursive())
                .setProfiles(profiles())
                .setProjects(projects())
                .setAlsoMake(makesAlso(MavenExecutionRequest.REACTOR_MAKE_UPSTREAM))
                .setAlsoMakeDependents(makesAlso(MavenExecutionRequest.REACTOR_MAKE_DOWNSTREAM))
                .setProperties(properties)
                .addArgs(goals);
        // Maven's launcher would take the user's folder for the project's.
        Optional.ofNullable(BuildSession.of(session).environment().get("MAVEN_BASEDIR"))
                .ifPresent(folder -> request.addShellEnvironment(
                        "MAVEN_BASEDIR", copy.of(Path.of(folder)).toString()));
        existing(caller.getUserSettingsFile()).ifPresent(request::setUserSettingsFile);
        existing(caller.getGlobalSettingsFile()).ifPresent(request::setGlobalSettingsFile);
        existing(caller.getUserToolchainsFile()).ifPresent(request::setToolchainsFile);
        existing(caller.getGlobalToolchainsFile()).ifPresent(request::setGlobalToolchainsFile);
        return caller.getDegreeOfConcurrency() > 1
                ? request.setThreads(Integer.toString(caller.getDegreeOfConcurrency()))
                : request;
    }

    private boolean makesAlso(String direction) {
        String behaviour = session.getRequest().getMakeBehavior();
        return direction.equals(behaviour) || MavenExecutionRequest.REACTOR_MAKE_BOTH.equals(behaviour);
    }

    private static Optional<File> existing(File file) {
        return Optional.ofNullable(file).filter(File::isFile);
    }

    private List<String> profiles() {
        List<String> active = new ArrayList<>(session.getRequest().getActiveProfiles());
        // The settings activate their own again.
        active.removeAll(session.getSettings().getActiveProfiles().stream()
                .filter(name -> !origins.isTyped(name))
                .toList());
        return withNegated(active, session.getRequest().getInactiveProfiles());
    }

    /** Returns the caller's -P, if any. */
    List<String> profileFlag() {
        return profiles().isEmpty() ? List.of() : List.of("-P" + String.join(",", profiles()));
    }

    private List<String> projects() {
        return withNegated(
                session.getRequest().getSelectedProjects(), session.getRequest().getExcludedProjects());
    }

    private static List<String> withNegated(List<String> plain, List<String> negated) {
        return Stream.concat(plain.stream(), negated.stream().map(name -> "!" + name))
                .distinct()
                .toList();
    }

    /** Returns the line for a person to type. */
    String line(List<String> goals, Map<String, String> options) {
        MavenExecutionRequest caller = session.getRequest();
        List<String> words = new ArrayList<>(List.of("mvn"));
        Path here = Path.of("").toAbsolutePath();
        if (!caller.getPom().toPath().normalize().equals(here.resolve("pom.xml"))) {
            words.addAll(List.of("-f", Disk.nameOf(caller.getPom().toPath().normalize(), here)));
        }
        for (Map.Entry<String, File> flag : List.of(
                Map.entry("-s", Objects.requireNonNullElse(caller.getUserSettingsFile(), new File(""))),
                Map.entry("-t", Objects.requireNonNullElse(caller.getUserToolchainsFile(), new File(""))))) {
            if (flag.getValue().isFile()
                    && !flag.getValue().toPath().startsWith(Path.of(System.getProperty("user.home"), ".m2"))) {
                words.addAll(List.of(flag.getKey(), Disk.nameOf(flag.getValue().toPath(), here)));
            }
        }
        words.addAll(profileFlag());
        if (!projects().isEmpty()) {
            words.addAll(List.of("-pl", String.join(",", projects())));

            words.addAll(makesAlso(MavenExecutionRequest.REACTOR_MAKE_UPSTREAM) ? List.of("-am") : List.of());
            words.addAll(makesAlso(MavenExecutionRequest.REACTOR_MAKE_DOWNSTREAM) ? List.of("-amd") : List.of());
        }
        words.addAll(goals);

        words.addAll(definitions(options));
        return quote(words);
    }

    static List<String> definitions(Map<String, String> options) {
        return options.entrySet().stream()
                .map(each -> "-D" + each.getKey() + "=" + each.getValue())
                .toList();
    }

    /** Joins words for a POSIX shell. */
    static String quote(List<String> words) {
        return words.stream()
                .map(word -> word.matches("[\\w.,:=/@+-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
    }
}
