package io.github.kconfig4j.menuconfig;

import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.model.MenuNode;
import io.github.kconfig4j.model.Tristate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where the user is in the menu tree. */
final class Browser {
    /** An entry as listed in a menu. {@code depth} counts the implicit submenus around it. */
    record Row(MenuNode node, int depth, boolean hidden) {}

    private final Document document;
    private List<MenuNode> menus;
    private List<Row> rows = List.of();
    private int cursor;
    private boolean showsHidden;

    Browser(Document document) {
        this.document = document;
        menus = List.of(document.config().kconfig().menu());
        refresh();
    }

    static boolean isSubmenu(MenuNode node) {
        return node.kind() != MenuNode.Kind.CONFIG && node.kind() != MenuNode.Kind.COMMENT;
    }

    /** An entry whose own prompt is hidden still shows if something under it does, unless it is a menu. */
    static boolean isShown(MenuNode node, Configuration config) {
        return config.evaluate(node.visibility()) != Tristate.N
                || (node.kind() != MenuNode.Kind.MENU
                        && node.children().stream().anyMatch(child -> isShown(child, config)));
    }

    /** Returns the menus that hold an entry, from the root down. */
    static List<MenuNode> menusAround(MenuNode node) {
        List<MenuNode> around = new ArrayList<>();
        for (Optional<MenuNode> above = node.parent();
                above.isPresent();
                above = above.get().parent()) {
            if (isSubmenu(above.get())) {
                around.add(0, above.get());
            }
        }
        return around;
    }

    List<MenuNode> menus() {
        return menus;
    }

    List<Row> rows() {
        return rows;
    }

    int cursor() {
        return cursor;
    }

    boolean showsHidden() {
        return showsHidden;
    }

    Optional<MenuNode> current() {
        return rows.isEmpty() ? Optional.empty() : Optional.of(rows.get(cursor).node);
    }

    void move(Key key) {
        cursor = key.move(cursor, rows.size());
    }

    void enter(MenuNode menu) {
        menus = Stream.concat(menus.stream(), Stream.of(menu)).toList();
        cursor = 0;
        list(menu.choice()
                .flatMap(document.config()::picked)
                .map(member -> member.definitions().get(0)));
    }

    /** Returns false in the top menu. */
    boolean leave() {
        if (menus.size() == 1) {
            return false;
        }
        MenuNode left = menus.get(menus.size() - 1);
        menus = menus.subList(0, menus.size() - 1);
        list(Optional.of(left));
        return true;
    }

    void jumpTo(MenuNode node) {
        menus = menusAround(node);
        showsHidden |= !isShown(node, document.config());
        list(Optional.of(node));
    }

    void toggleHidden() {
        showsHidden = !showsHidden;
        refresh();
    }

    /** Lists the menu again after a change, and keeps the cursor on its entry if that still shows. */
    void refresh() {
        list(current());
    }

    private void list(Optional<MenuNode> wanted) {
        rows = new ArrayList<>();
        addRows(menus.get(menus.size() - 1), 0);
        int found = IntStream.range(0, rows.size())
                .filter(i -> wanted.equals(Optional.of(rows.get(i).node)))
                .findFirst()
                .orElse(cursor);
        cursor = Math.max(0, Math.min(found, rows.size() - 1));
    }

    private void addRows(MenuNode parent, int depth) {
        for (MenuNode node : parent.children()) {
            boolean shown = isShown(node, document.config());
            if (shown || showsHidden) {
                rows.add(new Row(node, depth, !shown));
                if (!isSubmenu(node)) {
                    addRows(node, depth + 1);
                }
            }
        }
    }
}
