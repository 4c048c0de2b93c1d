package io.github.kconfig4j.format;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.diagnostic.text.Text;
import io.github.kconfig4j.eval.Values;
import io.github.kconfig4j.model.SymbolType;
import io.github.kconfig4j.model.tree.Numbers;
import io.github.kconfig4j.model.tree.Switch;
import io.github.kconfig4j.model.tree.TreeSymbol;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** The files that make, the C compiler and rustc read. They hold only what is on. */
public final class BuildFiles {
    private BuildFiles() {}

    public static String autoConf(Values values, String prefix) {
        StringBuilder out = new StringBuilder(DotConfig.header(values.tree));
        boolean quoted = values.tree.rules.has(Switch.OLD_OUTPUT);
        for (TreeSymbol symbol : symbolsOn(values)) {
            String text = values.text(symbol);
            out.append(prefix)
                    .append(symbol.name)
                    .append('=')
                    .append(quoted && symbol.type == SymbolType.STRING ? Escapes.config(text) : Escapes.oneLine(text))
                    .append('\n');
        }
        return out.toString();
    }

    public static String autoconfHeader(Values values, String prefix) {
        String title = Escapes.cComment(requireNonNull(values.tree.root.title));
        StringBuilder out =
                new StringBuilder("/*\n * Automatically generated file; DO NOT EDIT.\n * " + title + "\n */\n");
        for (TreeSymbol symbol : symbolsOn(values)) {
            String text = withHexPrefix(symbol, values);
            out.append("#define ").append(prefix).append(symbol.name);
            if (symbol.type.isLogical()) {
                out.append(text.equals("m") ? "_MODULE 1" : " 1");
            } else {
                out.append(' ')
                        .append(
                                symbol.type == SymbolType.STRING
                                        ? Escapes.c(text, values.tree.rules.has(Switch.LENIENT_VALUES))
                                        : Escapes.oneLine(text));
            }
            out.append('\n');
        }
        return out.toString();
    }

    public static String rustcCfg(Values values, String prefix) {
        StringBuilder out = new StringBuilder();
        for (TreeSymbol symbol : symbolsOn(values)) {
            if (symbol.type.isLogical()) {
                out.append("--cfg=").append(prefix).append(symbol.name).append('\n');
            }
            out.append("--cfg=")
                    .append(prefix)
                    .append(symbol.name)
                    .append('=')
                    .append(Escapes.c(withHexPrefix(symbol, values), false))
                    .append('\n');
        }
        return out.toString();
    }

    /** Returns kconfig.h or stub.h, which are the same for every configuration. */
    public static String fixedHeader(String name) {
        try (InputStream in = requireNonNull(BuildFiles.class.getResourceAsStream(name))) {
            return Text.decode(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String withHexPrefix(TreeSymbol symbol, Values values) {
        String text = values.text(symbol);
        return symbol.type == SymbolType.HEX && !Numbers.hasHexPrefix(text, 0) ? "0x" + text : text;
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
