package io.github.kconfig4j.proof.sources;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.proof.javac.Outline;
import io.github.kconfig4j.proof.javac.Outlining;
import io.github.kconfig4j.proof.project.Compiler;
import io.github.kconfig4j.proof.project.Part;
import io.github.kconfig4j.proof.project.ProjectModule;
import io.github.kconfig4j.proof.project.Purpose;
import io.github.kconfig4j.stubs.run.OtherJdk;
import io.github.kconfig4j.stubs.survey.Cache;
import io.github.kconfig4j.stubs.survey.KotlinOutlines;
import io.github.kconfig4j.stubs.survey.SourceFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What one run of javac compiles in a build: the main code or the tests of a module. Each exists once. */
public final class Unit {
    public final ProjectModule module;
    public final boolean isTests;
    public final List<Source> sources = new ArrayList<>();

    /** The files of other languages. */
    public final List<Path> foreign = new ArrayList<>();

    /** The classes that Kotlin files declare. */
    final Set<String> foreignTypes = new HashSet<>();

    Unit(ProjectModule module, boolean isTests, Cache cache) throws IOException {
        this.module = module;
        this.isTests = isTests;
        for (String type : isTests ? Set.<String>of() : module.constants().keySet()) {
            // Its text comes with each configuration.
            Outline outline = new Outline(List.of(type), Set.of(), Set.of(), Set.of(), Set.of(), List.of(), "");
            sources.add(new Source(module.sourceHome().resolve(type), this, outline, List.of()));
        }
        Map<Path, List<Part>> owners = new LinkedHashMap<>();
        for (Part part : module.parts()) {
            foldersOf(part)
                    .forEach(folder -> javaFilesIn(folder)
                            .forEach(file -> owners.computeIfAbsent(file, unused -> new ArrayList<>())
                                    .add(part)));
        }
        compiler()
                .generated()
                .forEach(folder -> javaFilesIn(folder).forEach(file -> owners.putIfAbsent(file, List.of())));
        if (!owners.isEmpty()) {
            Outlining outlining = new Outlining(
                    owners.keySet().stream().map(Path::toString).toList(),
                    compiler().encoding().name());
            Map<String, Outline> outlines =
                    OtherJdk.run(outlining, compiler().home(), cache).byFile();
            owners.forEach((file, parts) ->
                    sources.add(new Source(file, this, requireNonNull(outlines.get(file.toString())), parts)));
        }
    }

    public boolean hasCode() {
        return sources.stream().anyMatch(each -> !each.isGenerated);
    }

    public Compiler compiler() {
        return module.compiler(isTests);
    }

    public Purpose purpose() {
        return isTests ? Purpose.TEST : Purpose.COMPILE;
    }

    public List<Path> foldersOf(Part part) {
        return isTests ? part.tests() : part.code();
    }

    private List<Path> javaFilesIn(Path folder) {
        List<Path> files = SourceFiles.in(List.of(folder));
        if (foreign.addAll(
                files.stream().filter(SourceFiles::isOfAnotherLanguage).toList())) {
            foreignTypes.addAll(
                    KotlinOutlines.in(folder, compiler().encoding()).byName().keySet());
        }

        return files.stream()
                .filter(file -> !SourceFiles.isOfAnotherLanguage(file) && !file.endsWith("module-info.java"))
                .filter(file -> compiler().takes().test(folder.relativize(file)))
                .toList();
    }
}
