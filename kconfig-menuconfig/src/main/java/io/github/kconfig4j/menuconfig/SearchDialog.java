package io.github.kconfig4j.menuconfig;

import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.model.MenuNode;
import java.util.ArrayList;
import java.util.List;

/** Searches as the user types, and jumps to a result. */
final class SearchDialog implements Dialog {
    private static final int MAX_RESULTS = 500;

    private final SearchIndex index;
    private final Configuration config;
    private final TextInput input = new TextInput("");
    private List<MenuNode> results = List.of();
    private int found;
    private int cursor;

    SearchDialog(SearchIndex index, Configuration config) {
        this.index = index;
        this.config = config;
    }

    @Override
    public View view() {
        List<String> lines = results.stream()
                .map(node -> node.symbol()
                                .map(symbol -> symbol + "=" + Labels.value(symbol, config) + "  ")
                                .orElse("")
                        + node.prompt().orElse(""))
                .toList();
        List<String> detail = new ArrayList<>();
        if (!results.isEmpty()) {
            String path = Labels.path(Browser.menusAround(results.get(cursor)));
            detail.add("In " + (path.isEmpty() ? "the top menu" : path));
            detail.addAll(Labels.why(results.get(cursor), config));
        }
        String count = input.text().isBlank()
                ? ""
                : ": " + found + " found" + (found > MAX_RESULTS ? ", the first " + MAX_RESULTS + " shown" : "");
        return new View(
                "Search names and prompts" + count,
                input,
                lines,
                cursor,
                new Scroll(),
                detail,
                "Type to search  Arrows move  Enter jump  Esc back");
    }

    @Override
    public boolean press(Key key, Editor editor) {
        if (key.equals(Key.ENTER) && !results.isEmpty()) {
            editor.browser.jumpTo(results.get(cursor));
            return true;
        }
        String before = input.text();
        input.press(key);
        if (before.equals(input.text())) {
            cursor = key.move(cursor, results.size());
        } else {
            List<MenuNode> all = index.find(input.text());
            found = all.size();
            results = all.subList(0, Math.min(MAX_RESULTS, found));
            cursor = 0;
        }
        return false;
    }
}
