package io.github.kconfig4j.menuconfig;

import io.github.kconfig4j.Assignments;
import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.Kconfig;
import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.model.Symbol;
import io.github.kconfig4j.model.SymbolType;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The configuration being edited, with its history. */
final class Document {
    private final Function<Configuration, String> saver;

    /** Assignments, not configurations: they are small, and resolving again is quick. */
    private final Deque<Assignments> history = new ArrayDeque<>();

    private Configuration config;
    private Configuration saved;
    private boolean wasSaved;
    private List<Symbol> changed = List.of();

    Document(Configuration start, Function<Configuration, String> saver) {
        this.saver = saver;
        config = start;
        saved = start;
    }

    Configuration config() {
        return config;
    }

    /** Returns what is wrong with the value, or nothing if it was taken. */
    Optional<String> set(Symbol symbol, String value) {
        Kconfig kconfig = config.kconfig();
        Optional<String> typed = symbol.type().isNumeric()
                ? kconfig.resolveLeniently(Assignments.none().with(symbol.name(), value))
                        .assigned(symbol)
                : Optional.of(value);
        if (typed.isEmpty()) {
            return Optional.of(
                    symbol.type() == SymbolType.HEX
                            ? "That is not a hexadecimal number."
                            : "That is not a decimal number, or it has a leading zero.");
        }
        Configuration tried = kconfig.resolveLeniently(
                config.assignments().with(symbol.name(), value, Location.of("edit " + (history.size() + 1))));
        if (symbol.type().isNumeric()
                && (tried.number(symbol.name()).isEmpty()
                        || !tried.value(symbol.name()).equals(typed.get()))) {
            return Optional.of(config.range(symbol)
                    .map(range -> "It must lie between " + range.low() + " and " + range.high() + ".")
                    .orElse("That does not fit in 64 bits."));
        }
        if (!tried.value(symbol.name()).equals(config.value(symbol.name()))) {
            replace(tried);
        }
        return Optional.empty();
    }

    void replace(Configuration next) {
        history.push(config.assignments());
        show(next);
    }

    boolean undo() {
        if (history.isEmpty()) {
            return false;
        }
        show(config.kconfig().resolveLeniently(history.pop()));
        return true;
    }

    /** Returns what to tell the user. */
    String save() {
        String outcome = saver.apply(config);
        saved = config;
        wasSaved = true;
        changed = List.of();
        return outcome;
    }

    boolean wasSaved() {
        return wasSaved;
    }

    int changeCount() {
        return changed.size();
    }

    /** Describes what differs from the saved configuration. */
    List<String> changes() {
        return changed.stream()
                .map(symbol -> symbol + ": " + Labels.value(symbol, saved) + " -> " + Labels.value(symbol, config))
                .toList();
    }

    private void show(Configuration next) {
        config = next;
        changed = config.kconfig().symbols().stream().filter(this::differs).toList();
    }

    private boolean differs(Symbol symbol) {
        return symbol.type().isLogical()
                ? config.evaluate(symbol) != saved.evaluate(symbol)
                : !Labels.value(symbol, config).equals(Labels.value(symbol, saved));
    }
}
