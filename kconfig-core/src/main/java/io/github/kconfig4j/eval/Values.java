package io.github.kconfig4j.eval;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.model.Expr;
import io.github.kconfig4j.model.SymbolType;
import io.github.kconfig4j.model.tree.Exprs;
import io.github.kconfig4j.model.tree.Item;
import io.github.kconfig4j.model.tree.LateOperand;
import io.github.kconfig4j.model.tree.Node;
import io.github.kconfig4j.model.tree.Numbers;
import io.github.kconfig4j.model.tree.Property;
import io.github.kconfig4j.model.tree.Switch;
import io.github.kconfig4j.model.tree.Tree;
import io.github.kconfig4j.model.tree.TreeChoice;
import io.github.kconfig4j.model.tree.TreeSymbol;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The values of one configuration, by item id, and what follows from them. n, m and y are the levels 0, 1 and 2.
 * {@link Resolver} fills it in dependency order, so no question here recurses into another symbol.
 */
public final class Values {
    public static final int N = 0;
    public static final int M = 1;
    public static final int Y = 2;

    public final Tree tree;
    public final UserValues user;
    final Answers answers;
    private final boolean hasProbes;
    final byte[] levels;
    final @Nullable String[] texts;
    final boolean[] written;
    final Map<TreeChoice, TreeSymbol> picks = new HashMap<>();
    boolean modulesOn;

    /** By block index: the level of what its contents inherit, and of its limit on their prompts. */
    final byte[] inherited;

    final byte[] promptLimits;

    Values(Tree tree, UserValues user, Answers answers) {
        this.answers = answers;
        hasProbes = !tree.lateOperands.isEmpty();
        this.tree = tree;
        this.user = user;
        levels = new byte[tree.items.size()];
        texts = new String[levels.length];
        written = new boolean[levels.length];
        inherited = new byte[tree.blocks.size()];
        promptLimits = new byte[inherited.length];
        Arrays.fill(promptLimits, (byte) Y);
    }

    public static int levelOf(String text) {
        return text.length() != 1 ? N : text.charAt(0) == 'y' ? Y : text.charAt(0) == 'm' ? M : N;
    }

    public static String nameOf(int level) {
        return level == N ? "n" : level == M ? "m" : "y";
    }

    public int level(@Nullable Expr expr) {
        if (expr == null) {
            return Y;
        } else if (expr instanceof Item item) {
            return levels[item.id];
        } else if (expr instanceof Expr.And and) {
            List<Expr> operands = and.operands();
            int least = hasProbes && hasSymbolOff(and) ? N : Y;
            for (int i = 0; i < operands.size() && least > N; i++) {
                least = Math.min(least, level(operands.get(i)));
            }
            return least;
        } else if (expr instanceof Expr.Or or) {
            List<Expr> operands = or.operands();
            int greatest = N;
            for (int i = 0; i < operands.size() && greatest < Y; i++) {
                greatest = Math.max(greatest, level(operands.get(i)));
            }
            return greatest;
        } else if (expr instanceof Expr.Not not) {
            return Y - level(not.operand());
        } else if (expr instanceof Expr.Comparison comparison) {
            return comparison.holds(text(comparison.left()), text(comparison.right())) ? Y : N;
        }
        return levelOf(text(expr));
    }

    /** A probe behind a symbol that is off does not run, wherever it stands in the condition. */
    private boolean hasSymbolOff(Expr.And and) {
        for (Expr operand : and.operands()) {
            if (operand instanceof Item item
                    ? levels[item.id] == N
                    : operand instanceof Expr.And inner && hasSymbolOff(inner)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the value of a symbol, a choice or a constant. */
    public String text(Expr leaf) {
        if (!(leaf instanceof Item item)) {
            LateOperand late = hasProbes ? LateOperand.of(leaf) : null;
            return late == null
                    ? ((Expr.Constant) leaf).text()
                    : answers.text(late, late.reads.stream().map(this::text).toList());
        } else if (item.type.isLogical()) {
            return nameOf(levels[item.id]);
        }
        String text = texts[item.id];
        return text != null ? text : item.type == SymbolType.UNKNOWN ? item.toString() : "";
    }

    public int levelOf(int id) {
        return levels[id];
    }

    public boolean hasValue(int id) {
        return written[id];
    }

    /** Whether the symbol has a line in .config. */
    public boolean isWritten(TreeSymbol symbol) {
        return written[symbol.id] && !symbol.neverWritten;
    }

    public @Nullable TreeSymbol pick(TreeChoice choice) {
        return picks.get(choice);
    }

    public int dependency(Node node) {
        int outer = node.block == null ? Y : inherited[node.block.blockIndex];
        return outer == N ? N : Math.min(outer, level(node.ownDependency));
    }

    public int condition(Property property) {
        int dependency = dependency(property.node);
        return dependency == N ? N : Math.min(dependency, level(property.condition));
    }

    public int visibility(Node node) {
        if (node.item == null) {
            return Math.min(dependency(node), level(node.visibleIf));
        }
        return node.prompt == null
                ? N
                : Math.min(condition(node.prompt), promptLimits[requireNonNull(node.block).blockIndex]);
    }

    /** Returns the highest level that the user can give it. */
    public int visibility(Item item) {
        TreeChoice choice = null;
        if (item instanceof TreeSymbol symbol) {
            if (symbol.transitional) {
                return Y;
            }
            choice = symbol.choice;
        }
        int level = N;
        for (int i = 0; i < item.nodes.size(); i++) {
            level = Math.max(level, visibility(item.nodes.get(i)));
        }
        // A member that could only be a module cannot be the one that is picked.
        if (level == M && choice != null && item.type == SymbolType.TRISTATE && levels[choice.id] == Y) {
            return N;
        }
        return fit(item, level);
    }

    /** Raises m to y for what cannot be a module. */
    public int fit(Item item, int level) {
        return level == M && !canBeModule(item) ? Y : level;
    }

    public boolean canBeModule(Item item) {
        return modulesOn && item.type == SymbolType.TRISTATE;
    }

    public int ownDependency(TreeSymbol symbol) {
        int level = symbol.dependentNodes.isEmpty() ? Y : N;
        for (int i = 0; i < symbol.dependentNodes.size(); i++) {
            level = Math.max(level, dependency(symbol.dependentNodes.get(i)));
        }
        return fit(symbol, level);
    }

    /** Returns the level that one select or imply asks for. */
    public int push(Property property) {
        int source = levels[property.owner().id];
        return source == N ? N : Math.min(source, condition(property));
    }

    public int selected(TreeSymbol symbol) {
        return symbol.choice != null ? N : fit(symbol, strongest(symbol.selectedBy));
    }

    public int implied(TreeSymbol symbol) {
        int level = symbol.choice != null ? N : fit(symbol, strongest(symbol.impliedBy));
        return level > N && tree.rules.has(Switch.STRONG_IMPLY) && ownDependency(symbol) == N ? N : level;
    }

    boolean isImpliedPastModule(TreeSymbol symbol) {
        return tree.rules.has(Switch.STRONG_IMPLY)
                && (tree.rules.has(Switch.IDLE_IMPLY_BARS_M) ? strongest(symbol.impliedBy) : implied(symbol)) == Y;
    }

    private int strongest(List<Property> pushes) {
        int level = N;
        for (int i = 0; i < pushes.size() && level < Y; i++) {
            level = Math.max(level, push(pushes.get(i)));
        }
        return level;
    }

    /** Returns the first default or range whose condition holds. */
    public @Nullable Property firstActive(List<Property> properties) {
        for (int i = 0; i < properties.size(); i++) {
            if (condition(properties.get(i)) > N) {
                return properties.get(i);
            }
        }
        return null;
    }

    /** Whether another symbol's {@code set} decides the value, whatever the user says. */
    boolean isForcedBySet(TreeSymbol symbol) {
        Property active = firstActive(symbol.defaults);
        return active != null && active.kind == Property.Kind.SET;
    }

    public int defaultLevel(@Nullable Property active) {
        return active == null ? N : Math.min(level(active.value), condition(active));
    }

    /** Returns the text that a default gives a string or number, or null if it gives none. */
    public @Nullable String defaultText(@Nullable Property active) {
        if (active == null || !active.value.operands().isEmpty()) {
            return null;
        }
        return storedText(active.value);
    }

    /** conf gives n for any bool or tristate symbol that stands where text is wanted. */
    private String storedText(Expr leaf) {
        return leaf instanceof Item item && item.type.isLogical() && !tree.rules.has(Switch.BOOLS_AS_TEXT)
                ? "n"
                : text(leaf);
    }

    /** Returns the value of a string or number that nothing sets. */
    public String emptyText(SymbolType type) {
        return !type.isNumeric() || tree.rules.has(Switch.EMPTY_NUMBERS) ? "" : type == SymbolType.HEX ? "0x0" : "0";
    }

    /** Returns the bound of {@code range} that {@code text} lies beyond, or null if it is inside. */
    public @Nullable Expr crossedBound(String text, SymbolType type, Property range) {
        long value = Numbers.parsePrefix(text, type);
        if (!isPending(range.value) && Numbers.compare(value, bound(range.value, type), type) < 0) {
            return range.value;
        }
        return !isPending(range.high) && Numbers.compare(value, bound(range.high, type), type) > 0 ? range.high : null;
    }

    boolean isEmpty(Property range, SymbolType type) {
        return Numbers.compare(bound(range.value, type), bound(range.high, type), type) > 0;
    }

    /** Moves a number into the symbol's range. */
    public String clamp(String text, TreeSymbol symbol) {
        Property range = firstActive(symbol.ranges);
        Expr crossed = range == null ? null : crossedBound(text, symbol.type, range);
        if (crossed == null) {
            return text;
        }
        return tree.rules.has(Switch.RANGE_REFORMATS)
                ? Numbers.format(bound(crossed, symbol.type), symbol.type)
                : storedText(crossed);
    }

    /** Ranges may name each other. The bound that is not resolved yet does not limit. */
    private boolean isPending(Expr bound) {
        return bound instanceof Item item && item.type.isNumeric() && texts[item.id] == null;
    }

    private long bound(Expr leaf, SymbolType type) {
        SymbolType own = Exprs.typeOf(leaf);
        return Numbers.parsePrefix(
                storedText(leaf), own.isNumeric() && !tree.rules.has(Switch.BOUNDS_IN_OWNERS_BASE) ? own : type);
    }

    /** Returns the member that the choice picks where the user says nothing. */
    public @Nullable TreeSymbol defaultPick(TreeChoice choice) {
        Property active = activeDefault(choice);
        if (active != null) {
            return (TreeSymbol) active.value;
        }
        for (TreeSymbol member : choice.members) {
            if (visibility(member) > N) {
                return member;
            }
        }
        return null;
    }

    @Nullable
    Property activeDefault(TreeChoice choice) {
        for (Property property : choice.defaults) {
            if (property.value instanceof TreeSymbol symbol && condition(property) > N && visibility(symbol) > N) {
                return property;
            }
        }
        return null;
    }

    /** Whether the user's value can make a difference. */
    public boolean isChangeable(TreeSymbol symbol) {
        return symbol.type != SymbolType.UNKNOWN && visibility(symbol) > selected(symbol);
    }
}
