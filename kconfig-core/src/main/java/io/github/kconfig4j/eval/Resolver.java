package io.github.kconfig4j.eval;

import static io.github.kconfig4j.eval.Values.M;
import static io.github.kconfig4j.eval.Values.N;
import static io.github.kconfig4j.eval.Values.Y;
import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.model.tree.Node;
import io.github.kconfig4j.model.tree.Property;
import io.github.kconfig4j.model.tree.Switch;
import io.github.kconfig4j.model.tree.Tree;
import io.github.kconfig4j.model.tree.TreeChoice;
import io.github.kconfig4j.model.tree.TreeSymbol;
import org.jspecify.annotations.Nullable;

/** Gives every symbol its value, in one pass in dependency order. */
public final class Resolver {
    private final Tree tree;
    private final Values values;
    private final UserValues user;
    private final boolean choiceModes;

    private final Plan plan;

    /** By item id: whether a symbol that is on selects or implies it. */
    private final boolean[] pushed;

    private Resolver(Tree tree, Plan plan, UserValues user, Answers answers) {
        this.plan = plan;
        pushed = new boolean[tree.items.size()];
        this.tree = tree;
        this.user = user;
        values = new Values(tree, user, answers);
        choiceModes = tree.rules.has(Switch.CHOICE_MODES);
    }

    public static Values resolve(Tree tree, Plan plan, UserValues user, Answers answers) {
        if (!user.stored.isEmpty()) {
            user.stored.keepThoseThatDiffer(tree, asStored -> resolve(tree, plan, asStored, answers));
        }
        Resolver resolver = new Resolver(tree, plan, user, answers);
        for (int i = 0; i < plan.steps.length; i++) {
            if (!plan.isIdle(i, resolver.values, resolver.pushed)) {
                resolver.take(plan.steps[i]);
            }
        }
        return resolver.values;
    }

    private void take(Step step) {
        switch (step.kind) {
            case SYMBOL -> symbol((TreeSymbol) step.item());
            case DRAFT ->
                values.texts[step.item().id] = text((TreeSymbol) step.item(), values.visibility(step.item()), null);
            case INHERITED -> {
                Node block = step.block();
                values.inherited[block.blockIndex] = (byte)
                        (choiceModes && block.item != null ? values.levels[block.item.id] : values.dependency(block));
            }
            case PROMPT_LIMIT -> {
                Node block = step.block();
                int outer = block.block == null ? Y : values.promptLimits[block.block.blockIndex];
                values.promptLimits[block.blockIndex] = (byte) Math.min(outer, values.level(block.ownPromptLimit));
            }
            case MODE -> mode((TreeChoice) step.item());
            case PICK -> pick((TreeChoice) step.item());
        }
    }

    private void symbol(TreeSymbol symbol) {

        int visibility = values.visibility(symbol);
        values.written[symbol.id] = visibility > N;
        if (!symbol.type.isLogical()) {
            values.texts[symbol.id] =
                    text(symbol, visibility, symbol.type.isNumeric() ? values.firstActive(symbol.ranges) : null);
            return;
        }
        int level = values.fit(
                symbol,
                symbol.choice == null ? level(symbol, visibility) : memberLevel(symbol, symbol.choice, visibility));
        values.levels[symbol.id] = (byte) level;
        if (level > N) {
            plan.markTargets(symbol, pushed);
        }
        if (symbol == tree.modules) {
            values.modulesOn = level > N;
        }
    }

    private int level(TreeSymbol symbol, int visibility) {
        int selected = pushed[symbol.id] ? values.selected(symbol) : N;
        int implied = pushed[symbol.id] ? values.implied(symbol) : N;
        int level;
        if (visibility > N && user.levels[symbol.id] != UserValues.NONE) {
            level = Math.min(user.levels[symbol.id], visibility);
        } else {
            Property active = values.firstActive(symbol.defaults);
            level = values.defaultLevel(active);
            values.written[symbol.id] |= level > N
                    || selected > N
                    || implied > N
                    || (active != null && tree.rules.has(Switch.WRITES_DEFAULT_N));
            if (implied > N) {
                level = Math.max(level, implied);
                level = tree.rules.has(Switch.STRONG_IMPLY) ? level : Math.min(level, values.ownDependency(symbol));
            }
        }
        level = Math.max(level, selected);
        return level == M && values.isImpliedPastModule(symbol) ? Y : level;
    }

    private int memberLevel(TreeSymbol member, TreeChoice choice, int visibility) {
        if (visibility == Y) {
            return values.pick(choice) == member ? Y : N;
        } else if (!choiceModes) {
            return N;
        } else if (tree.rules.has(Switch.MEMBERS_NEED_USER)) {
            return visibility > N && user.levels[member.id] > N ? M : N;
        }
        return level(member, visibility);
    }

    private String text(TreeSymbol symbol, int visibility, @Nullable Property range) {
        Assignment assignment = visibility > N ? user.assignments[symbol.id] : null;
        String text = assignment == null ? null : assignment.value();
        if (text != null
                && range != null
                && tree.rules.has(Switch.RANGE_REJECTS)
                && values.crossedBound(text, symbol.type, range) != null) {
            text = null;
        }
        if (text == null) {
            text = values.defaultText(values.firstActive(symbol.defaults));
            values.written[symbol.id] |= text != null;
            text = text != null ? text : values.emptyText(symbol.type);
        }
        return range == null ? text : values.clamp(text, symbol);
    }

    private void mode(TreeChoice choice) {
        int wanted = Math.max(user.levels[choice.id], choice.optional ? N : M);
        values.levels[choice.id] =
                (byte) (choice.type.isLogical() ? values.fit(choice, Math.min(wanted, values.visibility(choice))) : N);
    }

    private void pick(TreeChoice choice) {
        TreeSymbol pick = choiceModes ? pickInMode(choice) : pickByPriority(choice);
        if (pick != null) {
            values.picks.put(choice, pick);
        }
    }

    private @Nullable TreeSymbol pickInMode(TreeChoice choice) {
        if (values.levels[choice.id] != Y) {
            return null;
        }
        TreeSymbol wanted = user.picks.get(choice);
        TreeSymbol pick = wanted != null && values.visibility(wanted) > N ? wanted : values.defaultPick(choice);
        if (pick == null && !tree.rules.has(Switch.EMPTY_CHOICE_STAYS_ON)) {
            // With no member to pick, the choice is off, and its comments are hidden.
            values.levels[choice.id] = N;
            for (Node node : choice.nodes) {
                // The blocks inside it follow it directly.
                int index = node.blockIndex;
                do {
                    values.inherited[index++] = N;
                } while (index < tree.blocks.size()
                        && requireNonNull(tree.blocks.get(index).block).blockIndex >= node.blockIndex);
            }
        }
        return pick;
    }

    /** The last y wins; then the default, the first member left open, and the first n, in that order. */
    private @Nullable TreeSymbol pickByPriority(TreeChoice choice) {
        TreeSymbol lastYes = null;
        TreeSymbol firstOpen = null;
        TreeSymbol firstNo = null;
        for (TreeSymbol member : choice.members) {
            if (values.visibility(member) == N) {
                continue;
            }
            int priority = user.priorities[member.id];
            if (user.levels[member.id] == UserValues.NONE) {
                firstOpen = firstOpen == null ? member : firstOpen;
            } else if (user.levels[member.id] == N) {
                firstNo = firstNo == null || priority < user.priorities[firstNo.id] ? member : firstNo;
            } else if (lastYes == null || priority > user.priorities[lastYes.id]) {
                lastYes = member;
            }
        }
        if (lastYes != null) {
            return lastYes;
        }
        TreeSymbol byDefault = values.defaultPick(choice);
        return byDefault != null && user.levels[byDefault.id] != N
                ? byDefault
                : firstOpen != null ? firstOpen : firstNo;
    }
}
