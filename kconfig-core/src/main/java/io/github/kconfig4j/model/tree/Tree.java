package io.github.kconfig4j.model.tree;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.diagnostic.text.Suggestions;
import io.github.kconfig4j.model.MenuNode;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Everything that a load read. The parser fills it, and nothing changes it afterwards. */
public final class Tree {
    public final Rules rules;
    public final Node root;

    /** All entries and {@code if} blocks but the root, in the order read. */
    public final List<Node> nodes = new ArrayList<>();

    /** Symbols and choices, by id. */
    public final List<Item> items = new ArrayList<>();

    /** Menus, choices and {@code if} blocks, by their block index. */
    public final List<Node> blocks = new ArrayList<>();

    /** The symbols that have an entry, in the order of their first. */
    public final List<TreeSymbol> defined = new ArrayList<>();

    /** The operands that use {@code $(value NAME)}. */
    public final List<LateOperand> lateOperands = new ArrayList<>();

    private final Map<String, TreeSymbol> byName = new HashMap<>();

    /** The variables that bear on reading and writing configurations, as they were at the load; only those that were set. */
    public final Map<String, String> settings = new HashMap<>();

    /** ESP-IDF's former names of symbols, by the old name, in the order read. */
    public final Map<String, Rename> renames = new LinkedHashMap<>();

    public final Trace trace = new Trace();

    public Outline outline = new Outline(List.of());
    public @Nullable TreeSymbol modules;

    /** Of text that is not UTF-8. */
    public Charset encoding = UTF_8;

    public @Nullable TreeSymbol defconfigList;

    public Tree(Rules rules, SourceFile top) {
        this.rules = rules;
        root = new Node(MenuNode.Kind.MENU, null, top, 1, 0);
        root.title = rules.has(Switch.OLD_TITLE) ? "Configuration" : "Main menu";
        addBlock(root);
        root.tree = this;
    }

    /** Returns the tree of a root. */
    public static Tree of(MenuNode root) {
        return requireNonNull(((Node) root).tree);
    }

    public @Nullable TreeSymbol find(String name) {
        return byName.get(name);
    }

    /** Finds a name that a user typed, with or without the prefix. */
    public @Nullable TreeSymbol find(String name, String prefix) {
        TreeSymbol symbol = find(name);
        boolean mayBePrefixed = (symbol == null || symbol.nodes.isEmpty()) && name.startsWith(prefix);
        TreeSymbol bare = mayBePrefixed ? find(name.substring(prefix.length())) : null;
        return bare != null ? bare : symbol;
    }

    /** Returns the symbol of this name, adding it on first mention. */
    public TreeSymbol mention(String name) {
        TreeSymbol symbol = byName.get(name);
        if (symbol == null) {
            symbol = new TreeSymbol(items.size(), name);
            items.add(symbol);
            byName.put(name, symbol);
        }
        return symbol;
    }

    public void setEncoding(Charset given) {
        encoding = given;
        root.file.encoding = given;
    }

    public TreeChoice addChoice() {
        TreeChoice choice = new TreeChoice(items.size());
        items.add(choice);
        return choice;
    }

    public void addBlock(Node node) {
        node.blockIndex = blocks.size();
        blocks.add(node);
    }

    /** Suggests the defined name nearest to {@code name}. */
    public String didYouMean(String name) {
        List<String> names = new ArrayList<>(defined.size());
        for (TreeSymbol symbol : defined) {
            names.add(symbol.name);
        }
        return Suggestions.didYouMean(name, names);
    }
}
