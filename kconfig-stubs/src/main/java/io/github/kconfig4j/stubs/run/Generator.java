package io.github.kconfig4j.stubs.run;

import com.sun.source.tree.CompilationUnitTree;
import io.github.kconfig4j.stubs.job.Job;
import io.github.kconfig4j.stubs.job.Note;
import io.github.kconfig4j.stubs.job.Outcome;
import io.github.kconfig4j.stubs.job.RemainingCode;
import io.github.kconfig4j.stubs.model.FeatureSources;
import io.github.kconfig4j.stubs.model.Guess;
import io.github.kconfig4j.stubs.model.Handovers;
import io.github.kconfig4j.stubs.survey.Cache;
import io.github.kconfig4j.stubs.survey.SourceFiles;
import io.github.kconfig4j.stubs.write.StubWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;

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

    static Outcome run(Job job, Cache cache) throws IOException {
        Generator generator = new Generator(job, cache);
        generator.findSources();
        Map<String, String> stubs = generator.sources.isEmpty() ? Map.of() : generator.stubs(Set.of());
        return new Outcome(stubs, generator.notes, generator.skipped);
    }

    private void findSources() {
        for (Job.Feature feature : job.features()) {
            for (Path file :
                    SourceFiles.in(feature.folders().stream().map(Path::of).toList())) {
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
                return entered ? stubs(javac) : Map.of();
            } else if (notes.addAll(errors.stream()
                    .filter(each -> !others.contains(each.file()))
                    .toList())) {
                return Map.of();
            }
            return stubs(errors.stream().map(Note::file).collect(Collectors.toSet()));
        }
    }

    private Map<String, String> stubs(Compilation javac) {
        Map<CompilationUnitTree, Job.Feature> stubbed = new LinkedHashMap<>();
        sources.forEach(
                (file, settings) -> stubbed.put(javac.units(List.of(file)).get(0), settings));
        FeatureSources feature = new FeatureSources(javac.task, stubbed, job, this::guess);
        Map<String, String> stubs = write(feature);
        List<CompilationUnitTree> users = javac.units(job.remaining().own());
        feature.omissions.refuseUses(users);
        Handovers.check(feature, users);
        feature.roles.guess().review(users);
        notes.addAll(feature.roles.unmatchedNames(job.features()));
        notes.addAll(feature.notes);
        return stubs;
    }

    private Guess guess(FeatureSources feature) {
        return ServiceLoader.load(Guess.Maker.class, Guess.class.getClassLoader())
                .findFirst()
                .orElseThrow()
                .about(feature, job, cache);
    }

    private static Map<String, String> write(FeatureSources feature) {
        Map<String, String> stubs = new TreeMap<>();
        // Writing a type can show that it needs others, even ones nested in a type already written.
        for (int known = -1; known < feature.demands(); ) {
            known = feature.demands();
            feature.notes.clear();
            for (TypeElement type : feature.topLevelTypes()) {
                if (feature.isKept(type)) {
                    stubs.put(
                            type.getQualifiedName().toString().replace('.', '/') + ".java",
                            new StubWriter(feature).file(type));
                }
            }
        }
        return stubs;
    }
}
