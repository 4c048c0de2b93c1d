package io.github.kconfig4j.maven.project;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** Reads the parameters of a goal that is not running. */
public final class Parameters {
    private Parameters() {}

    /** Returns the text of a parameter's element, or else of its property, in the order in which Maven looks. */
    public static Optional<String> textOf(
            @Nullable Xpp3Dom element, String property, MavenProject project, MavenSession session) {
        return Stream.of(
                        element == null ? null : element.getValue(),
                        session.getUserProperties().getProperty(property),
                        session.getSystemProperties().getProperty(property),
                        project.getProperties().getProperty(property))
                .filter(Objects::nonNull)
                .findFirst();
    }
}
