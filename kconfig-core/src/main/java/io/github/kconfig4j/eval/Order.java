package io.github.kconfig4j.eval;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.model.tree.Node;
import io.github.kconfig4j.model.tree.Property;
import io.github.kconfig4j.model.tree.Switch;
import io.github.kconfig4j.model.tree.Tree;
import io.github.kconfig4j.model.tree.TreeSymbol;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Sorts a tree's steps so that each follows those it needs, and reports loops. The search keeps its own stack. */
public final class Order implements DependencyGraph.Edges {
    private static final int MAX_LOOPS = 10;
    private static final int MAX_SHOWN_EDGES = 40;
    private static final byte OPEN = 1;
    private static final byte DONE = 2;

    /** A step whose needs are being followed: {@code edges[first]} up to the next frame's first. */
    private static final class Frame {
        final int number;
        final Step step;
        final int first;
        int next;

        Frame(int number, Step step, int first) {
            this.number = number;
            this.step = step;
            this.first = first;
            next = first;
        }
    }

    private final Tree tree;
    private final DependencyGraph graph;
    private final Consumer<Diagnostic> report;
    private final IdleEdges idleEdges;
    private final byte[] states;
    private final List<Step> sorted = new ArrayList<>();
    private final List<Frame> frames = new ArrayList<>();
    private final List<Edge> edges = new ArrayList<>();
    private final Set<String> loopsReported = new HashSet<>();

    private Order(Tree tree, Consumer<Diagnostic> report) {
        this.tree = tree;
        this.report = report;
        graph = new DependencyGraph(tree, this);
        idleEdges = new IdleEdges(tree.rules);
        states = new byte[graph.size()];
    }

    public static Plan of(Tree tree, Consumer<Diagnostic> report) {
        Order order = new Order(tree, report);
        // Whether modules exist bears on every tristate.
        if (tree.modules != null) {
            order.search(tree.modules.id);
        }
        for (int number = 0; number < order.states.length; number++) {
            order.search(number);
        }
        return new Plan(tree, order.sorted);
    }

    @Override
    public void add(int step, Edge.Use use, @Nullable Node entry, @Nullable Property cause) {
        if (states[step] != DONE) {
            edges.add(new Edge(step, use, entry, cause));
        }
    }

    private void search(int start) {
        if (states[start] != DONE) {
            open(start);
        }
        while (!frames.isEmpty()) {
            Frame top = frames.get(frames.size() - 1);
            if (top.next == edges.size()) {
                close(DONE);
                if (top.step.hasEffect()) {
                    sorted.add(top.step);
                }
                continue;
            }
            int target = edges.get(top.next++).target();
            if (states[target] == OPEN) {
                loop(target);
            } else if (states[target] != DONE) {
                open(target);
            }
        }
    }

    private void open(int number) {
        Step step = graph.step(number);
        states[number] = step == null ? DONE : OPEN;
        if (step != null) {
            frames.add(new Frame(number, step, edges.size()));
            graph.listNeeds(step);
        }
    }

    private void close(byte state) {
        Frame frame = frames.remove(frames.size() - 1);
        states[frame.number] = state;
        while (edges.size() > frame.first) {
            edges.remove(edges.size() - 1);
        }
    }

    /** Breaks the loop at an edge that is idle, or else at a range's bound, or else reports it. */
    private void loop(int target) {
        boolean reports = loopsReported.size() < MAX_LOOPS;
        int start = frames.size();
        int bound = -1;
        do {
            Edge edge = edgeOf(--start);
            if (idleEdges.isIdle(frames.get(start).step, edge, graph.step(edge.target()))) {
                leaveForLater(start + 1);
                return;
            }
            boolean opensLoop = frames.get(start).number == target && tree.rules.has(Switch.BOUNDS_LOOK_BACK);
            bound = edge.use() == Edge.Use.BOUND && (bound < 0 || opensLoop) ? start : bound;
        } while (frames.get(start).number != target && reports);
        if (bound >= 0 && tree.rules.has(Switch.BOUNDS_LOOK_BACK)) {
            // What needs the number makes do with its draft.
            sorted.add(new Step(Step.Kind.DRAFT, frames.get(bound).step.item()));
            leaveForLater(frames.get(bound).number == target ? frames.size() : bound);
        } else if (bound >= 0) {
            leaveForLater(bound + 1);
        } else if (reports) {
            reportLoop(start);
        }
    }

    /** Gives up the edge that led to a frame. What lay beyond it is visited anew. */
    private void leaveForLater(int frame) {
        while (frames.size() > frame) {
            close((byte) 0);
        }
    }

    private Edge edgeOf(int frame) {
        return edges.get(frames.get(frame).next - 1);
    }

    private void reportLoop(int start) {
        List<String> notes = new ArrayList<>();
        Property first = null;
        String subject = nameAt(frames.size() - 1, -1, start);
        for (int i = start; i < frames.size() && notes.size() < MAX_SHOWN_EDGES; i++) {
            Step step = frames.get(i).step;
            Property cause = edgeOf(i).cause();
            subject = step.isBlock() ? subject : step.item().toString();
            if (cause != null) {
                first = first == null ? cause : first;
                notes.add(cause.location() + ": " + subject + " " + verb(cause) + " " + nameAt(i + 1, 1, start));
            } else if (step.kind == Step.Kind.SYMBOL
                    && ((TreeSymbol) step.item()).choice != null
                    && nameAt(i + 1, 1, start).startsWith("<")) {
                notes.add(step.item().nodes.get(0).location() + ": " + subject + " is a member of "
                        + nameAt(i + 1, 1, start));
            }
        }
        if (notes.size() == MAX_SHOWN_EDGES) {
            notes.add("and so on, through " + (frames.size() - start) + " steps");
        }
        if (loopsReported.add(notes.toString())) {
            String message = "recursive dependency: " + nameAt(start, 1, start) + " depends on itself, by this loop";
            Diagnostic error = (first != null
                            ? first.error("dependency-loop", message)
                            : tree.root.error("dependency-loop", message))
                    .withNotes(notes);
            report.accept(tree.rules.has(Switch.LOOPS_WARN) ? error.withSeverity(Diagnostic.Severity.WARNING) : error);
        }
    }

    /** Names the first symbol or choice met when going round the loop from a frame. */
    private String nameAt(int frame, int direction, int start) {
        int length = frames.size() - start;
        for (int i = 0; i < length; i++) {
            Step step = frames.get(start + Math.floorMod(frame - start + i * direction, length)).step;
            if (!step.isBlock()) {
                return step.item().toString();
            }
        }
        return "a block";
    }

    private static String verb(Property cause) {
        return switch (cause.kind) {
            case DEPENDS -> "depends on";
            case PROMPT, VISIBLE -> "has a prompt that depends on";
            case DEFAULT -> "has a default that uses";
            case SET, SET_DEFAULT -> "is set by, to, or on the condition of,";
            case RANGE -> "has a range that uses";
            case SELECT -> "is selected by, or on the condition of,";
            case IMPLY -> "is implied by, or on the condition of,";
        };
    }
}
