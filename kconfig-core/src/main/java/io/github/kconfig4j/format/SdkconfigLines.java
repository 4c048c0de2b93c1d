package io.github.kconfig4j.format;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.model.SymbolType;
import io.github.kconfig4j.model.tree.Rename;
import io.github.kconfig4j.model.tree.Tree;
import io.github.kconfig4j.model.tree.TreeSymbol;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the lines of one of ESP-IDF's files in turn, and puts them in the terms of any other configuration. */
final class SdkconfigLines {
    private final Tree tree;
    private final String prefix;
    private boolean inOldNames;
    private boolean markPending;
    private boolean marked;
    private @Nullable Diagnostic firstRenamed;
    private int renamed;

    SdkconfigLines(Tree tree, String prefix) {
        this.tree = tree;
        this.prefix = prefix;
    }

    /** Returns null for a line that assigns nothing. */
    @Nullable
    ConfigLine parse(String typed, Location place) {
        String text = typed.strip();
        marked = markPending;
        markPending = text.equals(Sdkconfig.DEFAULT_MARK);
        inOldNames = text.equals(Sdkconfig.OLD_NAMES_START) || (inOldNames && !text.equals(Sdkconfig.OLD_NAMES_END));
        ConfigLine line = inOldNames ? null : ConfigLine.parse(text);
        if (line == null || !line.name().startsWith(prefix)) {
            return line;
        }
        String name = line.name().substring(prefix.length());
        Rename rename = typeOf(name) == SymbolType.UNKNOWN ? tree.renames.get(name) : null;
        SymbolType type = typeOf(rename == null ? name : rename.newName());
        String value = line.value();
        if (type == SymbolType.UNKNOWN) {
            return line;
        } else if (!type.isLogical() && ("".equals(value) || (value == null && rename != null))) {
            return null;
        }
        value = "".equals(value) ? "n" : value;
        if (rename == null) {
            return new ConfigLine(line.name(), value, line.shape());
        }
        if (renamed++ == 0) {
            firstRenamed = Diagnostic.warning(
                    "renamed",
                    place,
                    line.name() + " is now called " + prefix + rename.newName()
                            + (rename.inverted() ? ", with the opposite meaning" : ""));
        }
        return new ConfigLine(
                prefix + rename.newName(),
                rename.inverted() && type.isLogical() ? flipped(value) : value,
                line.shape());
    }

    /** Whether the line just read follows a {@code # default:}. */
    boolean isMarked() {
        return marked;
    }

    /** Returns one warning for all the file's old names. */
    Optional<Diagnostic> oldNames() {
        return Optional.ofNullable(firstRenamed)
                .map(first -> first.withNotes(
                        renamed == 1 ? List.of() : List.of("this file has " + (renamed - 1) + " more old names")));
    }

    private SymbolType typeOf(String name) {
        TreeSymbol symbol = tree.find(name);
        return symbol == null ? SymbolType.UNKNOWN : symbol.type;
    }

    private static String flipped(@Nullable String value) {
        return value == null || value.startsWith("n") ? "y" : value.startsWith("y") ? "n" : value;
    }
}
