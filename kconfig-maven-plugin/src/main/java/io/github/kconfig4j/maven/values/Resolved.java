package io.github.kconfig4j.maven.values;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.Format;
import io.github.kconfig4j.model.Symbol;
import io.github.kconfig4j.model.Tristate;
import java.util.HashMap;
import java.util.Map;

/** A configuration, and what is derived from it. The modules of a build that have the same tree and layers share one. */
public final class Resolved {
    /** What the layers give, before the mode answers the rest. */
    public final Configuration plain;

    public final Configuration config;

    private final Map<String, byte[]> files = new HashMap<>();
    private final Map<String, String> values = new HashMap<>();
    private final Map<String, String> switches = new HashMap<>();

    public Resolved(Configuration plain, Configuration config) {
        this.plain = plain;
        this.config = config;
    }

    /** Takes the outputs' formats, each of which has a name of its own. */
    public synchronized byte[] render(Format format) {
        return files.computeIfAbsent(format.toString(), unused -> config.render(format));
    }

    /** Sets CONFIG_NAME.on and CONFIG_NAME.off, and {@code withValues} also CONFIG_NAME. */
    public synchronized void addProperties(Map<? super String, ? super String> properties, boolean withValues) {
        if (values.isEmpty()) {
            values.putAll(config.toMap());
            for (Symbol symbol : config.kconfig().symbols()) {
                if (symbol.type().isLogical()) {
                    boolean on = config.evaluate(symbol) != Tristate.N;
                    String name = config.kconfig().prefix() + symbol.name();
                    switches.put(name + ".on", Boolean.toString(on));
                    switches.put(name + ".off", Boolean.toString(!on));
                }
            }
        }
        properties.putAll(withValues ? values : Map.of());
        properties.putAll(switches);
    }

    @SuppressWarnings("ReferenceEquality") // Modules that share one are spared the comparison.
    public boolean hasValuesOf(Resolved other) {
        return other == this || config.toMap().equals(other.config.toMap());
    }

    /** Returns all values as text. */
    public String dotConfig() {
        return new String(render(Format.DOT_CONFIG), ISO_8859_1);
    }
}
