package io.github.kconfig4j.maven.project;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.Location;
import java.io.File;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.codehaus.plexus.build.BuildContext;

/** The errors that an IDE shows in files. Outside an IDE there are none, since Maven would print each a second time. */
public record Markers(BuildContext context, boolean inIde) {
    private static final String MARKED = Markers.class.getName();

    public static Markers of(BuildModule module) {
        return new Markers(
                module.context(),
                module.context().isIncremental()
                        || module.session().getUserProperties().containsKey("m2e.version")
                        || module.session().getSystemProperties().containsKey("m2e.version"));
    }

    public void add(Path file, Diagnostic error) {
        if (inIde) {
            Location place = error.location();
            context.addMessage(
                    file.toFile(), place.line(), place.column(), error.message(), BuildContext.SEVERITY_ERROR, null);
            context.setValue(
                    MARKED, Stream.concat(marked(), Stream.of(file.toFile())).toArray(File[]::new));
        }
    }

    /** Removes those of the last run. */
    public void clear() {
        if (inIde) {
            marked().distinct().forEach(context::removeMessages);
            context.setValue(MARKED, new File[0]);
        }
    }

    private Stream<File> marked() {
        return context.getValue(MARKED) instanceof File[] files ? Stream.of(files) : Stream.empty();
    }
}
