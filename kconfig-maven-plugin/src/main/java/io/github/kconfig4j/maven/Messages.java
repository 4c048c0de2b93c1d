package io.github.kconfig4j.maven;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.Location;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;
import org.codehaus.plexus.build.BuildContext;

/** Passes diagnostics on to Maven's log and to the IDE. */
record Messages(Log log, BuildContext context, Path basedir, Path sourceTree) {
    void log(List<Diagnostic> diagnostics) {
        for (Diagnostic diagnostic : diagnostics) {
            if (diagnostic.severity() == Diagnostic.Severity.INFO) {
                log.info(diagnostic.message());
            } else if (diagnostic.severity() == Diagnostic.Severity.WARNING) {
                text(diagnostic).lines().forEach(log::warn);
            }
        }
    }

    /** Logs the warnings, and returns the errors as a failure of the build. */
    MojoFailureException failure(List<Diagnostic> diagnostics, String advice) {
        log(diagnostics);
        List<Diagnostic> errors = diagnostics.stream()
                .filter(each -> each.severity() == Diagnostic.Severity.ERROR)
                .toList();
        for (Diagnostic error : errors) {
            Location place = error.location();
            fileOf(place)
                    .ifPresent(file -> context.addMessage(
                            file.toFile(),
                            place.line(),
                            place.column(),
                            error.message(),
                            BuildContext.SEVERITY_ERROR,
                            null));
        }
        String count = errors.size() + (errors.size() == 1 ? " error" : " errors");
        return new MojoFailureException(
                errors.stream().map(this::text).collect(Collectors.joining("\n", count + "\n", "\n" + advice)));
    }

    /** Clears the IDE's marks from an earlier run. */
    void forget(Collection<Path> files) {
        files.forEach(file -> context.removeMessages(file.toFile()));
    }

    /** A tree names its files from the source tree; a reader of the log needs them from the project's folder. */
    private String text(Diagnostic diagnostic) {
        String name = diagnostic.location().file();
        Path file = fileOf(diagnostic.location()).orElse(null);
        if (file == null || !diagnostic.toString().startsWith(name)) {
            return diagnostic.toString();
        }
        return (file.startsWith(basedir) ? basedir.relativize(file) : file)
                + diagnostic.toString().substring(name.length());
    }

    private Optional<Path> fileOf(Location place) {
        try {
            return Stream.of(basedir, sourceTree)
                    .map(folder -> folder.resolve(place.file()))
                    .filter(Files::isRegularFile)
                    .findFirst();
        } catch (InvalidPathException notAFile) {
            return Optional.empty();
        }
    }
}
