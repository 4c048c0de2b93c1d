package io.github.kconfig4j.model.tree;

import io.github.kconfig4j.model.Default;
import io.github.kconfig4j.model.Expr;
import io.github.kconfig4j.model.MenuNode;
import io.github.kconfig4j.model.SymbolType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** What symbols and choices share: a value, and a number under which an evaluation keeps it. */
public abstract class Item {
    public final int id;
    public SymbolType type = SymbolType.UNKNOWN;
    public List<Node> nodes = List.of();
    public List<Property> defaults = List.of();

    Item(int id) {
        this.id = id;
    }

    public SymbolType type() {
        return type;
    }

    public List<MenuNode> definitions() {
        return Collections.unmodifiableList(nodes);
    }

    public boolean hasPrompt() {
        for (Node node : nodes) {
            if (node.prompt != null) {
                return true;
            }
        }
        return false;
    }

    public Optional<String> prompt() {
        return nodes.stream().flatMap(node -> node.prompt().stream()).findFirst();
    }

    public Expr visibility() {
        List<Expr> conditions = new ArrayList<>();
        for (Node node : nodes) {
            if (node.prompt != null) {
                conditions.add(node.visibility());
            }
        }
        return Exprs.anyOf(conditions);
    }

    public List<Default> defaults() {
        return defaults.stream()
                .map(p -> new Default(p.value, p.fullCondition(), p.location()))
                .toList();
    }
}
