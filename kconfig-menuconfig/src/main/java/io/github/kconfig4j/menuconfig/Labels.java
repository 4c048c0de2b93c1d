package io.github.kconfig4j.menuconfig;

import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.model.MenuNode;
import io.github.kconfig4j.model.Symbol;
import io.github.kconfig4j.model.SymbolType;
import io.github.kconfig4j.model.Tristate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The words and marks by which entries are shown, as in Linux's menuconfig. */
final class Labels {
    private static final int PREVIEW_ROWS = 30;

    private Labels() {}

    static String value(Symbol symbol, Configuration config) {
        if (!symbol.type().isLogical() && !config.isEnabled(symbol.name())) {
            return "off";
        }
        return symbol.type() == SymbolType.STRING
                ? '"' + config.value(symbol.name()) + '"'
                : config.value(symbol.name());
    }

    static String title(MenuNode node) {
        return node.prompt()
                .orElseGet(() -> node.symbol().map(symbol -> "<" + symbol + ">").orElse("<choice>"));
    }

    static String row(Browser.Row row, Configuration config) {
        MenuNode node = row.node();
        String text = switch (node.kind()) {
            case COMMENT -> "*** " + title(node) + " ***";
            case CHOICE ->
                title(node)
                        + node.choice()
                                .flatMap(config::picked)
                                .map(member -> " (" + member.prompt().orElse(member.name()) + ")")
                                .orElse("");
            default -> title(node);
        };
        String arrow = !Browser.isSubmenu(node)
                ? ""
                : node.children().stream().anyMatch(child -> Browser.isShown(child, config)) ? "  --->" : "  ----";
        return node.symbol().map(symbol -> mark(symbol, config)).orElse("   ") + " " + "  ".repeat(row.depth()) + text
                + arrow;
    }

    private static String mark(Symbol symbol, Configuration config) {
        if (!symbol.type().isLogical()) {
            return "(" + (config.isEnabled(symbol.name()) ? config.value(symbol.name()) : "") + ")";
        }
        Tristate value = config.evaluate(symbol);
        List<Tristate> assignable = config.assignable(symbol);
        String sign = value == Tristate.Y ? "*" : value == Tristate.M ? "M" : " ";
        if (assignable.isEmpty()) {
            return "-" + sign + "-";
        } else if (isRadio(symbol, config)) {
            return value == Tristate.Y ? "(X)" : "( )";
        }
        return !assignable.contains(Tristate.N)
                ? "{" + sign + "}"
                : assignable.contains(Tristate.M) ? "<" + sign + ">" : "[" + sign + "]";
    }

    static boolean isRadio(Symbol symbol, Configuration config) {
        return symbol.choice().flatMap(config::picked).isPresent();
    }

    /** Returns the menus that lead to an entry. */
    static String path(List<MenuNode> menus) {
        return menus.stream().skip(1).map(Labels::title).collect(Collectors.joining(" > "));
    }

    static List<String> why(MenuNode node, Configuration config) {
        if (node.symbol().isPresent()) {
            return config.explain(node.symbol().get()).toString().lines().toList();
        } else if (config.evaluate(node.visibility()) == Tristate.N) {
            return ("Hidden: " + config.explain(node.visibility())).lines().toList();
        }
        return node.choice()
                .flatMap(config::picked)
                .map(member -> config.explain(member).toString().lines().toList())
                .orElse(List.of());
    }

    static List<String> help(MenuNode node) {
        return node.help()
                .or(() -> node.symbol().flatMap(Symbol::help))
                .orElse("")
                .lines()
                .toList();
    }

    /** Returns the help or, for a menu that has none, a taste of what is inside. */
    static List<String> helpOrContents(MenuNode node, Configuration config) {
        if (!help(node).isEmpty() || !Browser.isSubmenu(node)) {
            return Cells.paragraphs(help(node));
        }
        return node.children().stream()
                .filter(child -> Browser.isShown(child, config))
                .limit(PREVIEW_ROWS)
                .map(child -> row(new Browser.Row(child, 0, false), config))
                .toList();
    }

    /** Returns all that is known of an entry. */
    static List<String> details(MenuNode node, Configuration config) {
        List<String> lines =
                new ArrayList<>(help(node).isEmpty() ? List.of("There is no help for this entry.") : help(node));
        lines.add("");
        lines.addAll(why(node, config));
        lines.add("");
        node.symbol().ifPresent(symbol -> {
            lines.add("Type: " + symbol.type()
                    + config.range(symbol)
                            .map(range -> ", from " + range.low() + " to " + range.high())
                            .orElse(""));
            if (!symbol.selectedBy().isEmpty()) {
                lines.add("Selected by: "
                        + symbol.selectedBy().stream()
                                .map(select -> select.source().name())
                                .distinct()
                                .collect(Collectors.joining(", ")));
            }
        });
        if (!node.dependency().toString().equals("y")) {
            lines.add("Depends on: " + node.dependency());
        }
        lines.add(
                "Defined at: " + node.location().file() + ":" + node.location().line());
        return lines;
    }
}
