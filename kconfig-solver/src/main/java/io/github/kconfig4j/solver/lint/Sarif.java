package io.github.kconfig4j.solver.lint;

import com.google.gson.GsonBuilder;
import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.Location;
import java.net.URI;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes findings as SARIF 2.1.0. */
public final class Sarif {
    private static final String SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json";

    private Sarif() {}

    /** What a log says of one code of its findings. */
    public record Kind(String code, String description, String remedy) {}

    /** {@code files} are those of the findings' places that are not found from {@code root}. */
    public static String render(List<Kind> kinds, List<Diagnostic> findings, Map<String, Path> files, Path root) {
        List<Object> rules = kinds.stream()
                .<Object>map(kind -> object(
                        "id",
                        kind.code,
                        "shortDescription",
                        object("text", kind.description),
                        "fullDescription",
                        object("text", kind.description + ". " + kind.remedy),
                        "help",
                        object("text", kind.remedy)))
                .toList();
        List<Object> results = findings.stream()
                .<Object>map(finding -> result(finding, files, root))
                .toList();
        Object run = object(
                "tool",
                object("driver", object("name", "kconfig4j", "rules", rules)),
                "columnKind",
                "utf16CodeUnits",
                "results",
                results);
        return new GsonBuilder()
                        .setPrettyPrinting()
                        .disableHtmlEscaping()
                        .create()
                        .toJson(object("$schema", SCHEMA, "version", "2.1.0", "runs", List.of(run)))
                + "\n";
    }

    private static Map<String, Object> result(Diagnostic diagnostic, Map<String, Path> files, Path root) {
        Location place = diagnostic.location();
        URI file = root.toUri()
                .relativize(files.getOrDefault(place.file(), root.resolve(place.file()))
                        .normalize()
                        .toUri());
        Object region = object("startLine", Math.max(1, place.line()), "startColumn", Math.max(1, place.column()));
        String text = Stream.concat(Stream.of(diagnostic.message()), diagnostic.notes().stream())
                .collect(Collectors.joining("\n"));
        return object(
                "ruleId",
                diagnostic.code(),
                "level",
                switch (diagnostic.severity()) {
                    case ERROR -> "error";
                    case WARNING -> "warning";
                    case INFO -> "note";
                },
                "message",
                object("text", text),
                "locations",
                List.of(object(
                        "physicalLocation",
                        object("artifactLocation", object("uri", file.toString()), "region", region))));
    }

    /** Unlike Map.of, this keeps the order, so that the same findings give the same bytes. */
    private static Map<String, Object> object(Object... namesAndValues) {
        Map<String, Object> members = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            members.put((String) namesAndValues[i], namesAndValues[i + 1]);
        }
        return members;
    }
}
