package io.github.kconfig4j.parse;

import io.github.kconfig4j.macro.Macros;
import io.github.kconfig4j.model.Expr;
import io.github.kconfig4j.model.tree.Exprs;
import io.github.kconfig4j.model.tree.Property;
import io.github.kconfig4j.model.tree.Switch;
import io.github.kconfig4j.model.tree.Tree;
import io.github.kconfig4j.model.tree.TreeSymbol;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads the strings that are not operands: prompts, titles and paths, with the older dialects' {@code $NAME}. */
final class Strings {
    private static final int MAX_HOPS = 100;

    private final Tree tree;
    private final Macros macros;

    Strings(Tree tree, Macros macros) {
        this.tree = tree;
        this.macros = macros;
        if (tree.rules.has(Switch.ENV_DEFINES_VARIABLE)) {
            macros.moreVariables(this::carriedValue);
        }
    }

    String read(Line line, String what) {
        Token token = line.peek();
        if (!token.isOperand()) {
            throw line.expected(what + " in quotes");
        } else if (!Line.isString(token)) {
            line.require(tree.rules, Switch.BARE_STRINGS, token, what + " without quotes");
        }
        return withVariables(line.nextText());
    }

    String prompt(Line line) {
        Token token = line.peek();
        String text = read(line, "a prompt");
        if (text.isEmpty() || text.charAt(0) > ' ') {
            return text;
        }
        line.warn("prompt-whitespace", token, "ignoring the white space at the start of this prompt");
        return text.stripLeading();
    }

    /** Replaces {@code $NAME} and {@code ${NAME}} by the environment variable, where it is set. */
    String withVariables(String text) {
        if (!tree.rules.has(Switch.VARIABLES_IN_STRINGS) || text.indexOf('$') < 0) {
            return text;
        }
        return substitute(
                text,
                true,
                name -> name.equals("UNAME_RELEASE")
                        ? System.getProperty("os.version")
                        : macros.environmentVariable(name));
    }

    /** Returns the value of a symbol with {@code option env}: that variable's, or else its default. */
    private @Nullable String carriedValue(String name) {
        TreeSymbol symbol = tree.find(name);
        return symbol != null && symbol.fromEnvironment && firstDefault(symbol) != null ? fixedValue(name) : null;
    }

    private static @Nullable Property firstDefault(TreeSymbol symbol) {
        return symbol.nodes.stream()
                .flatMap(node -> node.properties.stream())
                .filter(property -> property.kind == Property.Kind.DEFAULT)
                .findFirst()
                .orElse(null);
    }

    /** Replaces {@code $NAME} by the symbol's value. {@code undecided} hears of those that depend on the configuration. */
    String withSymbols(String text, Consumer<String> undecided) {
        return substitute(text, false, name -> {
            String value = fixedValue(name);
            if (value == null) {
                undecided.accept(name);
            }
            return value == null ? "" : value;
        });
    }

    /** Follows unconditional defaults, which is how {@code option env} gives a value. */
    private @Nullable String fixedValue(String name) {
        Expr value = tree.mention(name);
        for (int hops = 0; hops < MAX_HOPS && value instanceof TreeSymbol symbol; hops++) {
            if (symbol.nodes.isEmpty()) {
                return symbol.name;
            }
            Property first = firstDefault(symbol);
            if (first != null && first.condition != null) {
                return null;
            }
            value = first == null ? Exprs.constant("") : first.value;
        }
        return value instanceof Expr.Constant constant ? constant.text() : null;
    }

    private interface Lookup {
        @Nullable
        String valueOf(String name);
    }

    private static String substitute(String text, boolean braces, Lookup lookup) {
        StringBuilder out = new StringBuilder();
        int done = 0;
        for (int dollar; (dollar = text.indexOf('$', done)) >= 0; ) {
            boolean braced = braces && text.startsWith("{", dollar + 1);
            int start = dollar + (braced ? 2 : 1);
            int end = start;
            while (end < text.length() && (Character.isLetterOrDigit(text.charAt(end)) || text.charAt(end) == '_')) {
                end++;
            }
            String value = end == start || (braced && !text.startsWith("}", end))
                    ? null
                    : lookup.valueOf(text.substring(start, end));
            out.append(text, done, value == null ? end : dollar).append(value == null ? "" : value);
            done = value != null && braced ? end + 1 : end;
        }
        return out.append(text, done, text.length()).toString();
    }
}
