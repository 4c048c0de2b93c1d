package io.github.kconfig4j.macro;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.probe.Probe;
import io.github.kconfig4j.probe.run.Runner;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The calls that a load cannot finish, since they need a symbol's value. Each expands to a mark, which travels through
 * variables and functions like any text. Text with marks is a template. Once the load has ended, any thread may finish one.
 */
public final class LateCalls {
    /** A lone high surrogate, which no decoded text holds. A mark is a call's number between two of them. */
    private static final char EDGE = '\uDBFF';

    private static final int MAX_DEPTH = 64;

    /** What finishing gave. If {@code failed}, the diagnostics hold an error and the text is empty. */
    public record Outcome(String text, List<Probe> probes, List<Diagnostic> diagnostics, boolean failed) {}

    /** With no body, it is the value of the one symbol that it reads. */
    record Call(
            Site site,
            String written,
            List<String> reads,
            int depth,
            @Nullable Function<Finishing, Value> body,
            Map<List<String>, Outcome> outcomes) {}

    /** A tree's own text, and the call whose mark follows it. */
    record Piece(String text, @Nullable Call call) {}

    final Runner runner;
    final JavaProbes java;

    /** What the tree's own CC and the like last expanded to. */
    final Map<String, String> tools = new LinkedHashMap<>();

    private final List<Call> calls = new ArrayList<>();
    private final Map<String, String> marksBySymbol = new HashMap<>();

    /** Commands run one at a time, as if in order. */
    private final ReentrantLock running = new ReentrantLock();

    LateCalls(Runner runner, JavaProbes java) {
        this.runner = runner;
        this.java = java;
    }

    public boolean isIn(String text) {
        return !calls.isEmpty() && pieces(text).size() > 1;
    }

    boolean isIn(List<String> texts) {
        return !calls.isEmpty() && isIn(String.join(" ", texts));
    }

    /** Returns the mark of a symbol's value. */
    String valueOf(String symbol, Site site) {
        site.alwaysValue = true;
        return marksBySymbol.computeIfAbsent(
                symbol, unused -> add(new Call(site, site.call, List.of(symbol), 0, null, Map.of())));
    }

    /** Returns the mark of a call that {@code body} finishes, from the templates in {@code inputs}. */
    Value defer(List<String> inputs, Site site, Function<Finishing, Value> body) {
        String all = String.join(" ", inputs);
        int depth = 0;
        for (Piece piece : pieces(all)) {
            depth = Math.max(depth, piece.call == null ? 0 : piece.call.depth + 1);
        }
        if (depth > MAX_DEPTH) {
            throw new KconfigException(
                    site.error("limit", "probes that need a value nest deeper than the limit of " + MAX_DEPTH));
        }
        site.alwaysValue = true;
        runner.pin();
        return new Value(add(new Call(site, site.call, symbolsRead(all), depth, body, new ConcurrentHashMap<>())));
    }

    private String add(Call call) {
        calls.add(call);
        return "" + EDGE + (calls.size() - 1) + EDGE;
    }

    /** Returns a template as a person can read it. */
    public String shown(String template) {
        StringBuilder out = new StringBuilder();
        for (Piece piece : pieces(template)) {
            out.append(piece.text)
                    .append(piece.call == null ? "" : "<depends on " + String.join(", ", piece.call.reads) + ">");
        }
        return out.toString();
    }

    /** The last piece has no call. */
    List<Piece> pieces(String template) {
        List<Piece> pieces = new ArrayList<>();
        int done = 0;
        for (int at = template.indexOf(EDGE); at >= 0; at = template.indexOf(EDGE, at + 1)) {
            int end = template.indexOf(EDGE, at + 1);
            int number = end < 0 ? -1 : number(template.substring(at + 1, end));
            if (number >= 0) {
                pieces.add(new Piece(template.substring(done, at), calls.get(number)));
                done = end + 1;
                at = end;
            }
        }
        pieces.add(new Piece(template.substring(done), null));
        return pieces;
    }

    private int number(String text) {
        return text.matches("[0-9]{1,9}") && Integer.parseInt(text) < calls.size() ? Integer.parseInt(text) : -1;
    }

    public List<String> symbolsRead(String template) {
        Set<String> names = new LinkedHashSet<>();
        for (Piece piece : pieces(template)) {
            names.addAll(piece.call == null ? List.of() : piece.call.reads);
        }
        return List.copyOf(names);
    }

    /** Returns the place where each symbol was first read. */
    public Map<String, Site> firstReads() {
        Map<String, Site> places = new LinkedHashMap<>();
        calls.stream().filter(call -> call.body == null).forEach(call -> places.put(call.reads.get(0), call.site));
        return places;
    }

    /** Refuses a template where the text is needed while the tree is read. */
    public void requireFixed(String text, String what, Site site) {
        if (isIn(text)) {
            throw new KconfigException(site.error(
                    "value-in-shape",
                    what + " cannot use the value of " + symbolsRead(text).get(0)
                            + ": the tree is read before any symbol has a value, so its shape never depends on one."
                            + " A value can stand in a default, a condition or a range"));
        }
    }

    /** {@code values} holds those of {@link #symbolsRead}. */
    public Outcome finish(String template, Map<String, String> values) {
        Finishing finishing = new Finishing(this, values);
        Outcome outcome = finishing.of(now -> new Value(now.plain(template)));
        List<Probe> probes = new ArrayList<>(outcome.probes);
        List<Piece> pieces = pieces(template);
        if (!outcome.failed && !probes.isEmpty() && pieces.size() == 2) {
            probes.add(probes.remove(probes.size() - 1).withResult(finishing.text(pieces.get(0))));
        }
        return new Outcome(outcome.text, probes, outcome.diagnostics, outcome.failed);
    }

    /** Like {@link #finish}, but throws for a failure. */
    public String text(String template, Map<String, String> values) {
        Outcome outcome = finish(template, values);
        if (outcome.failed) {
            throw new KconfigException(outcome.diagnostics);
        }
        return outcome.text;
    }

    /** Runs a call once for each set of values. */
    Outcome outcome(Call call, Function<Finishing, Value> body, Map<String, String> values) {
        List<String> key = call.reads.stream().map(values::get).toList();
        Outcome known = call.outcomes.get(key);
        if (known != null) {
            return known;
        }
        try {
            running.lockInterruptibly();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return new Outcome("", List.of(), List.of(call.site.error("command", "this probe was interrupted")), true);
        }
        try {
            known = call.outcomes.get(key);
            if (known == null) {
                known = new Finishing(this, values).of(call, body);
                if (!Thread.currentThread().isInterrupted()) {
                    call.outcomes.put(key, known);
                }
            }
            return known;
        } finally {
            running.unlock();
        }
    }

    /** Returns the templates of the tools that the tree names itself, by their variables. */
    public Map<String, String> tools() {
        return Map.copyOf(tools);
    }

    /** Returns a tool as text that is safe to hand to a shell, or null if it cannot be spelled so. */
    public @Nullable String tool(String template, Map<String, String> values) {
        Outcome outcome = new Finishing(this, values).of(now -> new Value(now.selfContained(template)));
        return outcome.text.isEmpty() ? null : outcome.text;
    }
}
