package io.github.kconfig4j.eval;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.model.Expr;
import io.github.kconfig4j.model.tree.Item;
import io.github.kconfig4j.model.tree.Node;
import io.github.kconfig4j.model.tree.Property;
import io.github.kconfig4j.model.tree.Tree;
import io.github.kconfig4j.model.tree.TreeSymbol;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A tree's steps in dependency order. Most of a large tree is off in any configuration, and following its objects would take
 * most of the time, so flat arrays tell which symbols can be passed over unseen.
 */
public final class Plan {
    private static final int[] NO_TARGETS = {};

    final Step[] steps;

    /** By step: the symbol for which a select or imply overrules the guards, or -1. */
    private final int[] guarded;

    /** The guards of all steps in turn. If one is n, so is the step's result. Each is an item's id, or the complement of a block's index. */
    private final int[] guards;

    private final int[] firstGuard;

    /** By item id: the symbols that it may select or imply. */
    private final int[][] targets;

    Plan(Tree tree, List<Step> order) {
        steps = order.toArray(new Step[0]);
        guarded = new int[steps.length];
        firstGuard = new int[steps.length + 1];
        targets = new int[tree.items.size()][];
        Arrays.fill(targets, NO_TARGETS);
        IntStream.Builder all = IntStream.builder();
        for (int i = 0; i < steps.length; i++) {
            Step step = steps[i];
            int count = 0;
            guarded[i] = -1;
            if (step.kind == Step.Kind.SYMBOL && step.item() instanceof TreeSymbol symbol) {
                targets[symbol.id] = targetsOf(symbol);
                if (symbol.type.isLogical()
                        && symbol.nodes.size() == 1
                        && symbol.choice == null
                        && !symbol.transitional) {
                    guarded[i] = symbol.id;
                    count = addGuards(symbol, all);
                }
            } else if (step.kind == Step.Kind.INHERITED && step.block() != tree.root && step.block().item == null) {
                count = addGuards(step.block(), all);
            }
            firstGuard[i + 1] = firstGuard[i] + count;
        }
        guards = all.build().toArray();
    }

    private static int addGuards(TreeSymbol symbol, IntStream.Builder all) {
        Node node = symbol.nodes.get(0);
        if (node.prompt == null && symbol.defaults.isEmpty()) {
            // Only a select can turn it on. It is its own guard, since it is n until its step.
            all.add(symbol.id);
            return 1;
        }
        return addGuards(node, all);
    }

    private static int addGuards(Node node, IntStream.Builder all) {
        all.add(~requireNonNull(node.block).blockIndex);
        return 1 + addGuards(node.ownDependency, all);
    }

    private static int addGuards(@Nullable Expr dependency, IntStream.Builder all) {
        int count = 0;
        if (dependency instanceof Item item) {
            all.add(item.id);
            count++;
        } else if (dependency instanceof Expr.And and) {
            for (Expr operand : and.operands()) {
                count += addGuards(operand, all);
            }
        }
        return count;
    }

    private static int[] targetsOf(TreeSymbol source) {
        int[] found = NO_TARGETS;
        int count = 0;
        for (int n = 0; n < source.nodes.size(); n++) {
            List<Property> properties = source.nodes.get(n).properties;
            for (int i = 0; i < properties.size(); i++) {
                Property property = properties.get(i);
                if (property.kind == Property.Kind.SELECT || property.kind == Property.Kind.IMPLY) {
                    found = count < found.length ? found : Arrays.copyOf(found, 2 * count + 1);
                    found[count++] = ((Item) property.value).id;
                }
            }
        }
        return count == found.length ? found : Arrays.copyOf(found, count);
    }

    /** Returns whether a step would give n, and leave its symbol unwritten. */
    boolean isIdle(int step, Values values, boolean[] pushed) {
        if (guarded[step] >= 0 && pushed[guarded[step]]) {
            return false;
        }
        for (int i = firstGuard[step]; i < firstGuard[step + 1]; i++) {
            if ((guards[i] >= 0 ? values.levels[guards[i]] : values.inherited[~guards[i]]) == Values.N) {
                return true;
            }
        }
        return false;
    }

    void markTargets(TreeSymbol source, boolean[] pushed) {
        for (int target : targets[source.id]) {
            pushed[target] = true;
        }
    }
}
