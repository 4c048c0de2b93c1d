package io.github.kconfig4j.parse;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.macro.Macros;
import io.github.kconfig4j.macro.Value;
import io.github.kconfig4j.model.Expr;
import io.github.kconfig4j.model.MenuNode.Kind;
import io.github.kconfig4j.model.SymbolType;
import io.github.kconfig4j.model.tree.Exprs;
import io.github.kconfig4j.model.tree.Item;
import io.github.kconfig4j.model.tree.Node;
import io.github.kconfig4j.model.tree.Property;
import io.github.kconfig4j.model.tree.Rules;
import io.github.kconfig4j.model.tree.Switch;
import io.github.kconfig4j.model.tree.Tree;
import io.github.kconfig4j.model.tree.TreeChoice;
import io.github.kconfig4j.model.tree.TreeSymbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Parses the lines that describe an entry: its type, prompt, defaults and the like. */
final class AttributeParser {
    private final Tree tree;
    private final Rules rules;
    private final Macros macros;
    private final TreeLeaves leaves;
    private final ExprParser expressions;
    private final Strings strings;

    AttributeParser(Tree tree, Macros macros, TreeLeaves leaves, Strings strings) {
        this.tree = tree;
        this.macros = macros;
        this.leaves = leaves;
        this.strings = strings;
        rules = tree.rules;
        expressions = new ExprParser(leaves);
    }

    void parse(Keyword keyword, Token start, Line line, Node entry) {
        refuseMissingTypes(keyword, start, line);
        if (entry.onlyDefaults && !addsOnlyDefaults(keyword, line)) {
            throw line.syntax(start, "a configdefault can hold only defaults, and not '" + line.rawText(0) + "'");
        } else if (!isAllowed(keyword, entry)) {
            if (keyword == Keyword.HELP) {
                line.require(rules, Switch.MENU_HELP, start, "help for a menu or a comment");
            }
            if (entry.kind == Kind.CHOICE && keyword == Keyword.TRISTATE) {
                line.require(rules, Switch.CHOICE_MODES, start, "a tristate choice");
            }
            throw line.syntax(
                    start,
                    "'" + keyword.spelling + "' is not an attribute of a "
                            + entry.kind().name().toLowerCase(Locale.ROOT) + " entry");
        }
        if (keyword.type != null) {
            setType(keyword.type, start, line, entry);
        }
        switch (keyword) {
            case DEPENDS -> dependsOn(start, line, entry);
            case DEFAULT, DEF_BOOL, DEF_TRISTATE, DEF_INT, DEF_HEX, DEF_STRING ->
                add(Property.Kind.DEFAULT, expressions.expression(line), start, line, entry);
            case SELECT, IMPLY ->
                add(
                        keyword == Keyword.SELECT ? Property.Kind.SELECT : Property.Kind.IMPLY,
                        tree.mention(line.name("a symbol's name")),
                        start,
                        line,
                        entry);
            case SET -> set(start, line, entry);
            case WARNING -> {
                // It is for ESP-IDF's own editor, and changes no value.
                strings.prompt(line);
                expressions.condition(line);
            }
            case RANGE -> range(start, line, entry);
            case VISIBLE -> visibleIf(start, line, entry);
            case HELP, DASHED_HELP -> help(start, line, entry);
            case MODULES -> modules(start, line, entry);
            case OPTION -> option(start, line, entry);
            case OPTIONAL -> ((TreeChoice) requireNonNull(entry.item)).optional = !rules.has(Switch.IGNORES_OPTIONAL);
            case TRANSITIONAL -> {
                symbolOf(entry).transitional = true;
                symbolOf(entry).neverWritten = true;
            }
            default -> {
                if (keyword == Keyword.PROMPT || line.peek().kind() != Token.Kind.END) {
                    prompt(start, line, entry);
                }
            }
        }
    }

    private void refuseMissingTypes(Keyword keyword, Token start, Line line) {
        if (keyword == Keyword.FLOAT) {
            throw line.syntax(start, "the type 'float' is not supported; the types are bool, int, hex and string");
        } else if (rules.has(Switch.PLAIN_TYPES_ONLY)
                && (keyword.type == SymbolType.TRISTATE || keyword == Keyword.DEF_BOOL)) {
            throw line.syntax(start, rules.refusal("'" + keyword.spelling + "'") + "; write 'bool' and 'default'");
        }
    }

    private static boolean addsOnlyDefaults(Keyword keyword, Line line) {
        return switch (keyword) {
            case DEFAULT, DEF_BOOL, DEF_TRISTATE, DEF_INT, DEF_HEX, DEF_STRING, HELP, DASHED_HELP -> true;
            default -> keyword.type != null && line.peek().kind() == Token.Kind.END;
        };
    }

    private boolean isAllowed(Keyword keyword, Node entry) {
        if (entry.item instanceof TreeSymbol) {
            return keyword != Keyword.VISIBLE && keyword != Keyword.OPTIONAL && keyword != Keyword.ON;
        }
        return switch (keyword) {
            case DEPENDS -> true;
            case VISIBLE -> entry.kind == Kind.MENU;
            case PROMPT, BOOL, BOOLEAN, DEFAULT, OPTIONAL, WARNING -> entry.kind == Kind.CHOICE;
            case HELP, DASHED_HELP -> entry.kind == Kind.CHOICE || rules.has(Switch.MENU_HELP);
            case TRISTATE -> entry.kind == Kind.CHOICE && rules.has(Switch.CHOICE_MODES);
            default -> false;
        };
    }

    private static void setType(SymbolType type, Token start, Line line, Node entry) {
        Item item = requireNonNull(entry.item);
        if (item.type == SymbolType.UNKNOWN) {
            item.type = type;
        } else if (item.type != type) {
            line.warn("type-conflict", start, "ignoring the type " + type + ": " + item + " is already " + item.type);
        }
    }

    /** {@code "depends" "on" or [ "if" or ]} */
    private void dependsOn(Token start, Line line, Node entry) {
        if (!line.skip(Keyword.ON)) {
            throw line.expected("'on'");
        }
        Expr dependency = expressions.expression(line);
        Token suffix = line.peek();
        Expr when = expressions.condition(line);
        if (when != null) {
            line.require(rules, Switch.CONDITIONAL_DEPENDS, suffix, "'depends on ... if'");
            dependency = new Expr.Or(List.of(dependency, compared(when, true)));
        }
        entry.add(Property.Kind.DEPENDS, start.line(), start.start()).condition = dependency;
    }

    /** Returns what is y where {@code expr} is n (or, if not {@code off}, is y), and n elsewhere. */
    private static Expr compared(Expr expr, boolean off) {
        if (expr instanceof Expr.Not not) {
            return compared(not.operand(), !off);
        } else if (expr instanceof Expr.Comparison) {
            return off ? new Expr.Not(expr) : expr;
        } else if (expr instanceof Expr.And || expr instanceof Expr.Or) {
            List<Expr> operands = expr.operands().stream()
                    .map(operand -> compared(operand, off))
                    .toList();
            return expr instanceof Expr.And == off ? new Expr.Or(operands) : new Expr.And(operands);
        }
        // The first half covers a name with no type, which is n as a condition but compares as its own name.
        return off
                ? new Expr.And(List.of(new Expr.Not(expr), new Expr.Comparison(expr, Expr.Operator.UNEQUAL, Exprs.MOD)))
                : new Expr.And(List.of(expr, new Expr.Comparison(expr, Expr.Operator.EQUAL, Exprs.YES)));
    }

    /** {@code "visible" [ "if" or ]} */
    private void visibleIf(Token start, Line line, Node entry) {
        Expr condition = expressions.condition(line);
        if (condition != null) {
            entry.add(Property.Kind.VISIBLE, start.line(), start.start()).condition = condition;
        }
    }

    /** {@code "set" [ "default" ] word "=" operand [ "if" or ]} */
    private void set(Token start, Line line, Node entry) {
        boolean weak = line.peek().text().equals("default") && line.skip(Token.Kind.WORD);
        TreeSymbol target = tree.mention(line.name("a symbol's name"));
        if (!line.peek().text().equals("=") || !line.skip(Token.Kind.COMPARISON)) {
            throw line.expected("'=' and a value");
        }
        add(weak ? Property.Kind.SET_DEFAULT : Property.Kind.SET, expressions.operand(line), start, line, entry)
                .target = target;
    }

    /** {@code "range" operand operand [ "if" or ]} */
    private void range(Token start, Line line, Node entry) {
        Expr low = expressions.operand(line);
        Expr high = expressions.operand(line);
        add(Property.Kind.RANGE, low, start, line, entry).high = high;
    }

    private Property add(Property.Kind kind, Expr value, Token start, Line line, Node entry) {
        Expr condition = expressions.condition(line);
        Property property = entry.add(kind, start.line(), start.start());
        property.value = value;
        property.condition = condition;
        return property;
    }

    /** {@code string [ "if" or ]} */
    private void prompt(Token start, Line line, Node entry) {
        entry.title = strings.prompt(line);
        Property earlier = entry.prompt;
        if (earlier == null) {
            entry.prompt = add(Property.Kind.PROMPT, Exprs.YES, start, line, entry);
            return;
        }
        line.warn("prompt-redefined", start, "this entry already has a prompt");
        Expr condition = expressions.condition(line);
        if (condition == null || rules.has(Switch.LAST_PROMPT_WINS)) {
            earlier.condition = condition;
        } else if (earlier.condition != null) {
            List<Expr> either = new ArrayList<>(
                    earlier.condition instanceof Expr.Or or ? or.operands() : List.of(earlier.condition));
            either.add(condition);
            earlier.condition = new Expr.Or(either);
        }
    }

    private void help(Token start, Line line, Node entry) {
        if (entry.helpStart >= 0) {
            line.warn("help-redefined", start, "this entry already has a help text; the last is used");
        }
        entry.helpStart = line.end().start();
        entry.helpEnd = line.end().end();
    }

    private void modules(Token start, Line line, Node entry) {
        if (tree.modules != null && tree.modules != entry.item) {
            throw line.syntax(start, tree.modules + " is already the 'modules' symbol");
        }
        tree.modules = symbolOf(entry);
    }

    /** {@code "option" { word [ "=" string ] }} */
    private void option(Token start, Line line, Node entry) {
        do {
            Token token = line.peek();
            String name = line.name("an option's name");
            Switch needed = name.equals("env")
                    ? Switch.OPTION_ENV
                    : name.equals("shell") ? Switch.DRAFT_MACROS : Switch.OPTIONS;
            line.require(rules, needed, token, "'option " + name + "'");
            switch (name) {
                case "modules" -> modules(start, line, entry);
                case "allnoconfig_y" -> symbolOf(entry).yesInAllNo = true;
                case "defconfig_list" -> {
                    tree.defconfigList = tree.defconfigList != null ? tree.defconfigList : symbolOf(entry);
                    symbolOf(entry).neverWritten |= !rules.has(Switch.WRITES_DEFCONFIG_LIST);
                }
                case "env" -> environmentDefault(optionValue(line), token, line, entry);
                case "shell" -> {
                    TokenSite site = new TokenSite(line.file, token);
                    Value result = macros.succeeds(atOptionValue(line).nextCommand(), site);
                    entry.add(Property.Kind.DEFAULT, start.line(), start.start()).value =
                            leaves.expansion(new Line.Expansion(result, site));
                }
                default -> {
                    line.warn("ignored-text", token, "ignoring the unknown option '" + name + "'");
                    if (line.peek().kind() == Token.Kind.COMPARISON) {
                        optionValue(line);
                    }
                }
            }
        } while (line.peek().kind() != Token.Kind.END);
    }

    private static String optionValue(Line line) {
        return atOptionValue(line).nextText();
    }

    private static Line atOptionValue(Line line) {
        if (!line.peek().text().equals("=")
                || !line.skip(Token.Kind.COMPARISON)
                || !line.peek().isOperand()) {
            throw line.expected("'=' and a string");
        }
        return line;
    }

    private void environmentDefault(String variable, Token token, Line line, Node entry) {
        symbolOf(entry).neverWritten = true;
        symbolOf(entry).fromEnvironment = true;
        String value = macros.environmentVariable(variable);
        if (value == null) {
            line.warn("unset-variable", token, "the environment variable " + variable + " is not set");
        } else {
            entry.add(Property.Kind.DEFAULT, token.line(), token.start()).value = Exprs.constant(value);
        }
    }

    private static TreeSymbol symbolOf(Node entry) {
        return (TreeSymbol) requireNonNull(entry.item);
    }
}
