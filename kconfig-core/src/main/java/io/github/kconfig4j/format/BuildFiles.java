package io.github.kconfig4j.format;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.diagnostic.text.Text;
import io.github.kconfig4j.eval.Values;
import io.github.kconfig4j.model.SymbolType;
import io.github.kconfig4j.model.tree.Item;
import io.github.kconfig4j.model.tree.Numbers;
import io.github.kconfig4j.model.tree.Switch;
import io.github.kconfig4j.model.tree.Tree;
import io.github.kconfig4j.model.tree.TreeChoice;
import io.github.kconfig4j.model.tree.TreeSymbol;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** The files that make, the C compiler and rustc read. They hold only what is on, unless KCONFIG_NEGATIVES asks for more. */
public final class BuildFiles {
    private BuildFiles() {}

    public static String autoConf(Values values, String prefix) {
        StringBuilder out =
                new StringBuilder(values.tree.rules.has(Switch.NO_FILE_HEADER) ? "" : DotConfig.header(values.tree));
        boolean quoted = values.tree.rules.has(Switch.QUOTED_AUTO_CONF);
        for (TreeSymbol symbol : listed(values)) {
            String text = textOrZero(symbol, values);
            out.append(prefix)
                    .append(symbol.name)
                    .append('=')
                    .append(
                            quoted && symbol.type == SymbolType.STRING
                                    ? Escapes.config(text, values.tree.rules)
                                    : Escapes.oneLine(text))
                    .append('\n');
        }
        listedChoices(values).forEach(choice -> out.append(prefix + choice.name + "=" + values.text(choice) + "\n"));
        return out.toString();
    }

    public static String autoconfHeader(Values values, String prefix) {
        StringBuilder out = new StringBuilder(heading(values.tree));
        boolean definesAll = hasNegatives(values, Switch.NEGATIVES_IN_HEADER);
        for (TreeSymbol symbol : definesAll ? typed(values.tree) : listed(values)) {
            String text = withHexPrefix(
                    symbol,
                    definesAll && symbol.type.isNumeric() && values.text(symbol).isEmpty()
                            ? "0"
                            : textOrZero(symbol, values));
            out.append("#define ").append(prefix).append(symbol.name);
            if (symbol.type.isLogical()) {
                out.append(text.equals("m") ? "_MODULE 1" : text.equals("y") ? " 1" : " 0");
            } else {
                out.append(' ')
                        .append(
                                symbol.type == SymbolType.STRING
                                        ? Escapes.header(text, values.tree.rules)
                                        : Escapes.oneLine(text));
            }
            out.append('\n');
        }
        listedChoices(values)
                .forEach(choice -> out.append(
                        "#define " + prefix + choice.name + (values.level(choice) > Values.N ? " 1\n" : " 0\n")));
        return out.append(Sdkconfig.oldMacros(values, prefix)).toString();
    }

    private static String heading(Tree tree) {
        if (tree.rules.has(Switch.SDKCONFIG)) {
            return Sdkconfig.headerHeading(tree);
        }
        String title = Escapes.cComment(requireNonNull(tree.root.title));
        return tree.rules.has(Switch.NO_FILE_HEADER)
                ? ""
                : "/*\n * Automatically generated file; DO NOT EDIT.\n * " + title + "\n */\n";
    }

    public static String rustcCfg(Values values, String prefix) {
        StringBuilder out = new StringBuilder();
        for (TreeSymbol symbol : symbolsOn(values)) {
            String name = rustName(prefix + symbol.name);
            if (!name.equals(prefix + symbol.name) && isShared(name, symbol, values.tree, prefix)) {
                continue;
            }
            if (symbol.type.isLogical()) {
                out.append("--cfg=").append(name).append('\n');
            }
            out.append("--cfg=")
                    .append(name)
                    .append('=')
                    .append(Escapes.c(withHexPrefix(symbol, values), false))
                    .append('\n');
        }
        return out.toString();
    }

    /** rustc refuses the whole file for one name that is no identifier. */
    private static String rustName(String name) {
        return (Character.isDigit(name.charAt(0)) ? "_" : "")
                + name.replace('-', '_').replace('.', '_').replace('/', '_');
    }

    /** A changed name must not speak for another symbol. It is no error, since conf's modes write this file for C projects too. */
    private static boolean isShared(String rustName, TreeSymbol symbol, Tree tree, String prefix) {
        return tree.defined.stream()
                .anyMatch(other ->
                        other != symbol && rustName(prefix + other.name).equals(rustName));
    }

    /** Returns kconfig.h or stub.h, which are the same for every configuration. */
    public static String fixedHeader(String name) {
        try (InputStream in = requireNonNull(BuildFiles.class.getResourceAsStream(name))) {
            return Text.decode(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String withHexPrefix(TreeSymbol symbol, Values values) {
        return withHexPrefix(symbol, textOrZero(symbol, values));
    }

    private static String withHexPrefix(TreeSymbol symbol, String text) {
        return symbol.type == SymbolType.HEX && !Numbers.hasHexPrefix(text, 0) ? "0x" + text : text;
    }

    private static String textOrZero(TreeSymbol symbol, Values values) {
        return symbol.type.isNumeric() && !values.isWritten(symbol)
                ? values.emptyText(symbol.type)
                : values.text(symbol);
    }

    /** With KCONFIG_NEGATIVES, C code can test any symbol but a string in a plain {@code if}. */
    private static List<TreeSymbol> listed(Values values) {
        if (!hasNegatives(values, Switch.NEGATIVES)) {
            return symbolsOn(values);
        }
        List<TreeSymbol> all = Constants.symbols(values.tree);
        all.removeIf(symbol -> symbol.type == SymbolType.STRING && !values.isWritten(symbol));
        return all;
    }

    /** coreboot's conf counts a choice that has a name among the symbols there. */
    private static List<TreeChoice> listedChoices(Values values) {
        List<TreeChoice> named = new ArrayList<>();
        for (Item item : hasNegatives(values, Switch.NEGATIVES) ? values.tree.items : List.<Item>of()) {
            if (item instanceof TreeChoice choice && choice.name != null) {
                named.add(choice);
            }
        }
        return named;
    }

    private static boolean hasNegatives(Values values, Switch kind) {
        return values.tree.rules.has(kind) && values.tree.settings.containsKey("KCONFIG_NEGATIVES");
    }

    private static List<TreeSymbol> typed(Tree tree) {
        return tree.defined.stream()
                .filter(symbol -> symbol.type != SymbolType.UNKNOWN)
                .toList();
    }

    private static List<TreeSymbol> symbolsOn(Values values) {
        List<TreeSymbol> on = new ArrayList<>();
        for (TreeSymbol symbol : values.tree.defined) {
            if (values.isWritten(symbol) && (!symbol.type.isLogical() || values.level(symbol) > Values.N)) {
                on.add(symbol);
            }
        }
        return on;
    }
}
