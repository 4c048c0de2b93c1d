package io.github.kconfig4j.archives.check;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.record.RecordFile;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * The values that the records in an archive must have.
 *
 * @param ofModule gives the records that a module has with the values of this build, by its groupId:artifactId
 * @param own the values of the module whose archives these are. They judge a sibling that the build does not know, as where a module is built alone.
 */
public record ExpectedValues(Function<String, List<RecordFile>> ofModule, List<Own> own) {
    /** A record, and whether a condition is n with its values. */
    public record Own(RecordFile record, Predicate<String> turnsOff) {}

    /** Other records are not even read, so that a library's later format is no fault. */
    boolean concerns(String name) {
        String group = name.substring(0, name.indexOf(':') + 1);
        return !ofModule.apply(name).isEmpty()
                || own.stream().anyMatch(each -> each.record.name().startsWith(group));
    }

    /** Another version is a library like any other. */
    Optional<Diagnostic> faultOf(RecordFile found, String archive, String path) {
        List<RecordFile> wanted = ofModule.apply(found.name());
        String holds = "it holds " + found.name() + ", which was built with other values than this build ";
        if (wanted.isEmpty()) {
            return own.stream()
                    .filter(each -> each.record.version().equals(found.version()) && each.record.disagreesWith(found))
                    .findFirst()
                    .map(
                            each -> ofSibling(found, each, Location.of(archive), holds)
                                    .withNotes(
                                            List.of(
                                                    "So says " + path
                                                            + ". Build from the top folder, with -pl and -am, so that each module gets its values.")));
        }
        return Optional.of(found.differenceFrom(wanted))
                .filter(difference -> !difference.isEmpty()
                        && found.version().equals(wanted.get(0).version()))
                .map(difference -> Diagnostic.error(
                                "other-values", Location.of(archive), holds + "gives it: " + difference)
                        .withNotes(List.of("So says " + path
                                + ". Build that module with these values. If this is an old copy, run mvn clean.")));
    }

    /** Its POM may give it other values on purpose, so only a feature that is off here is an error. */
    private static Diagnostic ofSibling(RecordFile found, Own own, Location place, String holds) {
        String text = holds + "has: " + found.differenceFrom(List.of(own.record));
        return found.features().stream()
                .filter(each -> each.isOn() && own.turnsOff.test(each.condition()))
                .findFirst()
                .map(feature -> Diagnostic.error(
                        "other-values",
                        place,
                        text + "; so it has a feature that is off here (" + feature.condition() + ")"))
                .orElse(Diagnostic.warning("other-values", place, text));
    }
}
