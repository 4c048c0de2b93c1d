package io.github.kconfig4j;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.diagnostic.text.Encodings;
import io.github.kconfig4j.diagnostic.text.Text;
import io.github.kconfig4j.eval.Assignment;
import io.github.kconfig4j.eval.Audit;
import io.github.kconfig4j.eval.Explainer;
import io.github.kconfig4j.eval.Questions;
import io.github.kconfig4j.eval.Summary;
import io.github.kconfig4j.eval.Values;
import io.github.kconfig4j.eval.ZephyrChecks;
import io.github.kconfig4j.format.Constants;
import io.github.kconfig4j.format.Defconfig;
import io.github.kconfig4j.format.GuessedText;
import io.github.kconfig4j.model.Choice;
import io.github.kconfig4j.model.Explanation;
import io.github.kconfig4j.model.Expr;
import io.github.kconfig4j.model.Range;
import io.github.kconfig4j.model.Symbol;
import io.github.kconfig4j.model.SymbolType;
import io.github.kconfig4j.model.Tristate;
import io.github.kconfig4j.model.tree.Exprs;
import io.github.kconfig4j.model.tree.Property;
import io.github.kconfig4j.model.tree.Switch;
import io.github.kconfig4j.model.tree.TreeChoice;
import io.github.kconfig4j.model.tree.TreeSymbol;
import io.github.kconfig4j.probe.Probe;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The value of every symbol of a tree, with the reasons. Immutable, and safe to share between threads.
 *
 * <p>A method that takes a name accepts it with or without the prefix, and throws {@link KconfigException} for a name that
 * the tree never mentions. One that takes a part of the model needs a part of this configuration's tree.
 */
public final class Configuration {
    private final Kconfig kconfig;
    private final Assignments assignments;
    private final Values values;
    private final OptionAnswers answers;
    private volatile @Nullable Audit audit;

    Configuration(Kconfig kconfig, Assignments assignments, Values values, OptionAnswers answers) {
        this.answers = answers;
        this.kconfig = kconfig;
        this.assignments = assignments;
        this.values = values;
    }

    /** Returns the tree. */
    public Kconfig kconfig() {
        return kconfig;
    }

    /** Returns what this was resolved from. */
    public Assignments assignments() {
        return assignments;
    }

    /** Returns whether a bool or tristate is y or m, or whether a string or number has a value at all. */
    public boolean isEnabled(String name) {
        TreeSymbol symbol = kconfig.require(name);
        return symbol.type.isLogical() ? values.level(symbol) > Values.N : values.isWritten(symbol);
    }

    /** Returns y, m or n, a number as it was written, or a string's own text. */
    public String value(String name) {
        TreeSymbol symbol = kconfig.require(name);
        return symbol.type == SymbolType.UNKNOWN ? "n" : Encodings.readable(values.text(symbol), values.tree.encoding);
    }

    /** Returns an int or hex symbol's number: 0 if it is off, nothing if it is no number. Hex is unsigned. */
    public OptionalLong number(String name) {
        TreeSymbol symbol = kconfig.require(name);
        return symbol.type.isNumeric() ? Constants.number(symbol, values) : OptionalLong.empty();
    }

    /** Returns every symbol's value by its prefixed name, as {@link Format#PROPERTIES} holds them. */
    public Map<String, String> toMap() {
        return Collections.unmodifiableMap(Constants.asMap(values, kconfig.prefix()));
    }

    /** Evaluates an expression. A symbol that is not bool or tristate counts as n. */
    public Tristate evaluate(Expr expr) {
        return tristate(values.level(expr));
    }

    /** Returns the value of an operand: a symbol or a constant, be it one that uses {@code $(value NAME)}. */
    public String text(Expr operand) {
        if (!operand.operands().isEmpty()) {
            throw new IllegalArgumentException(operand + " is no single operand");
        }
        return Text.readable(values.text(operand));
    }

    /** Returns the commands that resolving needed, since they read an option. One may have run for an earlier configuration. */
    public List<Probe> probes() {
        return Collections.unmodifiableList(answers.probes);
    }

    /** Returns an error for each probe that gave no answer. Only {@link Kconfig#resolveLeniently} leaves any. */
    public List<Diagnostic> failedProbes() {
        return answers.failures();
    }

    Configuration requireAnswers() {
        if (!failedProbes().isEmpty()) {
            throw new KconfigException(failedProbes());
        }
        return this;
    }

    /**
     * Returns the tools that the tree itself names for its probes, by their variables, such as {@code CC}. Each is quoted
     * for a shell. If the tree sets one several times, this has the last that it used.
     */
    public Map<String, String> tools() {
        Map<String, String> tools = new TreeMap<>();
        kconfig.late.tools().forEach((variable, template) -> {
            Map<String, String> read = new HashMap<>();
            kconfig.late.symbolsRead(template).forEach(name -> read.put(name, values.text(kconfig.require(name))));
            String tool = kconfig.late.tool(template, read);
            if (tool != null) {
                tools.put(variable, Text.readable(tool));
            }
        });
        return Collections.unmodifiableMap(tools);
    }

    /** Evaluates an expression given as text; see {@link Kconfig#expression}. */
    public Tristate evaluate(String expression) {
        return evaluate(kconfig.expression(expression));
    }

    /** Returns whether a user can set it now: it has a visible prompt, and no select pins it. */
    public boolean isChangeable(Symbol symbol) {
        return !symbol.isTransitional() && values.isChangeable((TreeSymbol) symbol);
    }

    /** Returns the values that an assignment can give a bool or tristate now, lowest first; none if it is not changeable. */
    public List<Tristate> assignable(Symbol symbol) {
        return isChangeable(symbol)
                ? Questions.assignable((TreeSymbol) symbol, values).stream()
                        .map(Configuration::tristate)
                        .toList()
                : List.of();
    }

    /** Returns the value that the last layer to name it asked for, whether or not it holds. */
    public Optional<String> assigned(Symbol symbol) {
        Assignment assignment = values.user.assignment((TreeSymbol) symbol);
        return assignment == null
                ? Optional.empty()
                : Optional.of(
                        Encodings.readable(Objects.requireNonNullElse(assignment.value(), "n"), values.tree.encoding));
    }

    /** Returns whether the user answered for it, be it through a transitional symbol. If not, {@code oldconfig} would ask. */
    public boolean isAnswered(Symbol symbol) {
        return Questions.isAnswered((TreeSymbol) symbol, values);
    }

    /** Returns whether its value is not the one that its defaults give, so that a minimal defconfig holds it. */
    public boolean differsFromDefault(Symbol symbol) {
        return values.isWritten((TreeSymbol) symbol) && Defconfig.isNeeded((TreeSymbol) symbol, values);
    }

    /** Returns the range that limits a number now, with its bounds as constants. */
    public Optional<Range> range(Symbol symbol) {
        Property range = symbol.type().isNumeric() ? values.firstActive(((TreeSymbol) symbol).ranges) : null;
        if (range == null) {
            return Optional.empty();
        }
        return Optional.of(new Range(
                Exprs.constant(values.text(range.value)),
                Exprs.constant(values.text(range.high)),
                range.fullCondition(),
                range.location()));
    }

    /** Returns the member that is y. */
    public Optional<Symbol> picked(Choice choice) {
        // A member that is also in a later choice follows that one.
        return Optional.<Symbol>ofNullable(values.pick((TreeChoice) choice))
                .filter(pick -> pick.choice().equals(Optional.of(choice)) || values.level(pick) == Values.Y);
    }

    /** Says why a symbol has its value. */
    public Explanation explain(String name) {
        return explain(kconfig.require(name));
    }

    /** Says why an expression has its value, by the terms that decide it. */
    public Explanation explain(Expr expr) {
        // That runs any probe of its own, which the explainer would not.
        values.level(expr);
        return explainer().explain(expr);
    }

    /** Returns {@link #droppedAssignments()}, then other warnings, such as for a select past a dependency, and a note for each superseded assignment. */
    public List<Diagnostic> diagnostics() {
        List<Diagnostic> all = new ArrayList<>(audit().dropped);
        all.addAll(audit().others);
        all.addAll(answers.diagnostics);
        return Collections.unmodifiableList(all);
    }

    /**
     * Returns a warning, with its reason, for each assignment that does not hold. Left out
     * are those that held until a later layer superseded them, and the values that a tool computed for a file that it wrote.
     */
    public List<Diagnostic> droppedAssignments() {
        return Collections.unmodifiableList(audit().dropped);
    }

    /**
     * Returns the warnings on which a strict build fails. These are {@link #droppedAssignments()}, except in {@link
     * Dialect#ZEPHYR}: there they are those of {@link Kconfig#diagnostics()} and {@link #diagnostics()} that Zephyr's own
     * build fails on.
     */
    public List<Diagnostic> strictFailures() {
        return values.tree.rules.has(Switch.ZEPHYR_CHECKS)
                ? ZephyrChecks.failures(kconfig.diagnostics(), diagnostics(), values.user)
                : droppedAssignments();
    }

    /**
     * Returns a warning for each string whose bytes are neither UTF-8 nor in {@link Loader#encoding}. {@link #value}, the
     * Java class, JSON, CMake and properties read those as Windows-1252; the other formats keep the bytes.
     */
    public List<Diagnostic> encodingWarnings() {
        return List.copyOf(GuessedText.in(values));
    }

    /** Returns a note for each assignment that a later layer replaces by another value, with both places. */
    public List<Diagnostic> overrides() {
        return List.copyOf(values.user.overrides());
    }

    /**
     * Shortens diagnostics for a person to read. Those of this configuration that have one cause become one, also if their
     * severity was changed. Errors come first, then what a person wrote before what a tool wrote. The result is cut as by
     * {@link Diagnostic#shorten}.
     *
     * @param maxLines how many lines they may fill when printed; at least 2
     */
    public List<Diagnostic> summarize(List<Diagnostic> diagnostics, int maxLines) {
        return Diagnostic.shorten(
                diagnostics.isEmpty() ? List.of() : new Summary(audit(), known(), explainer()).of(diagnostics),
                maxLines);
    }

    /**
     * Returns the bytes of a file.
     *
     * @throws KconfigException if a value or name does not fit a Java class, or there are {@link #failedProbes()}
     */
    public byte[] render(Format format) {
        requireAnswers();
        return Text.encode(format.render(values, kconfig));
    }

    /**
     * Writes a file as {@link OutputFiles} does: atomically, and only if its content changes.
     *
     * @return whether it changed
     * @throws KconfigException if it cannot be written
     */
    public boolean write(Format format, Path file) {
        return !new OutputFiles().add(file, render(format)).write().isEmpty();
    }

    private Audit audit() {
        Audit known = audit;
        if (known == null) {
            known = new Audit(
                    known(), explainer(), kconfig.prefix(), lastLayer -> kconfig.values(assignments, lastLayer));
            audit = known;
        }
        return known;
    }

    /** Returns the same values, for questions that must not start a probe. */
    private Values known() {
        return kconfig.tree.lateOperands.isEmpty()
                ? values
                : kconfig.values(assignments, Integer.MAX_VALUE, answers.knownSoFar());
    }

    private Explainer explainer() {
        return new Explainer(known(), new ProbeSteps(kconfig.probes()));
    }

    private static Tristate tristate(int level) {
        return level == Values.N ? Tristate.N : level == Values.M ? Tristate.M : Tristate.Y;
    }
}
