package io.github.kconfig4j.format;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.diagnostic.text.Encodings;
import io.github.kconfig4j.diagnostic.text.Text;
import io.github.kconfig4j.eval.Assignment;
import io.github.kconfig4j.eval.UserValues;
import io.github.kconfig4j.model.SymbolType;
import io.github.kconfig4j.model.tree.Numbers;
import io.github.kconfig4j.model.tree.Switch;
import io.github.kconfig4j.model.tree.Tree;
import io.github.kconfig4j.model.tree.TreeSymbol;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads layers of assignments into a user's values. Whatever it cannot take, it reports. */
public final class ConfigReader {
    private static final int MAX_PROBLEMS = 100_000;

    private final Tree tree;
    private final String prefix;
    private final boolean lenient;
    private final UserValues values;
    private int layer;

    /** Whether the line at hand holds a default that a tool noted, and nothing that a user asked for. */
    private boolean markedDefault;

    /** The text of the file at hand, until it has been searched for the prefix. */
    private @Nullable String unsearched;

    private ConfigReader(Tree tree, String prefix) {
        this.tree = tree;
        this.prefix = prefix;
        lenient = tree.rules.has(Switch.LENIENT_VALUES);
        values = new UserValues(tree);
    }

    /** Reads no layer whose number is above {@code lastLayer}. */
    public static UserValues read(List<Layer> layers, int lastLayer, Tree tree, String prefix) {
        ConfigReader reader = new ConfigReader(tree, prefix);
        String origin = null;
        for (Layer each : layers) {
            String before = origin;
            origin = each instanceof Layer.Single single && single.origin() != null
                    ? single.origin().file()
                    : null;
            if (origin == null || !origin.equals(before)) {
                if (reader.layer == lastLayer) {
                    break;
                }
                reader.layer = reader.values.startLayer(
                        each.source(),
                        each instanceof Layer.File,
                        each instanceof Layer.File file && file.isGenerated(tree.rules));
            }
            if (each instanceof Layer.Single single) {
                reader.single(single);
            } else {
                reader.file((Layer.File) each);
            }
        }
        return reader.values;
    }

    private void file(Layer.File file) {
        String text = Encodings.withWholeCharacters(file.text(), tree.encoding);
        if (Encodings.isAmbiguous(text, tree.encoding)) {
            values.remark(Diagnostic.warning(
                    "encoding",
                    Location.of(file.name()),
                    "this file is read as UTF-8, though it is valid " + tree.encoding
                            + " too; if that is what it holds, save it as UTF-8"));
        }
        SdkconfigLines sdkconfig = tree.rules.has(Switch.SDKCONFIG) ? new SdkconfigLines(tree, prefix) : null;
        unsearched = text;
        int number = 1;
        for (int start = 0; start < text.length(); number++) {
            int newline = text.indexOf('\n', start);
            int end = newline < 0 ? text.length() : newline;
            // Joining files that each begin with a byte-order mark leaves marks inside.
            String typed = text.substring(lenient && text.startsWith("\uFEFF", start) ? start + 1 : start, end);
            if (tree.rules.has(Switch.PREPROCESSED_DEFCONFIGS)) {
                Directives.refuse(typed, new Location(file.name(), number, 0));
            }
            ConfigLine line = sdkconfig != null
                    ? sdkconfig.parse(typed, new Location(file.name(), number, 0))
                    : ConfigLine.parse(tree.rules.has(Switch.TRIMS_LINES) ? typed.stripTrailing() : typed);
            markedDefault = sdkconfig != null && sdkconfig.isMarked();
            if (line != null) {
                line(line, typed, file.name(), number);
            }
            if (values.problemCount() > MAX_PROBLEMS) {
                throw new KconfigException(Diagnostic.error(
                        "limit",
                        new Location(file.name(), number, 0),
                        "more lines are faulty than the limit of " + MAX_PROBLEMS + "; is this a configuration file?"));
            }
            start = end + 1;
        }
        if (sdkconfig != null) {
            markedDefault = false;
            values.stored.endFile(tree, layer);
            sdkconfig.oldNames().ifPresent(values::remark);
        }
    }

    private void take(TreeSymbol symbol, Assignment assignment) {
        if (markedDefault) {
            values.stored.add(symbol, assignment);
        } else {
            values.assign(symbol, assignment);
        }
    }

    private void line(ConfigLine line, String typed, String file, int number) {
        boolean prefixed = line.name().startsWith(prefix);
        String name = prefixed ? line.name().substring(prefix.length()) : line.name();
        Assignment written = new Assignment(name, line.value(), file, number, layer, typed);
        TreeSymbol symbol = typed(tree.find(name));
        if (line.shape() == ConfigLine.Shape.UNREADABLE) {
            reject(
                    null,
                    written,
                    "unreadable-line",
                    "cannot read '" + Text.abbreviate(line.name(), 80) + "': expected " + prefix + "NAME=value or '# "
                            + prefix + "NAME is not set'");
        } else if (!prefixed) {
            if (line.value() != null || symbol != null) {
                reject(
                        null,
                        written,
                        "unreadable-line",
                        "cannot use " + Text.abbreviate(name, 80) + ", which lacks the prefix " + prefix
                                + (symbol != null ? "; did you mean " + prefix + name + "?" + prefixAdvice() : ""));
            }
        } else if (line.shape() == ConfigLine.Shape.AMBIGUOUS) {
            reject(
                    symbol,
                    written,
                    "ambiguous-line",
                    "this is only a comment; to turn " + name + " off, write exactly '# " + line.name()
                            + " is not set', with a space after the '#'");
        } else if (line.shape() == ConfigLine.Shape.TRAILING_WORDS && !tree.rules.has(Switch.LOOSE_NOT_SET)) {
            values.remark(Diagnostic.warning(
                    "ambiguous-line",
                    written.location(),
                    "this is only a comment, since words follow 'is not set'; to turn " + name
                            + " off, put a '#' before them"));
        } else if (!lenient
                && (line.shape() == ConfigLine.Shape.UNTIDY
                        || (line.shape() == ConfigLine.Shape.TRAILING_COMMENT
                                && !tree.rules.has(Switch.LOOSE_NOT_SET)))) {
            reject(
                    symbol,
                    written,
                    line.value() == null ? "ambiguous-line" : "unreadable-line",
                    "cannot use the line for " + name + "; write just '"
                            + (line.value() == null ? "# " + line.name() + " is not set" : line.name() + "=VALUE")
                            + "': "
                            + tree.rules.refusal("its spacing or extra text", Switch.LENIENT_VALUES));
        } else if (symbol == null) {
            if (!markedDefault) {
                values.unknown(written);
            }
        } else if (line.value() == null) {
            take(symbol, written);
        } else {
            value(symbol, line.value(), written);
        }
    }

    private String prefixAdvice() {
        boolean lacksPrefix = unsearched != null
                && !Pattern.compile("^[# \\t]*+" + Pattern.quote(prefix) + "\\w", Pattern.MULTILINE)
                        .matcher(unsearched)
                        .find();
        unsearched = null;
        return lacksPrefix
                ? " No line of this file has it. If the project uses no prefix, empty it with the environment variable CONFIG_="
                : "";
    }

    private void value(TreeSymbol symbol, String text, Assignment written) {
        if (symbol.type == SymbolType.STRING && tree.rules.has(Switch.RAW_STRINGS) && ValueText.isQuoted(text)) {
            assign(symbol, text.substring(1, text.length() - 1), written);
            return;
        }
        String asConf = ValueText.asConf(text, symbol.type, lenient);
        String meant = asConf != null && asConf.equals(text) ? asConf : ValueText.asMeant(text, symbol.type, true);
        String taken = asConf != null || !lenient ? asConf : meant;
        if (taken != null) {
            if (!taken.equals(meant)) {
                reject(
                        symbol,
                        written,
                        "ambiguous-line",
                        written.quoted() + " is read as "
                                + (symbol.type == SymbolType.STRING ? '"' + Text.abbreviate(taken, 80) + '"' : taken)
                                + ", as conf reads it");
            }
            assign(symbol, taken, written);
        } else if (meant != null) {
            String code = symbol.type == SymbolType.STRING ? "unquoted-string" : "wrong-type";
            reject(
                    symbol,
                    written,
                    code,
                    "cannot use " + written.quoted() + "; write "
                            + written.withValue(meant).shownValue(symbol.type) + ": "
                            + tree.rules.refusal("this spelling of the value", Switch.LENIENT_VALUES));
        } else if (!text.isEmpty()
                || !symbol.type.isNumeric()
                || !tree.rules.has(Switch.EMPTY_NUMBERS)
                || (tree.rules.has(Switch.ZEPHYR_CHECKS) && !values.isGenerated(layer))) {
            reject(
                    symbol,
                    written,
                    "wrong-type",
                    "cannot use " + written.quoted() + ": " + ValueText.problem(text, symbol.type));
        }
    }

    private void single(Layer.Single single) {
        TreeSymbol symbol = typed(tree.find(single.name(), prefix));
        String name = symbol != null
                ? symbol.name
                : single.name().substring(single.name().startsWith(prefix) ? prefix.length() : 0);
        String text = single.value();
        Location origin = Objects.requireNonNullElse(single.origin(), Location.of("assignment"));
        Assignment written = new Assignment(name, text, origin.file(), origin.line(), layer, single.typed());
        if (symbol == null) {
            values.unknown(written);
        } else if (text == null || (symbol.type.isNumeric() && (text.isEmpty() || text.equals("n")))) {
            values.assign(symbol, written.withValue(null));
        } else {
            // Programs and POMs say true and false, and Maven reads a bare -DNAME as true.
            String spelled = !symbol.type.isLogical()
                    ? text
                    : text.equalsIgnoreCase("true") ? "y" : text.equalsIgnoreCase("false") ? "n" : text;
            String value = ValueText.plain(spelled, symbol.type);
            if (value == null) {
                reject(
                        symbol,
                        written,
                        "wrong-type",
                        "cannot use " + written.quoted() + ": " + ValueText.problem(text, symbol.type));
            } else {
                assign(symbol, value, written);
            }
        }
    }

    private void assign(TreeSymbol symbol, String value, Assignment written) {
        if (value.indexOf('\0') >= 0) {
            reject(
                    symbol,
                    written,
                    "wrong-type",
                    "cannot use " + written.quoted() + ": a string cannot hold a NUL character");
            return;
        } else if (symbol.type.isNumeric() && Numbers.parse(value, symbol.type).isEmpty()) {
            reject(symbol, written, "out-of-range", written.quoted() + " does not fit the range of 64 bits");
        }
        take(symbol, written.withValue(value));
    }

    private static @Nullable TreeSymbol typed(@Nullable TreeSymbol symbol) {
        return symbol == null || symbol.type == SymbolType.UNKNOWN ? null : symbol;
    }

    private void reject(@Nullable TreeSymbol symbol, Assignment written, String code, String message) {
        values.reject(symbol, layer, Diagnostic.warning(code, written.location(), message));
    }
}
