package io.github.kconfig4j.cli;

import io.github.kconfig4j.Assignments;
import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.model.Expr;
import io.github.kconfig4j.model.MenuNode;
import io.github.kconfig4j.model.Symbol;
import io.github.kconfig4j.model.SymbolType;
import io.github.kconfig4j.model.Tristate;
import java.io.PrintStream;
import java.util.Optional;

/** Lists the options that a configuration has no answer for. */
record NewSymbols(Configuration config, PrintStream out) {
    void list(boolean withHelp) {
        visit(config.kconfig().menu(), withHelp);
    }

    private void visit(MenuNode node, boolean withHelp) {
        Symbol symbol = node.symbol().orElse(null);
        boolean visible = config.evaluate(node.visibility()) != Tristate.N;
        if (symbol != null && visible && config.isChangeable(symbol) && !config.isAnswered(symbol)) {
            if (withHelp) {
                out.println("-----\n" + help(node, config) + "\n-----");
            } else {
                String value = config.value(symbol.name());
                out.println(config.kconfig().prefix() + symbol.name() + "="
                        + (symbol.type() == SymbolType.STRING ? Assignments.quote(value) : value));
            }
        }
        for (MenuNode child : node.children()) {
            visit(child, withHelp);
        }
    }

    static String help(MenuNode node, Configuration config) {
        Optional<Symbol> symbol = node.symbol();
        StringBuilder text = new StringBuilder("\n");
        if (symbol.isPresent() && node.help().isPresent()) {
            text.append(config.kconfig().prefix()).append(symbol.get().name()).append(":\n\n");
        }
        text.append(node.help().orElse("There is no help available for this option."))
                .append('\n');
        if (symbol.isPresent()) {
            text.append("Symbol: ")
                    .append(symbol.get().name())
                    .append(" [=")
                    .append(config.value(symbol.get().name()))
                    .append("]\n");
            text.append("Type  : ")
                    .append(
                            symbol.get().type() == SymbolType.INT
                                    ? "integer"
                                    : symbol.get().type())
                    .append('\n');
            config.range(symbol.get())
                    .ifPresent(range -> text.append("Range : [" + range.low() + " " + range.high() + "]\n"));
        }
        text.append("Defined at ")
                .append(node.location().file())
                .append(':')
                .append(node.location().line())
                .append('\n');
        text.append("  Prompt: ").append(node.prompt().orElse("")).append('\n');
        if (!(node.dependency() instanceof Expr.Constant)) {
            text.append("  Depends on: ").append(node.dependency()).append('\n');
        }
        return text.toString();
    }
}
