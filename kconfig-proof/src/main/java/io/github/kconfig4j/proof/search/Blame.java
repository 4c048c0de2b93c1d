package io.github.kconfig4j.proof.search;

import io.github.kconfig4j.proof.javac.Problem;
import io.github.kconfig4j.proof.sources.Provider;
import io.github.kconfig4j.proof.sources.Source;
import io.github.kconfig4j.proof.sources.View;
import io.github.kconfig4j.solver.space.Condition;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the causes of the errors of one trial, where those are types or members that another configuration has. */
final class Blame {
    final List<Fault> faults = new ArrayList<>();
    final List<Problem> unexplained = new ArrayList<>();
    final Set<Integer> uncheckedLines = new TreeSet<>();

    private final Source source;
    private final Trial trial;
    private final Circumstances here;
    private final View view;

    Blame(Source source, Trial trial, Circumstances here) {
        this.source = source;
        this.trial = trial;
        this.here = here;
        view = here.compiled.view();
        // Those are judged apart.
        List<Problem> problems = trial.uses().problems().stream()
                .filter(each -> each.kind() != Problem.Kind.DUPLICATE)
                .toList();
        problems.forEach(
                problem -> absentType(problem).or(() -> absentPackage(problem)).ifPresent(faults::add));
        // What else fails may only follow from those, and is judged where they are there.
        if (!faults.isEmpty()) {
            return;
        }
        if (restsOnAbsentType(true)) {
            uncheckedLines.addAll(trial.uses().blindLines());
        }
        boolean isFollower = restsOnAbsentType(false);
        for (Problem problem : problems) {
            if (isFollower) {
                uncheckedLines.add(problem.line());
            } else {
                absentMember(problem).ifPresentOrElse(faults::add, () -> unexplained.add(problem));
            }
        }
    }

    private Optional<Fault> absentType(Problem problem) {
        if (problem.names().isEmpty()) {
            return Optional.empty();
        }
        Stream<String> prefixes = problem.names().stream()
                .flatMap(name -> Stream.iterate(name.replace('$', '.'), each -> !each.isEmpty(), View::packageOf));
        Stream<String> simple =
                view.optionalAmong(source.outline, Set.of(problem.names().get(0).split("\\.", -1)[0])).stream();
        return Stream.concat(prefixes, simple)
                .filter(this::isMissing)
                .findFirst()
                .map(type -> fault(problem, type, view.there(type), view.ownersOf(type)));
    }

    private boolean isMissing(String type) {
        return !view.there(type).isConstant()
                && !trial.point().holds(view.there(type))
                && here.isAbsent(type)
                && !view.isForeign(type);
    }

    /** The import of a whole package names no type, and nor does what Lombok adds. */
    private Optional<Fault> absentPackage(Problem problem) {
        return problem.names().stream()
                .filter(name -> problem.message().startsWith("package " + name + " "))
                .filter(name -> !view.optionalIn(name).isEmpty()
                        && view.optionalIn(name).stream().allMatch(this::isMissing))
                .findFirst()
                .map(name -> fault(
                        problem,
                        "the package " + name,
                        Condition.anyOf(view.optionalIn(name).stream().map(view::there)),
                        view.optionalIn(name).stream()
                                .flatMap(type -> view.ownersOf(type).stream())
                                .distinct()
                                .toList()));
    }

    private Fault fault(Problem problem, String what, Condition there, List<String> owners) {
        return Fault.in(
                source,
                problem,
                what + " is missing",
                new Cause(Cause.Kind.ABSENT, there.not(), there, owners),
                trial.point());
    }

    /**
     * Whether a source that it uses has a signature with an absent type. That is a fault of that source, unless its own module has the
     * type. Then a build would read a class file, for which a source with an unknown name is no stand-in.
     */
    private boolean restsOnAbsentType(boolean ownModuleHasIt) {
        return trial.uses().restsOnErrors()
                && trial.uses().types().stream()
                        .flatMap(type -> here.providerOf(type).stream())
                        .filter(each -> trial.point().holds(each.real())
                                && !each.source().equals(source))
                        .map(Provider::source)
                        .anyMatch(other -> here.absentIn(other).stream()
                                .map(here.compiled.catalog().view(other.unit)::there)
                                .anyMatch(there -> trial.point().holds(there) == ownModuleHasIt));
    }

    private Optional<Fault> absentMember(Problem problem) {
        if (problem.names().isEmpty()) {
            return Optional.empty();
        }
        String name = View.simpleName(problem.names().get(problem.names().size() - 1));
        for (Reliance reliance : trial.reliances()) {
            Sighting seen = reliance.seen();
            // A stub also lacks what needs a generated type, which the real build may have by then.
            List<Provider> having = view.providers(reliance.type()).stream()
                    .filter(each -> each.source().outline.members().contains(name))
                    .filter(each -> !each.source().equals(seen.origin())
                            || (seen.isStub() && !here.absentIn(seen.origin()).isEmpty()))
                    .toList();
            if (!having.isEmpty()
                    && seen.shape().stream().noneMatch(each -> each.name().equals(name))
                    && Pattern.compile("\\b" + Pattern.quote(View.simpleName(reliance.type())) + "\\b")
                            .matcher(problem.message())
                            .find()) {
                Cause cause = new Cause(
                        Cause.Kind.MEMBER,
                        seen.when(),
                        Condition.anyOf(having.stream().map(Provider::real)),
                        having.stream()
                                .map(each -> each.source().owner)
                                .distinct()
                                .toList());
                String message = reliance.type() + "." + name + " is missing in "
                        + (seen.isStub() ? "the stub of " : "") + seen.origin().owner
                        + (seen.isStub()
                                ? ", where its signature lacks " + String.join(" or ", here.absentIn(seen.origin()))
                                : "");
                return Optional.of(Fault.in(source, problem, message, cause, trial.point()));
            }
        }
        return Optional.empty();
    }
}
