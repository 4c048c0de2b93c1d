package io.github.kconfig4j.proof.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.Kconfig;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.model.Expr;
import io.github.kconfig4j.model.Symbol;
import io.github.kconfig4j.proof.project.Tree;
import io.github.kconfig4j.proof.search.Fault;
import io.github.kconfig4j.solver.encoding.Sat;
import io.github.kconfig4j.solver.space.Condition;
import io.github.kconfig4j.solver.space.Space;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Looks for one line of Kconfig that ends some faults. Each line is tried: the trees are loaded with it, and the solver is asked again. */
public record Remedies(List<Tree> trees, Duration timeout, Function<Path, String> names) {
    /** More is no line that anybody wants. */
    private static final int MAX_LENGTH = 100;

    Optional<String> of(List<Fault> faults) {
        Condition present = faults.get(0).present();
        Condition needs = faults.get(0).cause().needs();
        if (needs == null || needs.isConstant() || needs.toString().length() > MAX_LENGTH) {
            return Optional.empty();
        }
        Condition failing = Condition.anyOf(faults.stream().map(Fault::where));
        for (String keyword : List.of("depends on", "select")) {
            for (Condition.Atom atom : present.atoms()) {
                Kconfig kconfig = trees.get(atom.tree()).base().kconfig();
                for (Symbol symbol :
                        symbolsIn(kconfig.expression(atom.text())).distinct().toList()) {
                    Location place = symbol.definitions().get(0).location();
                    Path file = kconfig.files().get(place.file());
                    String line = keyword + " " + needs;
                    Optional<Condition> harm = keyword.equals("select")
                            ? unmet(atom.tree(), symbol, needs.toString())
                            : Optional.of(Condition.NEVER);
                    if (file != null
                            && harm.isPresent()
                            && ends(failing.or(harm.get()), present, file, place.line(), line)) {
                        return Optional.of("add \"" + line + "\" to config " + symbol.name() + " (" + names.apply(file)
                                + ":" + place.line() + ")");
                    }
                }
            }
        }
        return Optional.empty();
    }

    private static Stream<Symbol> symbolsIn(Expr expression) {
        return expression instanceof Symbol symbol
                ? Stream.of(symbol)
                        .filter(each ->
                                each.type().isLogical() && !each.definitions().isEmpty())
                : expression.operands().stream().flatMap(Remedies::symbolsIn);
    }

    /** Returns when a select would force its target past its dependencies; or nothing, if the target is no symbol. */
    private Optional<Condition> unmet(int tree, Symbol selecting, String target) {
        return trees.get(tree)
                .base()
                .kconfig()
                .symbol(target)
                .map(symbol -> Condition.of(tree, selecting.name())
                        .and(Condition.of(tree, symbol.dependency().toString()).not()));
    }

    /** A select can defeat the line, so configurations with unmet dependencies count here. The code must still be in some configuration. */
    private boolean ends(Condition failing, Condition present, Path file, int after, String line) {
        try {
            byte[] edited = withLine(Files.readAllBytes(file), after, line);
            List<Configuration> bases = trees.stream()
                    .map(tree -> tree.base().kconfig().files().containsValue(file)
                            ? tree.edited().apply(file, edited)
                            : tree.base())
                    .toList();
            Set<Condition.Atom> atoms = new LinkedHashSet<>(failing.atoms());
            atoms.addAll(present.atoms());
            Space space = new Space(bases, atoms, List.of(), true, timeout);
            return !space.mayHold(failing) && space.find(present, List.of()).isPresent();
        } catch (KconfigException | Sat.OutOfTime | IOException noRemedy) {
            return false;
        }
    }

    private static byte[] withLine(byte[] content, int after, String line) {
        List<String> lines = new ArrayList<>(List.of(new String(content, ISO_8859_1).split("\n", -1)));
        lines.add(Math.min(after, lines.size()), "\t" + new String(line.getBytes(UTF_8), ISO_8859_1));
        return String.join("\n", lines).getBytes(ISO_8859_1);
    }
}
