package io.github.kconfig4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.kconfig4j.Assignments;
import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.model.Choice;
import io.github.kconfig4j.model.MenuNode;
import io.github.kconfig4j.model.Symbol;
import io.github.kconfig4j.model.SymbolType;
import io.github.kconfig4j.model.Tristate;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Asks about options on the standard streams, in menu order. At the end of input, every question takes its default. */
final class Interview {
    /** Prints some of a configuration's warnings, each at most once in a run. */
    interface Warnings {
        void print(Configuration config, Predicate<Diagnostic> which);
    }

    private final Warnings warnings;

    /** What has been typed in vain for the question at hand. */
    private final Set<String> tried = new HashSet<>();

    private final Host host;
    private final BufferedReader in;
    private final Set<Object> asked = new HashSet<>();
    private boolean askAll;
    private boolean inputEnded;
    private Configuration config;
    private Assignments answers;
    private @Nullable MenuNode heading;

    Interview(Configuration config, Host host, boolean askAll, Warnings warnings) {
        this.warnings = warnings;
        this.config = config;
        this.host = host;
        this.askAll = askAll;
        answers = config.assignments();
        in = new BufferedReader(new InputStreamReader(host.in(), UTF_8));
    }

    Configuration hold() {
        // An answer can uncover an option further up.
        for (int before = -1; before < asked.size(); askAll = false) {
            before = asked.size();
            visit(config.kconfig().menu(), config.kconfig().menu());
        }
        return asked.isEmpty() && config.failedProbes().isEmpty()
                ? config
                : config.kconfig().resolve(answers);
    }

    private void visit(MenuNode node, MenuNode menu) {
        if (node.prompt().isPresent() && config.evaluate(node.visibility()) != Tristate.N) {
            Symbol symbol = node.symbol().orElse(null);
            if (node.choice().isPresent()) {
                choice(node, node.choice().get(), menu);
            } else if (symbol != null
                    && isOpen(symbol)
                    && (symbol.choice().isEmpty() || config.evaluate(symbol.visibility()) == Tristate.M)) {
                announce(menu);
                asked.add(symbol);
                symbol(node, symbol);
            }
        }
        for (MenuNode child : node.children()) {
            visit(child, node.kind() == MenuNode.Kind.MENU || node.kind() == MenuNode.Kind.MENUCONFIG ? node : menu);
        }
    }

    private boolean isOpen(Symbol symbol) {
        return !asked.contains(symbol) && config.isChangeable(symbol) && (askAll || !config.isAnswered(symbol));
    }

    private void announce(MenuNode menu) {
        if (!menu.equals(heading)) {
            heading = menu;
            host.out().println("*\n* " + menu.prompt().orElse("") + "\n*");
        }
    }

    private void symbol(MenuNode node, Symbol symbol) {
        String current = config.value(symbol.name());
        String offer = symbol.type().isLogical() ? offer(config.evaluate(symbol), config.assignable(symbol)) : current;
        String question = node.prompt().orElse("") + " (" + symbol.name() + ") [" + offer + "] "
                + (config.isAnswered(symbol) ? "" : "(NEW) ");
        warnOfRange(symbol);
        tried.clear();
        while (true) {
            String answer = ask(question, node);
            if (answer.isEmpty()) {
                // Text that is not ASCII may stand for bytes that an answer could not give back.
                // While a probe fails, the default that was shown may not be the true one.
                answers = current.chars().allMatch(c -> c < 128)
                                && config.failedProbes().isEmpty()
                        ? answers.with(symbol.name(), current, Run.OWN)
                        : answers;
                return;
            }
            Configuration trial = config.kconfig().resolveLeniently(answers.with(symbol.name(), answer, Run.OWN));
            Optional<Diagnostic> refusal = trial.droppedAssignments().stream()
                    .filter(dropped -> isAbout(dropped, symbol))
                    .findFirst()
                    // A bool may break a probe until a later question repairs it.
                    .or(() -> trial.failedProbes().stream()
                            .filter(failure -> !symbol.type().isLogical()
                                    && !config.failedProbes().contains(failure))
                            .findFirst());
            if (refusal.isEmpty()) {
                accept(trial);
                return;
            }
            host.out().println(refusal.get().message());
            refusal.get().notes().forEach(host.out()::println);
        }
    }

    /** Says why no answer will fit, or why the file's value is asked for again. */
    private void warnOfRange(Symbol symbol) {
        String assignment = config.kconfig().prefix() + symbol.name() + "=";
        config.range(symbol)
                .ifPresent(range -> warnings.print(
                        config,
                        each -> each.code().equals("empty-range")
                                ? each.location().equals(range.location())
                                : each.code().equals("out-of-range")
                                        && each.message().startsWith(assignment)));
    }

    private static boolean isAbout(Diagnostic dropped, Symbol symbol) {
        return dropped.location().equals(Run.OWN)
                && (dropped.message().startsWith(symbol.name() + "=")
                        || dropped.message().startsWith("cannot use " + symbol.name() + "="));
    }

    private static String offer(Tristate current, List<Tristate> possible) {
        StringBuilder offer = new StringBuilder(current.name());
        possible.stream()
                .filter(value -> value != current)
                .forEach(value -> offer.append('/').append(value));
        return offer.append("/?").toString();
    }

    private void choice(MenuNode node, Choice choice, MenuNode menu) {
        if (asked.contains(choice)
                || !(choice.members().stream().anyMatch(this::isOpen) || (choice.isOptional() && askAll))) {
            return;
        }
        announce(menu);
        asked.add(choice);
        if (!picksOne(node, choice)) {
            return;
        }
        List<Symbol> members =
                choice.members().stream().filter(config::isChangeable).toList();
        int current = members.indexOf(config.picked(choice).orElse(null));
        StringBuilder question = new StringBuilder(node.prompt().orElse("") + "\n");
        for (int i = 0; i < members.size(); i++) {
            Symbol member = members.get(i);
            question.append(i == current ? "> " : "  ")
                    .append(i + 1)
                    .append(". ")
                    .append(member.prompt().orElse(""))
                    .append(" (")
                    .append(member.name())
                    .append(config.isAnswered(member) ? ")\n" : ") (NEW)\n");
        }
        tried.clear();
        int picked = members.size() > 1 ? -1 : current;
        while (members.size() > 1 && (picked < 0 || picked >= members.size())) {
            String answer = ask(question + "choice[1-" + members.size() + "?]: ", node);
            picked = answer.isEmpty()
                    ? Math.max(0, current)
                    : answer.matches("[0-9]{1,6}") ? Integer.parseInt(answer) - 1 : -1;
        }
        if (picked >= 0) {
            answers = answers.with(members.get(picked).name(), "y", Run.OWN);
        }
        if (picked != current) {
            accept(config.kconfig().resolveLeniently(answers));
        }
    }

    /** Asks for the mode of a choice that has one to choose, and returns whether it is y. */
    private boolean picksOne(MenuNode node, Choice choice) {
        boolean modular = choice.type() == SymbolType.TRISTATE
                && config.kconfig()
                        .modulesSymbol()
                        .filter(modules -> config.evaluate(modules) != Tristate.N)
                        .isPresent();
        if (!modular && !choice.isOptional()) {
            return true;
        } else if (modular && config.evaluate(node.visibility()) == Tristate.M) {
            return false;
        }
        Tristate current = config.evaluate(choice);
        List<Tristate> modes = Stream.of(Tristate.values())
                .filter(mode -> mode == Tristate.Y || (mode == Tristate.M ? modular : choice.isOptional()))
                .toList();
        tried.clear();
        Optional<Tristate> wanted = Optional.empty();
        while (wanted.isEmpty()) {
            String answer = ask(node.prompt().orElse("") + " [" + offer(current, modes) + "] ", node);
            wanted = answer.isEmpty()
                    ? Optional.of(current)
                    : modes.stream()
                            .filter(mode -> mode.name().equalsIgnoreCase(answer))
                            .findFirst();
        }
        if (wanted.get() != current) {
            // The members' values are what sets the mode.
            Symbol member = config.picked(choice).orElse(choice.members().get(0));
            accept(config.kconfig()
                    .resolveLeniently(answers.with(member.name(), wanted.get().toString())));
        }
        return wanted.get() == Tristate.Y;
    }

    private void accept(Configuration changed) {
        config = changed;
        answers = changed.assignments();
    }

    /** Returns the answer, which is empty for the default. A question mark shows the help and asks again. */
    private String ask(String question, MenuNode node) {
        while (true) {
            host.out().print(question);
            host.out().flush();
            String answer = readLine();
            if (!host.interactive() || inputEnded) {
                host.out().println(answer);
            }
            if (!host.interactive() && !answer.isEmpty() && !tried.add(answer)) {
                // A program such as yes would give it for ever.
                host.out().println("The same answer again; taking the default.");
                return "";
            } else if (!answer.equals("?")) {
                return node.symbol().isPresent() && node.symbol().get().type() == SymbolType.STRING
                        ? answer
                        : answer.strip();
            }
            host.out().println(NewSymbols.help(node, config));
        }
    }

    private String readLine() {
        try {
            String line = inputEnded ? null : in.readLine();
            inputEnded = line == null;
            return line == null ? "" : line;
        } catch (IOException closed) {
            inputEnded = true;
            return "";
        }
    }
}
