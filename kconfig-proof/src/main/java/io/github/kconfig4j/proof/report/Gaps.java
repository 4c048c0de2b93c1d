package io.github.kconfig4j.proof.report;

import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.proof.project.ProjectModule;
import io.github.kconfig4j.proof.search.Findings;
import io.github.kconfig4j.proof.sources.Catalog;
import io.github.kconfig4j.stubs.survey.SourceFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Names all that a proof says nothing of. */
public record Gaps(Catalog catalog, Findings findings, Function<Path, String> names) {

    public List<String> all(boolean hasProbes) {
        long foreign = catalog.checked().stream()
                .flatMap(unit -> unit.foreign.stream())
                .distinct()
                .count();
        int users = findings.usersOfGenerated().size();
        List<String> gaps = new ArrayList<>(List.of(
                "Kotlin" + (foreign == 0 ? "" : " and other languages (" + Verdict.count(foreign, "file") + ")"),
                "generated sources"
                        + (users == 0
                                ? ""
                                : " and the code that uses them (" + sample(findings.usersOfGenerated(), "file") + ")"),
                "reflection",
                "values of constants"));
        if (catalog.checked().stream()
                .anyMatch(unit -> unit.hasCode() && catalog.view(unit).lacksProcessors())) {
            gaps.add("what annotation processors need");
        }
        if (catalog.checked().stream().anyMatch(unit -> unit.module.isJavaModule())) {
            gaps.add("module-info.java");
        }
        if (hasProbes) {
            gaps.add("other results of probes");
        }
        add(gaps, "Java that is not among the compiler's sources", unread(), "file");
        add(gaps, "names that no Java source or library has", findings.unresolved(), "line");
        add(gaps, "questions on which time ran out", findings.undecided(), "file");
        return gaps;
    }

    private void add(List<String> gaps, String what, Collection<Location> places, String unit) {
        if (!places.isEmpty()) {
            gaps.add(what + " (" + sample(places, unit) + ")");
        }
    }

    private String sample(Collection<Location> places, String unit) {
        return Verdict.count(places.size(), unit) + ", first "
                + Verdict.nameOf(places.iterator().next(), names);
    }

    /** A plugin or a further run of the compiler may add any folder, so this looks at what lies there. */
    private List<Location> unread() {
        Set<Path> read = catalog.checked().stream()
                .flatMap(unit -> unit.sources.stream())
                .map(source -> source.file)
                .collect(Collectors.toSet());
        List<Location> unread = new ArrayList<>();
        for (ProjectModule module :
                catalog.modules.stream().filter(ProjectModule::isChecked).toList()) {
            List<Path> resources = module.parts().stream()
                    .flatMap(part -> Stream.concat(part.resources().stream(), part.testResources().stream()))
                    .toList();
            SourceFiles.in(List.of(module.sourceHome())).stream()
                    .filter(file -> SourceFiles.declaresJavaTypes(file)
                            && !read.contains(file)
                            && !SourceFiles.liesIn(file, resources))
                    .forEach(file -> unread.add(Location.of(file.toString())));
        }
        return unread;
    }
}
