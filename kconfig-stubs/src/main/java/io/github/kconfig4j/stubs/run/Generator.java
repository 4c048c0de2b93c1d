package io.github.kconfig4j.stubs.run;

import com.sun.source.tree.CompilationUnitTree;
import io.github.kconfig4j.stubs.job.Job;
import io.github.kconfig4j.stubs.job.Note;
import io.github.kconfig4j.stubs.job.Outcome;
import io.github.kconfig4j.stubs.job.RemainingCode;
import io.github.kconfig4j.stubs.model.FeatureSources;
import io.github.kconfig4j.stubs.model.Guess;
import io.github.kconfig4j.stubs.model.Handovers;
import io.github.kconfig4j.stubs.model.Questions;
import io.github.kconfig4j.stubs.model.Uses;
import io.github.kconfig4j.stubs.survey.Cache;
import io.github.kconfig4j.stubs.survey.SourceFiles;
import io.github.kconfig4j.stubs.uses.UseFinder;
import io.github.kconfig4j.stubs.write.StubFiles;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Has javac read the features' sources, and writes a stub for each type that is kept. */
final class Generator {
    private final Job job;
    private final Cache cache;
    private final Map<String, Job.Feature> sources = new LinkedHashMap<>();
    private final List<Note> notes = new ArrayList<>();
    private final List<String> skipped = new ArrayList<>();

    private Generator(Job job, Cache cache) {
        this.job = job;
        this.cache = cache;
    }

    record Task(Job job) implements OtherJdk.Work<Outcome> {
        @Override
        public Outcome run(Cache cache) throws IOException {
            Generator generator = new Generator(job, cache);
            generator.findSources();
            Map<String, String> stubs = generator.sources.isEmpty() ? Map.of() : generator.stubs(Set.of());
            return new Outcome(stubs, generator.notes, generator.skipped);
        }
    }

    private void findSources() {
        for (Job.Feature feature : job.features()) {
            for (Path file : SourceFiles.in(feature.paths().toList())) {
                if (SourceFiles.declaresJavaTypes(file)) {
                    sources.put(file.toString(), feature);
                } else if (SourceFiles.isOfAnotherLanguage(file)) {
                    skipped.add(file.toString());
                    notes.add(new Note(
                            Note.Level.WARNING,
                            file.toString(),
                            0,
                            "only Java is stubbed, so what this file declares is missing while its feature is off;"
                                    + " give the feature an interface in Java, or guard its callers"));
                }
            }
        }
    }

    /** {@code broken} are remaining files with syntax errors. The compiler will tell of those, if it gets them at all. */
    private Map<String, String> stubs(Set<String> broken) throws IOException {
        RemainingCode remaining = job.remaining();
        List<String> others = Stream.of(remaining.own(), remaining.withLombok(), remaining.callers())
                .flatMap(List::stream)
                .filter(file -> !broken.contains(file))
                .toList();
        try (Compilation javac = new Compilation(job, List.copyOf(sources.keySet()), others)) {
            List<Note> errors = javac.syntaxErrors();
            if (errors.isEmpty()) {
                boolean entered = javac.enter();
                notes.addAll(javac.notes);
                return entered ? stubs(javac, broken) : Map.of();
            } else if (notes.addAll(errors.stream()
                    .filter(each -> !others.contains(each.file()))
                    .toList())) {
                return Map.of();
            }
            return stubs(errors.stream().map(Note::file).collect(Collectors.toSet()));
        }
    }

    private Map<String, String> stubs(Compilation javac, Set<String> broken) {
        FeatureSources feature = read(javac, false);
        FeatureSources trial = read(javac, true);
        boolean mayAsk = Questions.mayArise(trial);
        Uses uses = mayAsk || job.features().stream().anyMatch(Job.Feature::onlyUsed)
                ? uses(trial, javac, broken)
                : new Uses();
        if (mayAsk) {
            StubFiles.write(trial, uses);
        }
        Map<String, String> stubs = StubFiles.write(feature, uses);
        List<CompilationUnitTree> users = javac.units(job.remaining().own());
        feature.omissions.refuseUses(users);
        Handovers.check(feature, users);
        if (!job.features().stream().allMatch(Job.Feature::onlyUsed)) {
            feature.roles.guess().review(users);
        }
        notes.addAll(feature.roles.unmatchedNames(job.features()));
        notes.addAll(uses.notes);
        notes.addAll(feature.notes);
        notes.addAll(Questions.ask(feature, trial));
        return stubs;
    }

    private FeatureSources read(Compilation javac, boolean isTrial) {
        Map<CompilationUnitTree, Job.Feature> stubbed = new LinkedHashMap<>();
        sources.forEach(
                (file, settings) -> stubbed.put(javac.units(List.of(file)).get(0), settings));
        return new FeatureSources(javac.task, stubbed, job, javac::hasClassFile, this::guess, isTrial);
    }

    private Uses uses(FeatureSources feature, Compilation javac, Set<String> broken) {
        RemainingCode remaining = job.remaining();
        List<String> java = Stream.concat(remaining.own().stream(), remaining.callers().stream())
                .toList();
        List<String> texts = Stream.concat(
                        remaining.texts().stream(), java.stream().filter(broken::contains))
                .toList();
        return UseFinder.find(feature, javac.units(java), texts, Charset.forName(job.encoding()));
    }

    private Guess guess(FeatureSources feature) {
        return ServiceLoader.load(Guess.Maker.class, Guess.class.getClassLoader())
                .findFirst()
                .orElseThrow()
                .about(feature, job, cache);
    }
}
