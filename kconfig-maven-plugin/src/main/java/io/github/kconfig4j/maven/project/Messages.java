package io.github.kconfig4j.maven.project;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.Location;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoFailureException;

/** Passes diagnostics on to Maven's log, each once in a build, and errors to the IDE. */
public record Messages(BuildModule module, Path sourceTree) {
    /** What a report may fill, so that it fits in 50 lines with the advice and Maven's own heading. */
    public static final int MAX_LINES = 44;

    /** What the tree's own warnings may take of those. */
    public static final int TREE_LINES = 12;

    public void log(List<Diagnostic> diagnostics) {
        for (Diagnostic diagnostic : diagnostics) {
            Location place = diagnostic.location();
            Object file = fileOf(place).map(Object.class::cast).orElse(place.file());
            if (diagnostic.severity() == Diagnostic.Severity.INFO) {
                inform(List.of(file, place.line()), infoText(diagnostic));
            } else if (diagnostic.severity() == Diagnostic.Severity.WARNING
                    && module.build().isFirst(file, place.line(), diagnostic.message())) {
                text(diagnostic).lines().forEach(module.log()::warn);
            }
        }
    }

    /** {@code subject} tells equal texts about different things apart. */
    public void inform(Object subject, String text) {
        if (module.build().isFirst(subject, text)) {
            module.log().info(text);
        }
    }

    public void warn(Location place, String text) {
        log(List.of(Diagnostic.warning("pom", place, text)));
    }

    /** Logs the warnings, and returns the errors as a failure of the build. */
    public MojoFailureException failure(List<Diagnostic> diagnostics, String advice) {
        Map<Boolean, List<Diagnostic>> fatal = diagnostics.stream()
                .collect(Collectors.partitioningBy(each -> each.severity() == Diagnostic.Severity.ERROR
                        || each.code().equals("shortened")));
        log(requireNonNull(fatal.get(false)));
        Markers markers = Markers.of(module);
        List<String> lines = new ArrayList<>();
        for (Diagnostic error : requireNonNull(fatal.get(true))) {
            if (error.severity() == Diagnostic.Severity.ERROR) {
                fileOf(error.location()).ifPresent(file -> markers.add(file, error));
                lines.add(text(error));
            } else {
                lines.add(infoText(error));
            }
        }
        return new MojoFailureException("\n" + String.join("\n", lines) + "\n" + advice);
    }

    private static String infoText(Diagnostic note) {
        return note.message() + (note.code().equals("shortened") ? "; -Dkconfig.verbose shows all" : "");
    }

    /** A tree names its files from the source tree; a reader of the log needs them from the project's folder. */
    private String text(Diagnostic diagnostic) {
        String name = diagnostic.location().file();
        Path file = fileOf(diagnostic.location()).orElse(null);
        if (file == null || !diagnostic.toString().startsWith(name)) {
            return diagnostic.toString();
        }
        return module.nameOf(file) + diagnostic.toString().substring(name.length());
    }

    private Optional<Path> fileOf(Location place) {
        try {
            return Stream.of(module.basedir(), sourceTree)
                    .map(folder -> folder.resolve(place.file()).normalize())
                    .filter(Files::isRegularFile)
                    .findFirst();
        } catch (InvalidPathException notAFile) {
            return Optional.empty();
        }
    }
}
