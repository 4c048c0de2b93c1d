package io.github.kconfig4j.eval;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.diagnostic.text.Encodings;
import io.github.kconfig4j.diagnostic.text.Text;
import io.github.kconfig4j.model.Explanation;
import io.github.kconfig4j.model.Explanation.Kind;
import io.github.kconfig4j.model.Expr;
import io.github.kconfig4j.model.Symbol;
import io.github.kconfig4j.model.SymbolType;
import io.github.kconfig4j.model.tree.Item;
import io.github.kconfig4j.model.tree.LateOperand;
import io.github.kconfig4j.model.tree.Node;
import io.github.kconfig4j.model.tree.TreeSymbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Follows reasons from symbol to symbol, and keeps the tree short: below a depth it jumps to the root cause. */
public final class Explainer {
    private static final int MAX_DEPTH = 6;
    private static final int MAX_TERMS = 6;
    private static final int MAX_SYMBOLS = 24;

    /** The end of the chain of first reasons, and how far it is. */
    private record Root(Item item, int distance) {}

    private final Values values;
    private final Reasons reasons;
    private final Function<String, Explanation> probes;
    private final Map<Item, Root> roots = new HashMap<>();
    private final Set<Item> explained = new HashSet<>();

    /** {@code probes} describes a command. */
    public Explainer(Values values, Function<String, Explanation> probes) {
        this.values = values;
        this.probes = probes;
        reasons = new Reasons(values);
    }

    public Explanation explain(Expr expr) {
        explained.clear();
        if (expr instanceof Item item) {
            return item(item, 0);
        }
        int level = values.level(expr);
        return step(
                Kind.VALUE,
                expr + " is " + Values.nameOf(level),
                null,
                terms(reasons.terms(expr, level > Values.N, Values.M), 0));
    }

    /** Explains why an entry's dependencies are below {@code needed}. */
    List<Explanation> unmet(List<Node> entries, int needed) {
        explained.clear();
        List<Reasons.Reason> found = new ArrayList<>();
        entries.stream().limit(MAX_TERMS).forEach(entry -> reasons.unmet(entry, needed, found));
        found.removeIf(reason -> reason.text().startsWith("its prompt"));
        return follow(found, 0);
    }

    private Explanation item(Item item, int depth) {
        if (item.type == SymbolType.UNKNOWN) {
            return value(
                    item, item + (item.nodes.isEmpty() ? " is never defined in this tree" : " has no type"), List.of());
        }
        boolean off = item instanceof TreeSymbol symbol && !symbol.type.isLogical() && !values.written[symbol.id];
        String text = item + (off ? " is off" : "=" + show(item));
        if (!explained.add(item)) {
            return value(item, text + " (see above)", List.of());
        } else if (depth < MAX_DEPTH && explained.size() <= MAX_SYMBOLS) {
            return value(item, text, follow(reasons.of(item), depth));
        }
        Root root = root(item);
        if (root.distance == 0) {
            List<Explanation> last = new ArrayList<>();
            for (Reasons.Reason reason : reasons.of(item)) {
                last.add(step(
                        reason.kind(),
                        reason.text(),
                        reason.location(),
                        terms(
                                reason.terms().stream()
                                        .filter(term -> term instanceof Expr.Constant)
                                        .toList(),
                                depth)));
            }
            return value(item, text, last);
        }
        String bridge = root.distance == 1 ? "because of" : "through " + (root.distance - 1) + " more, because of";
        return value(item, text, List.of(step(Kind.NOTE, bridge, null, List.of(item(root.item, MAX_DEPTH)))));
    }

    public String show(Item item) {
        String text = Text.abbreviate(values.text((Expr) item), 200);
        return item.type == SymbolType.STRING ? '"' + text + '"' : text;
    }

    private List<Explanation> follow(List<Reasons.Reason> direct, int depth) {
        List<Explanation> steps = new ArrayList<>();
        for (Reasons.Reason reason : direct) {
            steps.add(step(reason.kind(), reason.text(), reason.location(), terms(reason.terms(), depth + 1)));
        }
        return steps;
    }

    private List<Explanation> terms(List<Expr> terms, int depth) {
        List<Expr> distinct = List.copyOf(new LinkedHashSet<>(terms));
        List<Explanation> steps = new ArrayList<>();
        for (Expr term : distinct.subList(0, Math.min(MAX_TERMS, distinct.size()))) {
            if (term instanceof Item item) {
                steps.add(item(item, depth));
            } else if (((Expr.Constant) term).commands() instanceof LateOperand late) {
                steps.addAll(probeAndOptions(late, depth));
            } else {
                ((Expr.Constant) term)
                        .commands().stream().limit(MAX_TERMS).map(probes).forEach(steps::add);
            }
        }
        if (distinct.size() > MAX_TERMS) {
            steps.add(step(Kind.NOTE, "and " + (distinct.size() - MAX_TERMS) + " more terms", null, List.of()));
        }
        return steps;
    }

    /** The options that a probe read are the causes of its last command. */
    private List<Explanation> probeAndOptions(LateOperand late, int depth) {
        List<Explanation> options = terms(List.<Expr>copyOf(late.reads), depth);
        List<Explanation> steps = new ArrayList<>(values.answers.explain(late));
        if (steps.isEmpty()) {
            return options;
        }
        Explanation last = steps.remove(steps.size() - 1);
        if (last.kind() == Kind.PROBE) {
            List<Explanation> causes = new ArrayList<>(last.causes());
            causes.addAll(options);
            last = new Explanation(last.kind(), last.text(), last.symbol(), last.location(), causes);
        }
        steps.add(last);
        return steps;
    }

    /** Returns the symbol or choice at which the chain of first reasons ends. */
    Item rootCause(Item item) {
        return root(item).item;
    }

    /** Remembers each answer, so that explaining every link of a long chain stays linear. */
    private Root root(Item start) {
        List<Item> path = new ArrayList<>();
        for (Item item = start; item != null && !roots.containsKey(item); item = firstCause(item)) {
            roots.put(item, new Root(item, 0));
            path.add(item);
        }
        Item beyond = path.isEmpty() ? null : firstCause(path.get(path.size() - 1));
        Root known = beyond == null || path.contains(beyond) ? null : roots.get(beyond);
        for (int i = path.size() - 1; i >= 0; i--) {
            known = known == null ? new Root(path.get(i), 0) : new Root(known.item, known.distance + 1);
            roots.put(path.get(i), known);
        }
        return requireNonNull(roots.get(start));
    }

    /** Of "A || B", a name that the tree never defines is not what a user could change. */
    private @Nullable Item firstCause(Item item) {
        for (Reasons.Reason reason : reasons.of(item)) {
            Item undefined = null;
            for (Expr term : reason.terms()) {
                if (term instanceof TreeSymbol symbol && symbol.type == SymbolType.UNKNOWN) {
                    undefined = undefined == null ? symbol : undefined;
                } else if (term instanceof Item cause) {
                    return cause;
                } else if (((Expr.Constant) term).commands() instanceof LateOperand late) {
                    return late.reads.get(0);
                }
            }
            if (undefined != null) {
                return undefined;
            }
        }
        return null;
    }

    private Explanation value(Item item, String text, List<Explanation> causes) {
        return new Explanation(
                Kind.VALUE,
                Encodings.readable(text, values.tree.encoding),
                item instanceof Symbol symbol ? Optional.of(symbol) : Optional.empty(),
                Optional.empty(),
                causes);
    }

    private Explanation step(Kind kind, String text, @Nullable Location location, List<Explanation> causes) {
        return new Explanation(
                kind,
                Encodings.readable(text, values.tree.encoding),
                Optional.empty(),
                Optional.ofNullable(location),
                causes);
    }
}
