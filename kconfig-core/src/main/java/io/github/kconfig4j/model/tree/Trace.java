package io.github.kconfig4j.model.tree;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.Location;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** How a load went, beyond the tree that it gave. A build records part of it, and an editor asks for the rest. */
public final class Trace {
    /** What the macros in one token gave. */
    public record Expansion(Location location, String written, String text, Set<String> commands) {}

    public @Nullable Path top;
    public @Nullable Path sourceTree;

    /** The environment variables that macros read; null for one that was not set. */
    public Map<String, @Nullable String> variables = Map.of();

    /** Each reading of a file, in order. */
    public final List<SourceFile> files = new ArrayList<>();

    /** Harmless oddities, made only for a linter. */
    public List<Supplier<Diagnostic>> remarks = List.of();

    /** Only a replay keeps these. */
    public final List<Expansion> expansions = new ArrayList<>();

    /** Each tells whether a pattern or a missing file would give other files now. Only a replay keeps these. */
    public List<BooleanSupplier> searches = List.of();

    /** The functions and variables that a call can name at the end. Only a replay keeps these. */
    public Set<String> macroNames = Set.of();
}
