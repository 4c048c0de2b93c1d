package io.github.kconfig4j.eval;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.model.SymbolType;
import io.github.kconfig4j.model.tree.Item;
import io.github.kconfig4j.model.tree.Switch;
import io.github.kconfig4j.model.tree.Tree;
import io.github.kconfig4j.model.tree.TreeChoice;
import io.github.kconfig4j.model.tree.TreeSymbol;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** What the user asked for, by item id, before dependencies have their say. */
public final class UserValues {
    static final int NONE = -1;

    /** An assignment, or a line, that could not be taken. */
    record Rejection(@Nullable TreeSymbol symbol, int layer, Diagnostic diagnostic) {}

    private final Tree tree;
    final byte[] levels;
    final @Nullable Assignment[] assignments;

    /** Among a choice's members, the later assignment has the higher priority. */
    final int[] priorities;

    /** The last layer that gave each symbol a value, or took one back. */
    final int[] lastLayers;

    /** Where choices have modes: the member last set to y. */
    final Map<TreeChoice, TreeSymbol> picks = new HashMap<>();

    /** The assignments that made those picks. A later "is not set" may have replaced one, and left its pick. */
    final Map<TreeChoice, Assignment> pickedBy = new HashMap<>();

    final List<Rejection> rejections = new ArrayList<>();
    final List<Assignment> unknown = new ArrayList<>();
    final List<Diagnostic> remarks = new ArrayList<>();

    /** Each "is not set" for a string or number that had nothing to take back. */
    final Map<TreeSymbol, Assignment> idleNotSets = new LinkedHashMap<>();

    public final StoredDefaults stored = new StoredDefaults(this);

    private final Map<TreeChoice, Integer> modeLayers = new HashMap<>();

    /** Each pair is an assignment, and the one of a later layer that replaces it. */
    private final List<Assignment> replaced = new ArrayList<>();

    private final List<String> layerNames = new ArrayList<>();
    private final BitSet generatedLayers = new BitSet();
    private final BitSet layersThatTakeBack = new BitSet();
    private int sequence;

    public UserValues(Tree tree) {
        this.tree = tree;
        levels = new byte[tree.items.size()];
        assignments = new Assignment[levels.length];
        priorities = new int[levels.length];
        lastLayers = new int[levels.length];
        Arrays.fill(levels, (byte) NONE);
    }

    /** Starts the next layer, and returns its number, from 1. A generated one is a file that a tool wrote. */
    public int startLayer(String name, boolean isFile, boolean generated) {
        layerNames.add(name);
        layersThatTakeBack.set(layerNames.size(), !isFile || !tree.rules.has(Switch.FILES_TAKE_NOTHING_BACK));
        generatedLayers.set(layerNames.size(), generated);
        return layerNames.size();
    }

    int layerCount() {
        return layerNames.size();
    }

    String layerName(int layer) {
        return layerNames.get(layer - 1);
    }

    public boolean isGenerated(int layer) {
        return generatedLayers.get(layer);
    }

    boolean isGenerated(String layerName) {
        return generatedLayers.get(layerNames.indexOf(layerName) + 1);
    }

    /** Returns a note for each assignment that a later layer replaces by another value. */
    public List<Diagnostic> overrides() {
        List<Diagnostic> notes = new ArrayList<>();
        for (int i = 0; i < replaced.size(); i += 2) {
            Assignment earlier = replaced.get(i);
            Assignment later = replaced.get(i + 1);
            notes.add(Diagnostic.warning(
                            "overridden",
                            later.location(),
                            later.quoted() + " (" + later.location() + ") overrides " + earlier.quoted() + " ("
                                    + earlier.location() + ")")
                    .withSeverity(Diagnostic.Severity.INFO));
        }
        return notes;
    }

    /** Takes an assignment whose value fits the symbol's type. */
    public void assign(TreeSymbol symbol, Assignment assignment) {
        Assignment earlier = assignments[symbol.id];
        String value = assignment.value();
        lastLayers[symbol.id] = assignment.layer();
        boolean unsetsText = !symbol.type.isLogical() && value == null;
        if (unsetsText && (earlier == null || !takesBack(assignment.layer(), earlier.layer()))) {
            idleNotSets.put(symbol, assignment);
            return;
        }
        if (earlier != null && earlier.layer() < assignment.layer() && !agree(earlier, assignment)) {
            replaced.add(earlier);
            replaced.add(assignment);
        }
        if (unsetsText) {
            assignments[symbol.id] = null;
            return;
        }
        if (earlier != null
                && earlier.layer() == assignment.layer()
                && assignment.line() > 0
                && !tree.rules.has(Switch.SILENT_REASSIGNMENT)) {
            reassigned(symbol, earlier, assignment);
        }
        assignments[symbol.id] = assignment;
        priorities[symbol.id] = ++sequence;
        if (symbol.type.isLogical()) {
            int level = value == null ? Values.N : Values.levelOf(value);
            levels[symbol.id] = (byte) level;
            if (symbol.choice != null && tree.rules.has(Switch.CHOICE_MODES)) {
                setMode(symbol.choice, symbol, level, assignment);
            }
        }
    }

    /** Within one file, conf takes nothing back. */
    private boolean takesBack(int layer, int earlierLayer) {
        return earlierLayer < layer && layersThatTakeBack.get(layer);
    }

    private void setMode(TreeChoice choice, TreeSymbol member, int level, Assignment assignment) {
        int layer = assignment.layer();
        Integer earlierLayer = modeLayers.put(choice, layer);
        if (earlierLayer != null
                && takesBack(layer, earlierLayer)
                && (level == Values.M || (level == Values.N && picks.get(choice) == member))) {
            picks.remove(choice);
            levels[choice.id] = Values.N;
        }
        if (level == Values.Y) {
            picks.put(choice, member);
            pickedBy.put(choice, assignment);
        }

        if (level != Values.N) {
            levels[choice.id] =
                    (byte) (tree.rules.has(Switch.LAST_MEMBER_SETS_MODE) ? level : Math.max(level, levels[choice.id]));
        }
    }

    private static boolean agree(Assignment one, Assignment other) {
        return Objects.requireNonNullElse(one.value(), "n").equals(Objects.requireNonNullElse(other.value(), "n"));
    }

    private void reassigned(TreeSymbol symbol, Assignment earlier, Assignment later) {
        if (agree(earlier, later)) {
            remark(Diagnostic.warning(
                    "reassigned",
                    later.location(),
                    symbol + " is already set to this value at line " + earlier.line()));
        } else {
            reject(
                    symbol,
                    earlier.layer(),
                    Diagnostic.warning(
                            "reassigned",
                            earlier.location(),
                            earlier.quoted() + " does not hold: line " + later.line() + " of the same file says "
                                    + later.quoted()));
        }
    }

    public void reject(@Nullable TreeSymbol symbol, int layer, Diagnostic reason) {
        rejections.add(new Rejection(symbol, layer, reason));
    }

    public void unknown(Assignment assignment) {
        unknown.add(assignment);
    }

    /** Notes something odd by which no value is lost. */
    public void remark(Diagnostic remark) {
        remarks.add(remark);
    }

    public int problemCount() {
        return rejections.size() + unknown.size() + remarks.size();
    }

    public @Nullable Assignment assignment(TreeSymbol symbol) {
        return assignments[symbol.id];
    }

    /** Answers every open bool and tristate question with {@code level}. */
    public void fill(int level, boolean includingChoices) {
        for (Item item : tree.items) {
            if (isOpen(item) && (includingChoices || !(item instanceof TreeChoice))) {
                boolean forcedOn = level == Values.N && item instanceof TreeSymbol symbol && symbol.yesInAllNo;
                levels[item.id] = (byte) (forcedOn ? Values.Y : level);
            }
        }
    }

    /** Answers every open question at random. The chances are percentages. */
    public void fillAtRandom(long seed, int boolYes, int tristateYes, int tristateModule) {
        SplittableRandom random = new SplittableRandom(seed);
        for (Item item : tree.items) {
            if (isOpen(item)) {
                int draw = random.nextInt(100);
                int level = item.type == SymbolType.BOOL
                        ? (draw < boolYes ? Values.Y : Values.N)
                        : draw < tristateYes ? Values.Y : draw < tristateYes + tristateModule ? Values.M : Values.N;
                levels[item.id] = (byte) level;
            }
        }
        for (Item item : tree.items) {
            if (item instanceof TreeChoice choice) {
                pickAtRandom(choice, random);
            }
        }
    }

    private void pickAtRandom(TreeChoice choice, SplittableRandom random) {
        List<TreeSymbol> open = choice.members.stream()
                .filter(member -> assignments[member.id] == null)
                .toList();
        if (!tree.rules.has(Switch.CHOICE_MODES)) {
            // All ask to be picked, below any assignment, so that a visible one wins.
            for (TreeSymbol member : open) {
                levels[member.id] = Values.Y;
                priorities[member.id] = -1 - random.nextInt(1 << 20);
            }
        } else if (!open.isEmpty()) {
            picks.putIfAbsent(choice, open.get(random.nextInt(open.size())));
        }
    }

    private boolean isOpen(Item item) {
        boolean partOfChoice = item instanceof TreeChoice || ((TreeSymbol) item).choice != null;
        return levels[item.id] == NONE
                && item.type.isLogical()
                && item.hasPrompt()
                && (!partOfChoice || tree.rules.has(Switch.CHOICE_MODES));
    }
}
