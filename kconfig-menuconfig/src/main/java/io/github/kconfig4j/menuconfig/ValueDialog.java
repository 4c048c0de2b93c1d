package io.github.kconfig4j.menuconfig;

import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.model.Symbol;
import io.github.kconfig4j.model.SymbolType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Asks for a number or a string. */
final class ValueDialog implements Dialog {
    private final Symbol symbol;
    private final TextInput input;
    private final View view;
    private Optional<String> problem = Optional.empty();

    ValueDialog(Symbol symbol, Configuration config) {
        this.symbol = symbol;
        input = new TextInput(config.value(symbol.name()));
        String kind = symbol.type() == SymbolType.STRING
                ? "Text"
                : symbol.type() == SymbolType.HEX ? "A hexadecimal number" : "A decimal number";
        List<String> lines = new ArrayList<>(List.of(
                kind
                        + config.range(symbol)
                                .map(range -> " from " + range.low() + " to " + range.high())
                                .orElse("") + ".",
                ""));
        symbol.help().ifPresent(help -> help.lines().forEach(lines::add));
        view = new View(
                symbol.prompt().orElse(symbol.name()),
                input,
                lines,
                -1,
                new Scroll(),
                List.of(),
                "Enter set  Ctrl-U clear  Esc cancel");
    }

    @Override
    public View view() {
        return view;
    }

    @Override
    public boolean press(Key key, Editor editor) {
        if (!key.equals(Key.ENTER)) {
            input.press(key);
            return false;
        }
        String text = input.text();
        boolean applied = editor.backlog.add(symbol, text, () -> {
            problem = editor.document.set(symbol, text);
            problem.ifPresent(editor::say);
        });
        return !applied || problem.isEmpty();
    }
}
