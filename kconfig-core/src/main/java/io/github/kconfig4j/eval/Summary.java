package io.github.kconfig4j.eval;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.Diagnostic.Severity;
import io.github.kconfig4j.eval.Finding.Topic;
import io.github.kconfig4j.model.Explanation;
import io.github.kconfig4j.model.Expr;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Joins the diagnostics that have one cause, and puts first what a reader most needs. */
public final class Summary {
    private static final int SMALLEST_GROUP = 3;
    private static final int NAMES_SHOWN = 4;

    /** What the members of a group share. The cause is a symbol, a layer's name, or a diagnostic that stands alone. */
    private record Key(Severity severity, boolean generated, Topic topic, Object cause) {
        // A list is the map's key, since linking a record's own equals takes 20 ms of a short run.
        List<Object> parts() {
            return List.of(severity, generated, topic, cause instanceof Diagnostic alone ? identity(alone) : cause);
        }
    }

    private record Entry(Key key, int count, Diagnostic diagnostic) {}

    private final Map<String, Finding> findings = new HashMap<>();
    private final UserValues user;
    private final Explainer explainer;

    public Summary(Audit audit, Values values, Explainer explainer) {
        this.explainer = explainer;
        user = values.user;
        audit.findings.forEach(finding -> findings.put(identity(finding.diagnostic()), finding));
    }

    public List<Diagnostic> of(List<Diagnostic> diagnostics) {
        Map<List<Object>, List<Diagnostic>> groups = new LinkedHashMap<>();
        for (Diagnostic diagnostic : diagnostics) {
            groups.computeIfAbsent(keyOf(diagnostic).parts(), unused -> new ArrayList<>())
                    .add(diagnostic);
        }
        List<Entry> entries = new ArrayList<>();
        groups.values().forEach(members -> {
            Key key = keyOf(members.get(0));
            if (members.size() >= (key.generated || key.topic == Topic.SUPERSEDED ? 2 : SMALLEST_GROUP)) {
                entries.add(new Entry(key, members.size(), join(key, members).withSeverity(key.severity)));
            } else {
                members.forEach(member -> entries.add(new Entry(key, 1, member)));
            }
        });
        entries.sort(Comparator.comparing((Entry entry) -> entry.key.severity)
                .reversed()
                .thenComparing(entry -> entry.key.generated)
                .thenComparing(entry -> entry.key.topic)
                .thenComparing(entry -> -entry.count));
        return entries.stream().map(Entry::diagnostic).toList();
    }

    private static String identity(Diagnostic diagnostic) {
        return diagnostic.location() + "\n" + diagnostic.message();
    }

    private Key keyOf(Diagnostic diagnostic) {
        Finding finding = findingOf(diagnostic);
        if (finding == null) {
            return new Key(
                    diagnostic.severity(),
                    user.isGenerated(diagnostic.location().file()),
                    Topic.LOST,
                    diagnostic);
        }
        Object cause = switch (finding.topic()) {
            case LOST -> requireNonNull(finding.root());
            case MISSPELT -> diagnostic;
            case UNKNOWN -> finding.assignment().file();
            case SUPERSEDED -> finding.takenBy();
        };
        boolean generated = finding.topic() != Topic.SUPERSEDED
                && user.isGenerated(finding.assignment().layer());
        return new Key(diagnostic.severity(), generated, finding.topic(), cause);
    }

    private @Nullable Finding findingOf(Diagnostic diagnostic) {
        return findings.get(identity(diagnostic));
    }

    private Diagnostic join(Key key, List<Diagnostic> members) {
        Diagnostic first = members.get(0);
        String names = names(members);
        if (key.cause instanceof Expr root) {
            Explanation why = explainer.explain(root);
            return Diagnostic.warning(
                            first.code(),
                            first.location(),
                            why.text() + ", so " + members.size() + " assignments do not hold: " + names)
                    .withNotes(Audit.lines(why.causes()));
        }
        return Diagnostic.warning(
                first.code(),
                first.location(),
                key.topic == Topic.SUPERSEDED
                        ? key.cause + " supersedes " + names
                        : members.size() + " options that this tree does not have: " + names);
    }

    private String names(List<Diagnostic> members) {
        return members.stream()
                        .limit(NAMES_SHOWN)
                        .map(member ->
                                requireNonNull(findingOf(member)).assignment().quoted())
                        .collect(Collectors.joining(", "))
                + (members.size() > NAMES_SHOWN ? " and " + (members.size() - NAMES_SHOWN) + " more" : "");
    }
}
