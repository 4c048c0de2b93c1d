package io.github.kconfig4j.archives.check;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.Location;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A library that left with its feature.
 *
 * @param classifier that of the one file which left, or "" if the library did
 * @param route the dependencies through which it is still there, the library last; empty if it is not
 */
public record LeftLibrary(String groupId, String artifactId, String classifier, String condition, List<String> route) {
    /** Not every jar has a descriptor, and not every packer keeps jars whole. */
    boolean isShownBy(String path) {
        if (!path.contains(artifactId)) {
            return false;
        }
        String file = "(.*/)?(" + Pattern.quote(groupId) + "[.-])?" + Pattern.quote(artifactId) + "-\\d[^/]*"
                + (classifier.isEmpty() ? "" : Pattern.quote("-" + classifier)) + "\\.[jw]ar";
        return path.matches(file)
                || (classifier.isEmpty()
                        && path.endsWith("META-INF/maven/" + groupId + "/" + artifactId + "/pom.properties"));
    }

    /** {@code place} is where an archive holds it, if one does. */
    Diagnostic warning(@Nullable String place) {
        String left = groupId + ":" + artifactId + (classifier.isEmpty() ? "" : ":" + classifier)
                + " left with a feature that is off (" + condition + "), but ";
        return route.isEmpty()
                ? Diagnostic.warning(
                                "library",
                                Location.of(requireNonNull(place)),
                                left + "is packed, though no dependency brings it")
                        .withNotes(
                                List.of("Skip the plugin that copies it while the feature is off, then run mvn clean."))
                : Diagnostic.warning(
                                "library",
                                Location.of(place == null ? "pom.xml" : place),
                                left + "comes back by " + String.join(" -> ", route))
                        .withNotes(
                                List.of(
                                        "If it is needed there, take it out of the feature's <dependencies>. If not, exclude it there, or let the feature own that dependency too."));
    }
}
