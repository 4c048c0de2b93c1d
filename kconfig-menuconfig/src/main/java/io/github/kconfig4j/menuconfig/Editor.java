package io.github.kconfig4j.menuconfig;

import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.model.Choice;
import io.github.kconfig4j.model.MenuNode;
import io.github.kconfig4j.model.Symbol;
import io.github.kconfig4j.model.Tristate;
import io.github.kconfig4j.solver.Solver;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The editor's state, and what each key does to it. It knows nothing of terminals. */
final class Editor {
    private static final Duration SOLVER_TIME = Duration.ofSeconds(20);

    private static final String BUSY = "A probe is still running; wait for it, or cancel it with u.";

    private static final List<String> KEYS = List.of(
            "Arrows    Move; also PgUp, PgDn, Home and End",
            "Enter     Open a menu, or change a value",
            "Space     Step through the values",
            "y, m, n   Set the value",
            "Esc       Go back; in the top menu, leave",
            "?         Help, and why the value is what it is",
            "/         Search names and prompts",
            "z         Show or hide the hidden entries",
            "f         Find the changes that free a blocked option",
            "u         Undo",
            "s         See the changes, and save",
            "w         Warnings about the assignments",
            "q         Leave",
            "Ctrl-C    Leave at once, without saving");

    final Document document;
    final Browser browser;
    final Backlog backlog;
    private final SearchIndex index;
    private final Executor background;
    private @Nullable Dialog dialog;
    private String status;
    private boolean ended;

    Editor(Configuration start, Function<Configuration, String> saver, Executor background) {
        this.background = background;
        document = new Document(start, saver);
        browser = new Browser(document);
        backlog = new Backlog(document, background);
        index = new SearchIndex(start.kconfig());
        int dropped = start.droppedAssignments().size();
        status = dropped == 0
                ? ""
                : dropped + (dropped == 1 ? " assignment does" : " assignments do") + " not hold; w says why.";
    }

    /** Has the JVM load and compile what keys need, on a copy, and collect its garbage, so that the first real ones answer at once too. */
    static void warmUp(Configuration start) {
        // Its edits wait for good, if they need a probe: nobody asked for that command.
        Editor copy = new Editor(start, unused -> "", work -> {});
        Screen screen = new Screen(copy, true);
        for (String name : List.of(
                "down", " ", "escape", "enter", "down", " ", "?", "escape", "z", "/", "e", "n", "enter", "u", "s")) {
            copy.press(name.length() == 1 ? Key.typing(name) : Key.named(name));
            screen.draw(80, 24);
        }
        // A tree just loaded is young, and a collection that had to copy it would hold up a key for 100 ms.
        System.gc();
    }

    Optional<Dialog> dialog() {
        return Optional.ofNullable(dialog);
    }

    String status() {
        if (!status.isEmpty()) {
            return status;
        }
        return backlog.waitingFor()
                .map(symbol -> "Probing for the new value of " + symbol + "...  u cancels.")
                .or(() -> document.config().failedProbes().stream()
                        .findFirst()
                        .map(failure -> "A probe failed (w says more): " + failure.message()))
                .orElse("");
    }

    /** Takes in what has happened in the background. */
    void poll() {
        if (backlog.waitingFor().isPresent()) {
            backlog.advance(0);
            if (backlog.waitingFor().isEmpty() && status.equals(BUSY)) {
                status = "";
            }
            browser.refresh();
        }
    }

    boolean hasEnded() {
        return ended;
    }

    /** Whether the screen may change with no key. */
    boolean isWaiting() {
        return backlog.waitingFor().isPresent() || (dialog instanceof FixesDialog fixes && fixes.isWaiting());
    }

    void press(Key key) {
        status = "";
        if (dialog == null) {
            command(key);
        } else if (key.equals(Key.ESCAPE) || dialog.press(key, this)) {
            dialog = null;
        }
        browser.refresh();
    }

    void say(String text) {
        status = text;
    }

    void end() {
        ended = true;
    }

    private void command(Key key) {
        if (backlog.waitingFor().isPresent() && List.of("u", "s", "f").contains(key.name())) {
            if (key.name().equals("u")) {
                backlog.cancel();
            }
            say(key.name().equals("u") ? "Cancelled." : BUSY);
            return;
        }
        switch (key.name()) {
            case "escape", "left", "backspace" -> {
                if (!browser.leave() && key.equals(Key.ESCAPE)) {
                    quit();
                }
            }
            case "q" -> quit();
            case "s" -> dialog = new SaveDialog(document.changes(), false);
            case "/" -> dialog = new SearchDialog(index, document.config());
            case "z" -> browser.toggleHidden();
            case "u" -> say(document.undo() ? "Undone." : "Nothing to undo.");
            case "w" ->
                dialog = new TextDialog(
                        "Warnings",
                        document.config().diagnostics().stream()
                                .flatMap(each -> each.toString().lines())
                                .toList());
            case "k" -> dialog = new TextDialog("Keys", KEYS);
            case "enter", "right", " ", "y", "m", "n", "?", "h", "f" ->
                browser.current().ifPresent(node -> act(key.name(), node));
            default -> browser.move(key);
        }
    }

    private void quit() {
        if (backlog.waitingFor().isPresent()) {
            say(BUSY);
        } else if (document.changeCount() == 0) {
            end();
        } else {
            dialog = new SaveDialog(document.changes(), true);
        }
    }

    private void act(String key, MenuNode node) {
        Symbol symbol = node.symbol().orElse(null);
        if (key.equals("?") || key.equals("h")) {
            dialog = new TextDialog(Labels.title(node), Labels.details(node, document.config()));
        } else if (Browser.isSubmenu(node)
                && (key.equals("enter") || key.equals("right") || (key.equals(" ") && symbol == null))) {
            browser.enter(node);
        } else if (symbol != null && key.equals("f")) {
            findFixes(symbol);
        } else if (symbol != null && !key.equals("right")) {
            change(symbol, key);
        }
    }

    private void change(Symbol symbol, String key) {
        Configuration config = document.config();
        boolean letter = key.length() == 1 && !key.equals(" ");
        if (!config.isChangeable(symbol)) {
            say(symbol + " cannot be changed now; f looks for a way.");
        } else if (!symbol.type().isLogical()) {
            dialog = letter ? null : new ValueDialog(symbol, config);
        } else if (symbol.choice().isPresent()) {
            String value = letter
                    ? key
                    : Labels.isRadio(symbol, config) ? "y" : next(symbol).toString();
            backlog.add(symbol, value, () -> pick(symbol, symbol.choice().get(), value));
        } else if (letter && !config.assignable(symbol).contains(Tristate.valueOf(key.toUpperCase(Locale.ROOT)))) {
            say(symbol + " cannot be " + key + " now; it can be "
                    + config.assignable(symbol).stream().map(Tristate::toString).collect(Collectors.joining(" or "))
                    + ".");
        } else {
            String value = letter ? key : next(symbol).toString();
            backlog.add(symbol, value, () -> document.set(symbol, value));
        }
    }

    private void pick(Symbol member, Choice choice, String value) {
        Configuration tried = document.config()
                .kconfig()
                .resolveLeniently(document.config().assignments().with(member.name(), value));
        if (!tried.value(member.name()).equals(value)
                || (value.equals("n") && !choice.isOptional() && Labels.isRadio(member, document.config()))) {
            say(member + " cannot be " + value + " now; pick a member with Enter.");
            return;
        }
        document.set(member, value);
        if (value.equals("y")
                && browser.menus().get(browser.menus().size() - 1).choice().equals(Optional.of(choice))) {
            browser.leave();
        }
    }

    private Tristate next(Symbol symbol) {
        List<Tristate> values = document.config().assignable(symbol);
        return values.get((values.indexOf(document.config().evaluate(symbol)) + 1) % values.size());
    }

    private void findFixes(Symbol symbol) {
        Configuration config = document.config();
        boolean on = config.isEnabled(symbol.name());
        if (on && !symbol.type().isLogical()) {
            say(symbol + " already has a value.");
            return;
        }
        String goal = symbol.name()
                + (!on
                        ? ""
                        : config.evaluate(symbol) == Tristate.M
                                        && !config.assignable(symbol).contains(Tristate.Y)
                                ? "=y"
                                : "=n");
        dialog = new FixesDialog(
                goal,
                CompletableFuture.supplyAsync(
                        () -> Solver.of(config).timeout(SOLVER_TIME).enable(List.of(goal)), background));
    }
}
