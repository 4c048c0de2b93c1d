package io.github.kconfig4j.model.tree;

import io.github.kconfig4j.model.Choice;
import io.github.kconfig4j.model.Expr;
import io.github.kconfig4j.model.Range;
import io.github.kconfig4j.model.Select;
import io.github.kconfig4j.model.Symbol;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A symbol, with its properties gathered from all its entries. */
public final class TreeSymbol extends Item implements Symbol {
    public final String name;
    public List<Property> ranges = List.of();
    public List<Property> selectedBy = List.of();
    public List<Property> impliedBy = List.of();

    /** The entries whose dependencies are alternatives for the symbol's own; none means y. */
    public List<Node> dependentNodes = List.of();

    public @Nullable TreeChoice choice;
    public boolean transitional;

    /** Transitional, or a mere carrier such as {@code option env}. */
    public boolean neverWritten;

    /** {@code option env}. */
    public boolean fromEnvironment;

    /** {@code option allnoconfig_y}. */
    public boolean yesInAllNo;

    public TreeSymbol(int id, String name) {
        super(id);
        this.name = name;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Optional<String> help() {
        return nodes.stream().flatMap(node -> node.help().stream()).findFirst();
    }

    @Override
    public Expr dependency() {
        return dependentNodes.isEmpty()
                ? Exprs.YES
                : Exprs.anyOf(dependentNodes.stream().map(Node::dependency).toList());
    }

    @Override
    public Expr visibility() {
        return transitional ? Exprs.YES : super.visibility();
    }

    @Override
    public List<Range> ranges() {
        return ranges.stream()
                .map(p -> new Range(p.value, p.high, p.fullCondition(), p.location()))
                .toList();
    }

    @Override
    public List<Select> selectedBy() {
        return selects(selectedBy);
    }

    @Override
    public List<Select> impliedBy() {
        return selects(impliedBy);
    }

    private List<Select> selects(List<Property> properties) {
        return properties.stream()
                .map(p -> new Select(p.owner(), this, p.fullCondition(), p.location()))
                .toList();
    }

    @Override
    public Optional<Choice> choice() {
        return Optional.ofNullable(choice);
    }

    @Override
    public boolean isTransitional() {
        return transitional;
    }

    @Override
    public String toString() {
        return name;
    }
}
