package io.github.kconfig4j.proof.report;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.proof.search.Cause;
import io.github.kconfig4j.proof.search.Fault;
import io.github.kconfig4j.proof.search.Findings;
import io.github.kconfig4j.solver.lint.Sarif;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The result of a proof, as text and as SARIF.
 *
 * @param gaps what the proof says nothing of
 * @param scope the configurations that it covers, in words
 */
public record Verdict(
        List<Group> groups, Findings findings, List<String> gaps, String scope, Function<Path, String> names) {
    private static final int PLACES_SHOWN = 3;
    private static final Sarif.Kind UNRESOLVED = new Sarif.Kind(
            "not-proved",
            "A line uses what no Java source or library has",
            "If the build generates it, check after the tests are compiled.");
    private static final Sarif.Kind UNDECIDED = new Sarif.Kind(
            "undecided",
            "Time ran out on a file, so a fault may have been missed",
            "Raise the solver's timeout, or vary fewer options.");

    private static Sarif.Kind kindOf(Cause.Kind kind) {
        return switch (kind) {
            case ABSENT ->
                new Sarif.Kind(
                        "absent-type",
                        "Code uses a type that can be absent",
                        "Let its feature depend on the type's, move the code there, or ask for stubs.");
            case MEMBER ->
                new Sarif.Kind(
                        "absent-member",
                        "Code uses a member that an alternative or a stub lacks",
                        "Give every form of the type that member, or move the code.");
            case DUPLICATE ->
                new Sarif.Kind(
                        "duplicate-class",
                        "Two features declare one class, and can be on together",
                        "Let them exclude each other.");
            case SERVICE ->
                new Sarif.Kind(
                        "absent-service",
                        "A list of services names a class that can be absent",
                        "Move the line into a list of the class's own feature.");
            case STUBS ->
                new Sarif.Kind("stubs", "The stubs cannot be made or compiled", "The message says what they need.");
            case OTHER ->
                new Sarif.Kind(
                        "compile-error", "Code does not compile in some configuration", "Build that configuration.");
        };
    }

    /** Returns the one line for a project without faults. */
    public String proved() {
        int files = findings.files().size();
        return "Proved: " + (findings.provedFiles() < files ? findings.provedFiles() + " of " : "")
                + count(files, "Java file") + (files == 1 ? " compiles in " : " compile in ") + scope + ". "
                + notProved();
    }

    private String notProved() {
        return "Not proved: " + String.join(", ", gaps) + ".";
    }

    /** Returns the faults in at most {@code maxLines}, but at least the first cause. {@code commands} gives the line that repeats a group. */
    public String faults(Function<Group, String> commands, int maxLines) {
        List<String> lines = new ArrayList<>();
        int shown = 0;
        for (Group group : groups) {
            List<String> more =
                    describe(group, commands.apply(group), maxLines == Integer.MAX_VALUE ? maxLines : PLACES_SHOWN);
            if (shown > 0 && lines.size() + more.size() > maxLines) {
                break;
            }
            lines.addAll(more);
            shown++;
        }
        long files = groups.stream()
                .flatMap(each -> each.faults().stream())
                .map(each -> each.place().file())
                .distinct()
                .count();
        return "Some configurations fail, for " + count(groups.size(), "cause") + " in " + count(files, "file")
                + ".\n\n"
                + lines.stream().map(line -> line + "\n").collect(Collectors.joining())
                + (shown < groups.size()
                        ? "And " + count(groups.size() - shown, "further cause") + "; -Dkconfig.verbose shows all.\n"
                        : "")
                + notProved();
    }

    private List<String> describe(Group group, String command, int maxPlaces) {
        List<String> lines = new ArrayList<>(List.of(group.heading() + ":"));
        // An import is followed by each use of its type.
        Map<List<String>, Fault> firsts = new LinkedHashMap<>();
        group.faults().forEach(fault -> firsts.putIfAbsent(List.of(fault.place().file(), fault.message()), fault));
        firsts.values().stream()
                .limit(maxPlaces)
                .forEach(fault -> lines.add("  " + nameOf(fault.place(), names) + ": " + fault.message()));
        if (firsts.size() > maxPlaces) {
            lines.add("  and " + (firsts.size() - maxPlaces) + " more");
        }
        advice(group, command).forEach(line -> lines.add("  " + line));
        lines.add("");
        return lines;
    }

    private static List<String> advice(Group group, String command) {
        return Stream.concat(
                        Stream.of("To repeat it: " + command),
                        group.remedy().map(line -> "To end it: " + line).stream())
                .toList();
    }

    /** Returns a log with an error for each faulty file and cause, with the paths of files from {@code root}. */
    public String sarif(Function<Group, String> commands, Path root) {
        List<Diagnostic> results = new ArrayList<>();
        for (Group group : groups) {
            List<String> advice = advice(group, commands.apply(group));
            Map<String, List<Fault>> byFile = group.faults().stream()
                    .collect(Collectors.groupingBy(
                            each -> each.place().file(), LinkedHashMap::new, Collectors.toList()));
            for (List<Fault> faults : byFile.values()) {
                Fault first = faults.get(0);
                String what = faults.stream().map(Fault::message).distinct().collect(Collectors.joining("; "));
                results.add(Diagnostic.error(
                                kindOf(first.cause().kind()).code(), first.place(), group.heading() + ": " + what)
                        .withNotes(advice));
            }
        }
        findings.undecided()
                .forEach(place -> results.add(Diagnostic.warning(UNDECIDED.code(), place, UNDECIDED.description())));
        findings.unresolved()
                .forEach(place -> results.add(Diagnostic.warning(UNRESOLVED.code(), place, UNRESOLVED.description())
                        .withSeverity(Diagnostic.Severity.INFO)));
        List<Sarif.Kind> kinds = Stream.concat(
                        Stream.of(Cause.Kind.values()).map(Verdict::kindOf), Stream.of(UNRESOLVED, UNDECIDED))
                .toList();
        return Sarif.render(kinds, results, Map.of(), root);
    }

    /** Returns the log of a run that came to no verdict. */
    public static String sarifOfFailure(Path file, String reason, Path root) {
        Sarif.Kind kind = new Sarif.Kind("not-checked", "The features could not be checked", "The message says why.");
        return Sarif.render(
                List.of(kind),
                List.of(Diagnostic.error(kind.code(), Location.of(file.toString()), reason)),
                Map.of(),
                root);
    }

    static String nameOf(Location place, Function<Path, String> names) {
        return names.apply(Path.of(place.file())) + (place.line() > 0 ? ":" + place.line() : "");
    }

    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
