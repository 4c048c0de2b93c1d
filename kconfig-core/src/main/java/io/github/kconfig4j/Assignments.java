package io.github.kconfig4j;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.diagnostic.text.ConfigurationFiles;
import io.github.kconfig4j.diagnostic.text.TextFiles;
import io.github.kconfig4j.eval.UserValues;
import io.github.kconfig4j.eval.Values;
import io.github.kconfig4j.format.ConfigReader;
import io.github.kconfig4j.format.Escapes;
import io.github.kconfig4j.format.Layer;
import io.github.kconfig4j.model.Tristate;
import io.github.kconfig4j.model.tree.Tree;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The values that a user asks for, in layers of which the later wins. Immutable, and tied to no tree: names and values are
 * checked by {@link Kconfig#resolve}.
 */
public final class Assignments {
    private static final Assignments NONE = new Assignments(List.of(), null);

    /** How open questions are answered: all with one level, or at random if it is negative. */
    private record Fill(int level, long seed, int boolYes, int tristateYes, int tristateModule) {}

    private final List<Layer> layers;
    private final @Nullable Fill fill;

    private Assignments(List<Layer> layers, @Nullable Fill fill) {
        this.layers = layers;
        this.fill = fill;
    }

    /** Returns no assignments, which resolve to the defaults. */
    public static Assignments none() {
        return NONE;
    }

    /**
     * Reads a {@code .config}, a defconfig or a fragment as one layer. It may be gzipped.
     *
     * @throws KconfigException if the file cannot be read
     */
    public static Assignments read(Path file) {
        return read(file, file.toString());
    }

    /** Like {@link #read(Path)}, with the name by which diagnostics know the file. */
    public static Assignments read(Path file, String name) {
        try {
            return ofText(ConfigurationFiles.text(TextFiles.readAsSaved(file)), name);
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    /**
     * Takes the content of a configuration file as one layer.
     *
     * @throws KconfigException if it is binary, and not gzipped text
     */
    public static Assignments parse(byte[] content, String name) {
        try {
            return ofText(ConfigurationFiles.text(content.clone()), name);
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    static Assignments ofText(String text, String name) {
        return new Assignments(List.of(new Layer.File(name, text, null)), null);
    }

    private static KconfigException unreadable(String name, IOException e) {
        return new KconfigException(
                Diagnostic.error("file", Location.of(name), "cannot read this configuration: " + TextFiles.reason(e)));
    }

    /** Returns a string value as a configuration file spells it: in quotes, with escapes. */
    public static String quote(String text) {
        return Escapes.config(text);
    }

    /**
     * Adds one value as a new layer.
     *
     * @param name the symbol's name, with or without the prefix
     * @param value y, m, n, true, false, a number, or a string's own text with no quotes or escapes
     */
    public Assignments with(String name, String value) {
        return plus(new Layer.Single(requireNonNull(name), requireNonNull(value), null));
    }

    /** Like {@link #with(String, String)}, with a place for diagnostics. Successive values from one file are one layer. */
    public Assignments with(String name, String value, Location origin) {
        return plus(new Layer.Single(requireNonNull(name), requireNonNull(value), origin));
    }

    /** Adds "is not set": n for a bool or tristate; for a string or number, the end of what earlier layers said. */
    public Assignments withNotSet(String name) {
        return plus(new Layer.Single(requireNonNull(name), null, null));
    }

    /**
     * Says whether a tool wrote the files among these layers, which is otherwise told from their comments. A tool's file also holds the values
     * that it computed, and it is no fault if those have changed.
     */
    public Assignments generated(boolean byTool) {
        List<Layer> marked = new ArrayList<>();
        for (Layer layer : layers) {
            marked.add(layer instanceof Layer.File file ? new Layer.File(file.name(), file.text(), byTool) : layer);
        }
        return new Assignments(marked, fill);
    }

    /** Puts other layers on top of these. */
    public Assignments then(Assignments later) {
        List<Layer> all = new ArrayList<>(layers);
        all.addAll(later.layers);
        return new Assignments(all, later.fill != null ? later.fill : fill);
    }

    /** Answers each bool and tristate prompt that the layers leave open, as {@code allnoconfig} and its kin do. */
    public Assignments filledWith(Tristate answer) {
        return new Assignments(layers, new Fill(Values.levelOf(answer.toString()), 0, 0, 0, 0));
    }

    /** Answers open prompts and choices at random, repeatably: a bool is y half the time, a tristate y or m a third each. */
    public Assignments filledAtRandom(long seed) {
        return filledAtRandom(seed, 50, 33, 33);
    }

    /** Like {@link #filledAtRandom(long)}, with the chances in percent. */
    public Assignments filledAtRandom(long seed, int boolYes, int tristateYes, int tristateModule) {
        if (Math.min(boolYes, Math.min(tristateYes, tristateModule)) < 0
                || boolYes > 100
                || (long) tristateYes + tristateModule > 100) {
            throw new IllegalArgumentException(
                    "chances must lie between 0 and 100, and those of a tristate add up to at most 100");
        }
        return new Assignments(layers, new Fill(-1, seed, boolYes, tristateYes, tristateModule));
    }

    private Assignments plus(Layer layer) {
        return then(new Assignments(List.of(layer), null));
    }

    UserValues userValues(Tree tree, String prefix, int lastLayer) {
        UserValues values = ConfigReader.read(layers, lastLayer, tree, prefix);
        if (fill != null && fill.level >= 0) {
            // As in conf, reading any file settles the modes of choices.
            values.fill(fill.level, layers.isEmpty());
        } else if (fill != null) {
            values.fillAtRandom(fill.seed, fill.boolYes, fill.tristateYes, fill.tristateModule);
        }
        return values;
    }
}
