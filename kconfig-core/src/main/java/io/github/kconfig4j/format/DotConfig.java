package io.github.kconfig4j.format;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.eval.Values;
import io.github.kconfig4j.model.SymbolType;
import io.github.kconfig4j.model.tree.Node;
import io.github.kconfig4j.model.tree.Outline;
import io.github.kconfig4j.model.tree.Rules;
import io.github.kconfig4j.model.tree.Switch;
import io.github.kconfig4j.model.tree.Tree;
import io.github.kconfig4j.model.tree.TreeSymbol;

/** The full .config: every symbol that has a value, under the titles of the visible menus. */
public final class DotConfig {
    private final Values values;
    private final StringBuilder out;
    private final boolean endsMenus;
    private final boolean isSdkconfig;
    private Node block;
    private boolean afterMenu;

    private DotConfig(Values values) {
        this.values = values;
        out = new StringBuilder(256 + 8 * values.tree.nodes.size());
        block = values.tree.root;
        isSdkconfig = values.tree.rules.has(Switch.SDKCONFIG);
        endsMenus = !values.tree.rules.has(Switch.NO_END_COMMENTS);
    }

    public static String render(Values values, String prefix) {
        return new DotConfig(values).render(prefix);
    }

    private String render(String prefix) {
        if (isSdkconfig) {
            out.append(Sdkconfig.configHeading(values.tree));
        } else if (!values.tree.rules.has(Switch.NO_FILE_HEADER)) {
            out.append(header(values.tree));
        }
        Outline outline = values.tree.outline;
        for (int i = 0; i < outline.symbolIds.length; i++) {
            int id = outline.symbolIds[i];
            if (id < 0 || values.hasValue(id)) {
                leaveTo(outline.blocks[i]);
                String name = outline.logicalNames[i];
                if (name != null) {
                    line(id, name, SymbolType.TRISTATE, Values.nameOf(values.levelOf(id)), prefix);
                } else {
                    entry(values.tree.nodes.get(i), prefix);
                }
            }
        }
        leaveTo(values.tree.root);
        return out.append(isSdkconfig ? Sdkconfig.oldLines(values, prefix) : "").toString();
    }

    private void line(int id, String name, SymbolType type, String value, String prefix) {
        if (afterMenu) {
            out.append('\n');
            afterMenu = false;
        }
        if (isSdkconfig && values.user.stored.isDefault((TreeSymbol) values.tree.items.get(id), values)) {
            out.append(Sdkconfig.DEFAULT_MARK).append('\n');
        }
        appendLine(name, type, value, prefix, values.tree.rules, out).append('\n');
    }

    private void entry(Node node, String prefix) {
        if (node.item instanceof TreeSymbol symbol) {
            if (values.isWritten(symbol) && symbol.nodes.get(0) == node) {
                line(symbol.id, symbol.name, symbol.type, values.text(symbol), prefix);
            }
        } else if (hasVisibleTitle(node)) {
            out.append("\n#\n# ")
                    .append(Escapes.oneLine(requireNonNull(node.title)))
                    .append("\n#\n");
            afterMenu = false;
        }
        block = node.blockIndex >= 0 ? node : block;
    }

    private void leaveTo(Node outer) {
        for (; block != outer; block = requireNonNull(block.block)) {
            if (endsMenus
                    && hasVisibleTitle(block)
                    && !(block.children.isEmpty() && values.tree.rules.has(Switch.NO_END_OF_EMPTY_MENU))) {
                out.append("# end of ")
                        .append(Escapes.oneLine(requireNonNull(block.title)))
                        .append('\n');
                afterMenu = true;
            }
        }
    }

    private boolean hasVisibleTitle(Node node) {
        return node.item == null && node.title != null && values.visibility(node) > Values.N;
    }

    static String header(Tree tree) {
        return "#\n# Automatically generated file; DO NOT EDIT.\n# " + Escapes.oneLine(requireNonNull(tree.root.title))
                + "\n#\n";
    }

    /** Appends one assignment, without its newline. */
    public static StringBuilder appendLine(
            String name, SymbolType type, String value, String prefix, Rules rules, StringBuilder out) {
        if (type.isLogical() && value.equals("n")) {
            return out.append("# ").append(prefix).append(name).append(" is not set");
        }
        return out.append(prefix)
                .append(name)
                .append('=')
                .append(type == SymbolType.STRING ? Escapes.config(value, rules) : value);
    }
}
