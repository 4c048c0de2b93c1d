package io.github.kconfig4j.parse;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.diagnostic.text.Text;
import io.github.kconfig4j.diagnostic.text.TextFiles;
import io.github.kconfig4j.macro.Macros;
import io.github.kconfig4j.model.Expr;
import io.github.kconfig4j.model.MenuNode.Kind;
import io.github.kconfig4j.model.tree.Item;
import io.github.kconfig4j.model.tree.Node;
import io.github.kconfig4j.model.tree.Property;
import io.github.kconfig4j.model.tree.Rules;
import io.github.kconfig4j.model.tree.SourceFile;
import io.github.kconfig4j.model.tree.Switch;
import io.github.kconfig4j.model.tree.Trace;
import io.github.kconfig4j.model.tree.Tree;
import io.github.kconfig4j.model.tree.TreeChoice;
import io.github.kconfig4j.model.tree.TreeSymbol;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Parses the statements of a tree's files, line by line. After a syntax error it goes on with the next line. */
public final class Parser {
    /** A parsed tree, and the files that it came from by the names that it used. */
    public record Result(Tree tree, Map<String, Path> files, long filesChecksum) {}

    /** What a parse works with. {@code progress} hears each file's name. */
    public record Setup(
            Rules rules,
            SourcePaths paths,
            Map<Path, byte[]> contents,
            Macros macros,
            boolean readAhead,
            Report report,
            Consumer<String> progress) {}

    private static final int MAX_BLOCK_DEPTH = 256;

    /** What a statement takes of the heap, by the end of a load and one evaluation, with some room to spare. */
    private static final int BYTES_PER_STATEMENT = 280;

    private static final int BYTES_PER_TOKEN = 32;

    private final Setup setup;
    private final Tree tree;
    private final TreeLeaves leaves;
    private final Strings strings;
    private final Sources sources;
    private final AttributeParser attributes;
    private final MacroDefinitions definitions;
    private final Map<String, TreeChoice> namedChoices = new HashMap<>();
    private Node block;
    private int depth;
    private long heapNeeded;
    private final long heap = Runtime.getRuntime().maxMemory();

    /** The entry that attributes go to. */
    private @Nullable Node entry;

    /** After a faulty statement, its attributes are not errors of their own. */
    private boolean skippingAttributes;

    private Parser(Setup setup, SourceFile top, ReadAhead readAhead) {
        this.setup = setup;
        tree = new Tree(setup.rules, top);
        block = tree.root;
        strings = new Strings(tree, setup.macros);
        leaves = new TreeLeaves(tree, strings, setup.macros.late(), setup.report);
        sources = new Sources(setup.paths, setup.rules, readAhead, strings, setup.macros);
        attributes = new AttributeParser(tree, setup.macros, leaves, strings);
        definitions = new MacroDefinitions(tree, setup.macros);
        setup.macros.symbols(this::isDefinedAbove);
    }

    /** Faults go to the report, but for one that ends the parse, which is thrown. */
    public static Result parse(String name, Path path, Setup setup) {
        try (ReadAhead readAhead = new ReadAhead(
                setup.paths,
                setup.contents,
                setup.rules,
                setup.macros::effects,
                setup.readAhead,
                setup.macros.isReplay())) {
            LexedFile lexed = readAhead.read(name, path);
            SourceFile top = new SourceFile(name, lexed.bytes, null, 0);
            setup.report.topFile = lexed.bytes;
            Parser parser = new Parser(setup, top, readAhead);
            setup.report.filesRead = parser.sources.read.values();
            parser.sources.enter(name, lexed);
            parser.file(top, lexed);
            return parser.finish();
        } catch (IOException e) {
            throw new KconfigException(
                    Diagnostic.error("source", Location.of(name), "cannot read " + path + ": " + TextFiles.reason(e)));
        }
    }

    /** In a symbol's own first entry, $NAME is the environment variable that gives it its default. */
    private boolean isDefinedAbove(String name) {
        TreeSymbol symbol = tree.find(name);
        return symbol != null && !symbol.nodes.isEmpty() && symbol.nodes.get(0) != entry;
    }

    private Result finish() {
        setup.macros.finish();
        if (sources.searched) {
            setup.macros.pin();
        }
        if (setup.rules.has(Switch.SYMBOLS_IN_PATHS)) {
            tree.root.title = strings.withSymbols(requireNonNull(tree.root.title), undecided -> {});
        }
        if (setup.rules.has(Switch.MODULES_BY_NAME)) {
            tree.modules = tree.find("MODULES");
        }
        readSettings();
        new Linker(tree, leaves).link();
        leaves.checkValuesRead();
        if (!setup.report.hasErrors()) {
            new TreeChecks(tree, setup.report).run();
        }
        finishTrace();
        return new Result(tree, sources.read, sources.checksum());
    }

    private void finishTrace() {
        Macros macros = setup.macros;
        tree.trace.variables = macros.valuesRead();
        tree.trace.searches = sources.searches;
        tree.trace.remarks = List.copyOf(setup.report.remarks);
        if (macros.isReplay() && setup.rules.has(Switch.MACROS)) {
            tree.trace.macroNames = macros.names();
            for (Macros.Expansion each : macros.expansions()) {
                tree.trace.expansions.add(new Trace.Expansion(
                        each.site().location(),
                        each.written(),
                        macros.late().shown(each.value().text()),
                        each.site().commands));
            }
        }
    }

    private void readSettings() {
        if (setup.rules.has(Switch.NEGATIVES) || setup.rules.has(Switch.NEGATIVES_IN_HEADER)) {
            keepSetting("KCONFIG_NEGATIVES");
        }
        if (setup.rules.has(Switch.SDKCONFIG)) {
            keepSetting("IDF_VERSION");
            keepSetting("KCONFIG_DEFAULTS_POLICY");
            new RenameFiles(tree, sources, setup.report).read(setup.macros.environmentVariable(RenameFiles.VARIABLE));
        }
    }

    private void keepSetting(String variable) {
        String value = setup.macros.environmentVariable(variable);
        if (value != null) {
            tree.settings.put(variable, value);
        }
    }

    private void file(SourceFile file, LexedFile lexed) {
        setup.progress.accept(file.name);
        tree.trace.files.add(file);
        heapNeeded += file.bytes.length;
        Node outer = block;
        for (Token[] tokens; (tokens = lexed.nextLine()) != null; ) {
            try {
                statement(new Line(file, tokens, setup.macros, setup.report), outer);
            } catch (KconfigException e) {
                recover(e);
            }
        }
        try {
            definitions.finishFile();
        } catch (KconfigException e) {
            recover(e);
        }
        for (; block != outer; closeBlock()) {
            setup.report.accept(block.error(
                    "syntax", "this '" + opener(block) + "' has no 'end" + opener(block) + "' in the same file"));
        }
        entry = null;
        sources.leave();
    }

    private void recover(KconfigException e) {
        Diagnostic first = e.diagnostics().get(0);
        boolean goesOn = setup.macros.isReplay()
                ? !first.code().equals("limit")
                : first.code().equals("syntax") || first.code().equals("source");
        if (!goesOn) {
            throw e;
        }
        setup.report.accept(first);
    }

    private void statement(Line line, Node outer) {
        heapNeeded += BYTES_PER_STATEMENT + (long) BYTES_PER_TOKEN * line.length();
        if (heapNeeded > heap) {
            throw line.failure(
                    "limit",
                    line.raw(0),
                    "the tree is larger than the limit that Java's heap of " + (heap >> 20)
                            + " MiB sets; raise it with -Xmx");
        } else if (definitions.parse(line, entry)) {
            entry = null;
            return;
        }
        Token start = line.next();
        // Only a line's first token is looked up by the lexer, and it may have been a macro that vanished.
        Keyword keyword =
                start.keyword() != null || start.kind() != Token.Kind.WORD ? start.keyword() : Keyword.of(start.text());
        if (start.kind() == Token.Kind.END) {
            return;
        } else if (keyword == null) {
            throw unknownStatement(start, line);
        } else if (keyword.needs != null) {
            skippingAttributes |= keyword == Keyword.MACRO || keyword == Keyword.CONFIGDEFAULT;
            line.require(setup.rules, keyword.needs, start, "'" + start.text() + "'");
        }
        switch (keyword) {
            case CONFIG, MENUCONFIG -> config(keyword == Keyword.CONFIG ? Kind.CONFIG : Kind.MENUCONFIG, start, line);
            case CONFIGDEFAULT -> config(Kind.CONFIG, start, line).onlyDefaults = true;
            case MENU -> open(add(Kind.MENU, start, line), start, line).title = strings.prompt(line);
            case COMMENT -> add(Kind.COMMENT, start, line).title = strings.prompt(line);
            case CHOICE -> choice(start, line);
            case IF -> ifBlock(start, line);
            case ENDMENU, ENDCHOICE, ENDIF -> end(keyword, start, line, outer);
            case SOURCE, RSOURCE, OSOURCE, ORSOURCE, GSOURCE, GRSOURCE -> source(keyword, line);
            case MAINMENU -> {
                entry = null;
                tree.root.title = strings.prompt(line);
            }
            default -> {
                if (entry != null) {
                    attributes.parse(keyword, start, line, entry);
                } else if (skippingAttributes) {
                    return;
                } else {
                    throw line.syntax(start, "'" + start.text() + "' belongs to an entry, but none is open here");
                }
            }
        }
        line.expectEnd();
    }

    private KconfigException unknownStatement(Token start, Line line) {
        skippingAttributes = true;
        if (start.hasMacros()) {
            return line.syntax(start, start.describe() + " expands to text, which cannot start a statement");
        }
        if (line.file.location(start.line(), start.start()).column() == 1) {
            entry = null;
        }
        return line.syntax(start, "unknown statement " + start.describe() + Keyword.didYouMean(start.text()));
    }

    /** {@code ( "config" | "menuconfig" | "configdefault" ) word} */
    private Node config(Kind kind, Token start, Line line) {
        entry = null;
        skippingAttributes = true;
        Token token = line.peek();
        String name = line.name("a symbol's name");
        if (name.length() == 1 && "ymn".contains(name)) {
            throw line.syntax(token, "'" + name + "' is a value, and cannot name a symbol");
        } else if (token.text().indexOf('$') >= 0
                && !name.chars().allMatch(c -> c < 128 && (Character.isLetterOrDigit(c) || c == '_' || c == '-'))) {
            throw line.syntax(
                    token,
                    "'" + Text.abbreviate(name, 60) + "' cannot name a symbol: use letters, digits, '_' and '-'");
        }
        TreeSymbol symbol = tree.mention(name);
        if (symbol.nodes.isEmpty()) {
            tree.defined.add(symbol);
        }
        Node node = add(kind, start, line);
        define(symbol, node);
        return node;
    }

    /** {@code "choice" [ word | string ]} */
    private void choice(Token start, Line line) {
        Node node = open(add(Kind.CHOICE, start, line), start, line);
        String name = null;
        try {
            if (line.peek().kind() != Token.Kind.END) {
                line.require(setup.rules, Switch.CHOICE_MODES, line.peek(), "a named choice");
                boolean quoted = Line.isString(line.peek()) && setup.rules.has(Switch.QUOTED_CHOICE_NAMES);
                name = quoted ? strings.read(line, "a name") : line.name("the choice's name");
            }
        } finally {
            // Also after a faulty name, the lines that follow need a choice to go to.
            TreeChoice choice =
                    name == null ? tree.addChoice() : namedChoices.computeIfAbsent(name, unused -> tree.addChoice());
            choice.name = name;
            define(choice, node);
        }
    }

    /** {@code "if" or} */
    private void ifBlock(Token start, Line line) {
        Node node = open(add(null, start, line), start, line);
        entry = null;
        Expr condition = new ExprParser(leaves).expression(line);
        node.add(Property.Kind.DEPENDS, start.line(), start.start()).condition = condition;
    }

    private void end(Keyword keyword, Token start, Line line, Node outer) {
        entry = null;
        String opener = keyword.spelling.substring("end".length());
        if (block == outer) {
            throw line.syntax(start, "this '" + keyword.spelling + "' has no '" + opener + "' in the same file");
        }
        Node closed = block;
        closeBlock();
        if (!opener(closed).equals(opener)) {
            throw line.syntax(
                    start,
                    "expected 'end" + opener(closed) + "' for the '" + opener(closed) + "' at line " + closed.line
                            + ", but found '" + keyword.spelling + "'");
        }
    }

    private void source(Keyword keyword, Line line) {
        entry = null;
        for (String name : sources.names(keyword, line)) {
            LexedFile lexed = sources.enter(name, line);
            file(new SourceFile(name, lexed.bytes, line.file, line.raw(0).line()), lexed);
        }
    }

    private static void define(Item item, Node node) {
        node.item = item;
        item.nodes = Property.append(item.nodes, node);
    }

    private Node add(@Nullable Kind kind, Token start, Line line) {
        Node node = new Node(kind, block, line.file, start.line(), start.start());
        tree.nodes.add(node);
        entry = node;
        skippingAttributes = false;
        return node;
    }

    private Node open(Node node, Token start, Line line) {
        if (++depth > MAX_BLOCK_DEPTH) {
            throw line.failure("limit", start, "blocks nest deeper than the limit of " + MAX_BLOCK_DEPTH);
        }
        tree.addBlock(node);
        block = node;
        return node;
    }

    private void closeBlock() {
        block = requireNonNull(block.block);
        depth--;
    }

    private static String opener(Node block) {
        return block.kind == null ? "if" : block.kind == Kind.MENU ? "menu" : "choice";
    }
}
