package io.github.kconfig4j;

import io.github.kconfig4j.diagnostic.text.Text;
import io.github.kconfig4j.diagnostic.text.Unknown;
import io.github.kconfig4j.model.Explanation;
import io.github.kconfig4j.probe.Probe;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Describes a command for an explanation, with the words that it printed. */
record ProbeSteps(List<Probe> probes) implements Function<String, Explanation> {
    private static final int MAX_LINES = 6;

    @Override
    public Explanation apply(String command) {
        String readable = Text.readable(command);
        return describe(probes.stream()
                .filter(each -> each.command().equals(readable))
                .findFirst()
                .orElseThrow());
    }

    static Explanation describe(Probe probe) {
        if (Unknown.isIn(probe.output())) {
            String text = "probe " + Text.abbreviate(probe.call(), 100) + " has no recorded answer";
            return new Explanation(
                    Explanation.Kind.PROBE, text, Optional.empty(), Optional.of(probe.location()), List.of());
        }
        List<Explanation> details = new ArrayList<>(List.of(note("command: " + Text.abbreviate(probe.command(), 600))));
        Stream.concat(probe.output().lines(), probe.errors().lines())
                .filter(line -> !line.isBlank())
                .limit(MAX_LINES)
                .forEach(line -> details.add(note("| " + Text.abbreviate(line, 300))));
        String text = "probe " + Text.abbreviate(probe.call(), 100) + ", exit status " + probe.exitStatus();
        return new Explanation(Explanation.Kind.PROBE, text, Optional.empty(), Optional.of(probe.location()), details);
    }

    static Explanation note(String text) {
        return new Explanation(Explanation.Kind.NOTE, text, Optional.empty(), Optional.empty(), List.of());
    }
}
