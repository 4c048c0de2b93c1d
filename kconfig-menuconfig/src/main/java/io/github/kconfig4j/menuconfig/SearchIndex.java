package io.github.kconfig4j.menuconfig;

import io.github.kconfig4j.Kconfig;
import io.github.kconfig4j.model.MenuNode;
import io.github.kconfig4j.model.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** Finds entries by name and prompt. */
final class SearchIndex {
    private record Entry(MenuNode node, String name, String text) {}

    private final List<Entry> entries = new ArrayList<>();
    private final String prefix;

    SearchIndex(Kconfig kconfig) {
        prefix = kconfig.prefix().toLowerCase(Locale.ROOT);
        add(kconfig.menu());
    }

    private void add(MenuNode parent) {
        for (MenuNode node : parent.children()) {
            Symbol symbol = node.symbol().orElse(null);
            // Of a symbol's entries, those with a prompt are the ones to go to.
            if (node.kind() != MenuNode.Kind.COMMENT
                    && (symbol == null
                            || node.prompt().isPresent()
                            || (symbol.prompt().isEmpty()
                                    && symbol.definitions().get(0).equals(node)))) {
                String name = symbol == null ? "" : symbol.name().toLowerCase(Locale.ROOT);
                entries.add(new Entry(
                        node, name, name + " " + node.prompt().orElse("").toLowerCase(Locale.ROOT)));
            }
            add(node);
        }
    }

    /** Returns the entries that hold every word, or whose name the query matches as a regular expression: the exact name first, then names that start so, then the rest. */
    List<MenuNode> find(String query) {
        String typed = query.strip().toLowerCase(Locale.ROOT);
        String wanted =
                typed.length() > prefix.length() && typed.startsWith(prefix) ? typed.substring(prefix.length()) : typed;
        String[] words = wanted.split(" +", -1);
        Pattern pattern = pattern(query.strip());
        List<List<MenuNode>> ranks = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (Entry entry : wanted.isEmpty() ? List.<Entry>of() : entries) {
            if (holdsAll(entry.text, words)
                    || (pattern != null
                            && !entry.name.isEmpty()
                            && pattern.matcher(entry.name).find())) {
                ranks.get(entry.name.equals(wanted) ? 0 : entry.name.startsWith(wanted) ? 1 : 2)
                        .add(entry.node);
            }
        }
        return ranks.stream().flatMap(List::stream).toList();
    }

    /** Returns null for plain words, and for an expression that is still being typed. */
    private @Nullable Pattern pattern(String query) {
        if (query.chars().noneMatch(c -> "^$.*+?|[({\\".indexOf(c) >= 0)) {
            return null;
        }
        try {
            return Pattern.compile(
                    query.replaceFirst("(?i)^(\\^?)" + Pattern.quote(prefix), "$1"), Pattern.CASE_INSENSITIVE);
        } catch (PatternSyntaxException incomplete) {
            return null;
        }
    }

    private static boolean holdsAll(String text, String[] words) {
        for (String word : words) {
            if (!text.contains(word)) {
                return false;
            }
        }
        return true;
    }
}
