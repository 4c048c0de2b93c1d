package io.github.kconfig4j.format;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.diagnostic.text.AsciiEscapes;
import io.github.kconfig4j.diagnostic.text.Text;
import io.github.kconfig4j.eval.Assignment;
import io.github.kconfig4j.eval.Values;
import io.github.kconfig4j.model.Expr;
import io.github.kconfig4j.model.SymbolType;
import io.github.kconfig4j.model.tree.Node;
import io.github.kconfig4j.model.tree.Numbers;
import io.github.kconfig4j.model.tree.Tree;
import io.github.kconfig4j.model.tree.TreeSymbol;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import javax.lang.model.SourceVersion;

/** A class with one compile-time constant for every symbol. A constant's type depends on the tree alone. */
public final class JavaClass {
    /** A class file's constant pool has 65,535 places. */
    private static final int MAX_POOL = 65_000;

    private static final int MAX_STRING_BYTES = 65_534;

    private final Values values;
    private final String prefix;
    private final Set<TreeSymbol> wide;
    private final StringBuilder out = new StringBuilder();
    private final Map<String, TreeSymbol> owners = new HashMap<>();
    private final Set<String> literals = new HashSet<>();
    private final List<Diagnostic> errors = new ArrayList<>();

    private JavaClass(Values values, String prefix) {
        this.values = values;
        this.prefix = prefix;
        wide = needingLong(values.tree);
    }

    public static boolean isClassName(String name) {
        return SourceVersion.isName(name);
    }

    public static String render(Values values, String prefix, String className) {
        return new JavaClass(values, prefix).render(className);
    }

    private String render(String className) {
        int dot = className.lastIndexOf('.');
        String simpleName = className.substring(dot + 1);
        out.append("// Automatically generated file; DO NOT EDIT.\n");
        out.append(dot < 0 ? "" : "package " + className.substring(0, dot) + ";\n");
        out.append("\n/** The options of this build, as compile-time constants. */\npublic final class ")
                .append(simpleName)
                .append(" {\n");
        out.append("    private ").append(simpleName).append("() {}\n");
        for (TreeSymbol symbol : Constants.symbols(values.tree)) {
            constants(symbol);
        }
        if (owners.size() + 2 * literals.size() > MAX_POOL) {
            errors.add(
                    Diagnostic.error(
                            "limit",
                            Location.of(values.tree.root.file.name),
                            owners.size()
                                    + " constants are more than one Java class can hold; leave the Java class out of the outputs"));
        }
        if (!errors.isEmpty()) {
            throw new KconfigException(errors);
        }
        return out.append("}\n").toString();
    }

    private void constants(TreeSymbol symbol) {
        javadoc(symbol);
        switch (symbol.type) {
            case STRING -> field(symbol, "", "java.lang.String", string(symbol));
            case INT, HEX -> number(symbol);
            default -> field(symbol, "", "boolean", Boolean.toString(values.level(symbol) > Values.N));
        }
        if (symbol.type == SymbolType.TRISTATE) {
            out.append("\n    /** Whether ").append(symbol.name).append(" is a module. */\n");
            field(symbol, "_MODULE", "boolean", Boolean.toString(values.level(symbol) == Values.M));
        }
    }

    private String string(TreeSymbol symbol) {
        String text = Constants.text(symbol, values);
        if (text.chars().map(c -> c > 0 && c < 0x80 ? 1 : c < 0x800 ? 2 : 3).sum() > MAX_STRING_BYTES) {
            errors.add(valueError(
                    symbol,
                    "the value of " + symbol + " is longer than a Java constant can be (" + MAX_STRING_BYTES
                            + " bytes)"));
        }
        return AsciiEscapes.javaOrJson(text);
    }

    private void number(TreeSymbol symbol) {
        boolean isLong = symbol.type == SymbolType.HEX || wide.contains(symbol);
        OptionalLong number = Constants.number(symbol, values);
        if (number.isEmpty() || (!isLong && !fitsInt(number.getAsLong()))) {
            errors.add(valueError(
                    symbol,
                    symbol + "=" + Text.abbreviate(values.text(symbol), 80) + " does not fit a Java "
                            + (number.isEmpty()
                                    ? "number"
                                    : "int; give " + symbol
                                            + " a range that holds it, and its constant becomes a long")));
        }
        field(symbol, "", isLong ? "long" : "int", Numbers.format(number.orElse(0), symbol.type) + (isLong ? "L" : ""));
    }

    private Diagnostic valueError(TreeSymbol symbol, String message) {
        Assignment assignment = values.user.assignment(symbol);
        return Diagnostic.error(
                "java-value",
                assignment != null ? assignment.location() : symbol.nodes.get(0).location(),
                message);
    }

    private void field(TreeSymbol symbol, String suffix, String type, String literal) {
        String name = identifier(prefix + symbol.name + suffix);
        TreeSymbol other = owners.putIfAbsent(name, symbol);
        if (other != null) {
            errors.add(symbol.nodes
                    .get(0)
                    .error(
                            "java-name",
                            symbol + " and " + other + " (" + other.nodes.get(0).location()
                                    + ") both need the Java name " + name + "; rename one"));
        }
        literals.add(literal);
        out.append("    public static final ")
                .append(type)
                .append(' ')
                .append(name)
                .append(" = ")
                .append(literal)
                .append(";\n");
    }

    private static String identifier(String name) {
        char[] chars = name.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            chars[i] = chars[i] < 128 && Character.isLetterOrDigit(chars[i]) ? chars[i] : '_';
        }
        String plain = new String(chars);
        return Character.isDigit(chars[0]) || SourceVersion.isKeyword(plain) ? "_" + plain : plain;
    }

    private void javadoc(TreeSymbol symbol) {
        String prompt = null;
        String help = "";
        for (Node node : symbol.nodes) {
            prompt = prompt != null || node.title == null || node.title.isBlank()
                    ? prompt
                    : node.file.readable(node.title);
            help = help.isEmpty() ? node.help().orElse("") : help;
        }
        out.append(help.isEmpty() ? "\n    /** " : "\n    /**\n     * ");
        Escapes.javadoc(prompt != null ? prompt : symbol.name, " ", out);
        if (!help.isEmpty()) {
            out.append("\n     *\n     * <pre>\n     * ");
            Escapes.javadoc(help, "\n     * ", out);
            out.append("\n     * </pre>\n    ");
        }
        out.append(" */\n");
    }

    /** Finds the int symbols whose range or default is beyond 32 bits, or comes from a symbol whose is. */
    private static Set<TreeSymbol> needingLong(Tree tree) {
        Map<TreeSymbol, List<TreeSymbol>> users = new HashMap<>();
        Deque<TreeSymbol> pending = new ArrayDeque<>();
        for (TreeSymbol symbol : tree.defined) {
            if (symbol.type == SymbolType.INT) {
                List<Expr> sources = new ArrayList<>();
                symbol.defaults.forEach(property -> sources.add(property.value));
                symbol.ranges.forEach(property -> sources.addAll(List.of(property.value, property.high)));
                for (Expr source : sources) {
                    if (source instanceof TreeSymbol other && other.type == SymbolType.INT) {
                        users.computeIfAbsent(other, unused -> new ArrayList<>())
                                .add(symbol);
                    } else if (isWide(source)) {
                        pending.add(symbol);
                    }
                }
            }
        }
        Set<TreeSymbol> wide = new HashSet<>();
        while (!pending.isEmpty()) {
            TreeSymbol symbol = pending.remove();
            if (wide.add(symbol)) {
                pending.addAll(users.getOrDefault(symbol, List.of()));
            }
        }
        return wide;
    }

    private static boolean isWide(Expr source) {
        String text = source instanceof Expr.Constant constant ? constant.text() : source.toString();
        return (source instanceof TreeSymbol symbol && symbol.type == SymbolType.HEX)
                || !fitsInt(Constants.number(text, SymbolType.INT).orElse(0));
    }

    private static boolean fitsInt(long value) {
        return (int) value == value;
    }
}
