package io.github.kconfig4j.parse;

import io.github.kconfig4j.diagnostic.text.Text;
import io.github.kconfig4j.model.tree.Rules;
import io.github.kconfig4j.model.tree.Switch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The tokens of one file, with the part that each plays in its line. It needs no load, so it also serves for a file that the tree does
 * not read, and for a line that is half typed. Offsets count the chars of a text whose lines end in LF.
 */
public final class FileScan {
    /** What a token is for. */
    public enum Role {
        KEYWORD,
        /** The name of a {@code config} entry. It may hold a macro. */
        DEFINITION,
        USE,
        /** A use as a default or a bound, where it may also be a hex number without its prefix. */
        VALUE,
        /** The name in {@code $(value NAME)}, or in a path. */
        READ,
        /** {@code $NAME} in a call. Only a load can tell a symbol from a variable of the shell. */
        PERHAPS_READ,
        PROMPT,
        PATH,
        OTHER
    }

    /** A token, or a name inside one. The text of a string lacks its quotes. */
    public record Word(Role role, String text, int start, int end) {
        public boolean hasMacros() {
            return text.indexOf('$') >= 0;
        }
    }

    /** A line and those that continue it. {@code keyword} is empty if it starts with none, and {@code end} lies after any help text. */
    public record Statement(String keyword, List<Word> words, int end) {
        public int start() {
            return words.get(0).start;
        }

        public Word last() {
            return words.get(words.size() - 1);
        }

        /** Whether its path starts at the folder of its own file. */
        public boolean sourcesNeighbour() {
            Keyword known = Keyword.of(keyword);
            return known != null && known.isRelative();
        }
    }

    private static final Pattern VALUE_CALL =
            Pattern.compile("\\$\\((?:call[ \\t,]+\\$?)?value[ \\t,]+([\\w-]+)[ \\t]*\\)");
    private static final Pattern DOLLAR_NAME = Pattern.compile("\\$(\\w+)");

    private final List<Statement> statements = new ArrayList<>();
    private final List<Word> names = new ArrayList<>();

    public FileScan(String text, Rules rules) {
        byte[] bytes = Text.encode(text);
        Offsets offsets = new Offsets(bytes, bytes.length == text.length());
        Lexer lexer = new Lexer(bytes, rules);
        for (Token[] tokens; (tokens = lexer.nextLine()) != null; ) {
            List<Token> line = new ArrayList<>(Arrays.asList(tokens));
            line.removeIf(token -> switch (token.kind()) {
                case WARNING, IDLE_ESCAPE, TOO_LONG, END -> true;
                default -> false;
            });
            if (!line.isEmpty()) {
                boolean assigns = line.size() > 1 && line.get(1).kind() == Token.Kind.ASSIGN;
                Keyword keyword = assigns ? null : line.get(0).keyword();
                List<Word> words = words(keyword, line, offsets);
                words.forEach(word -> addNames(word, text, rules));
                int end = offsets.inChars(tokens[tokens.length - 1].end());
                statements.add(new Statement(keyword == null ? "" : keyword.spelling, words, end));
            }
        }
    }

    public List<Statement> statements() {
        return statements;
    }

    /** Returns every place that spells a name which may be a symbol's. Numbers are among them, as they are for the parser. */
    public List<Word> names() {
        return names;
    }

    /** Returns the words that can start a line in a dialect. */
    public static List<String> keywords(Rules rules) {
        return Arrays.stream(Keyword.values())
                .filter(keyword -> keyword.needs == null || rules.has(keyword.needs))
                .filter(keyword -> keyword != Keyword.FLOAT && keyword != Keyword.ON)
                .filter(keyword ->
                        keyword != Keyword.OPTION || rules.has(Switch.OPTIONS) || rules.has(Switch.DRAFT_MACROS))
                .map(keyword -> switch (keyword) {
                    case DEPENDS -> "depends on";
                    case VISIBLE -> "visible if";
                    default -> keyword.spelling;
                })
                .toList();
    }

    private static List<Word> words(@Nullable Keyword keyword, List<Token> line, Offsets offsets) {
        List<Word> words = new ArrayList<>(line.size());
        Role operands = operandsOf(keyword);
        for (Token token : line) {
            Role role;
            if (words.isEmpty()) {
                role = keyword == null ? Role.OTHER : Role.KEYWORD;
            } else if (keyword != null && token.keyword() == Keyword.IF) {
                role = Role.KEYWORD;
                operands = Role.USE;
            } else if (words.size() == 1 && isSecondKeyword(keyword, token)) {
                role = Role.KEYWORD;
            } else {
                boolean isName = operands != Role.PROMPT && operands != Role.PATH;
                role = token.isOperand() && !(isName && isConstant(token)) ? operands : Role.OTHER;
            }
            words.add(new Word(role, token.text(), offsets.inChars(token.start()), offsets.inChars(token.end())));
        }
        return words;
    }

    private static boolean isSecondKeyword(@Nullable Keyword first, Token token) {
        return (first == Keyword.DEPENDS && token.keyword() == Keyword.ON)
                || (first == Keyword.SET && token.text().equals("default"));
    }

    private static boolean isConstant(Token token) {
        return Line.isString(token) || (token.text().length() == 1 && "ymn".contains(token.text()));
    }

    /** Returns the role of what stands between a keyword and any {@code if}. */
    private static Role operandsOf(@Nullable Keyword keyword) {
        if (keyword == null) {
            return Role.OTHER;
        }
        return switch (keyword) {
            case CONFIG, MENUCONFIG -> Role.DEFINITION;
            case CONFIGDEFAULT, IF, DEPENDS, SELECT, IMPLY, DEF_BOOL, DEF_TRISTATE -> Role.USE;
            case DEFAULT, DEF_INT, DEF_HEX, DEF_STRING, RANGE, SET -> Role.VALUE;
            case MAINMENU, MENU, COMMENT, PROMPT, WARNING -> Role.PROMPT;
            default -> keyword.isSource() ? Role.PATH : keyword.type != null ? Role.PROMPT : Role.OTHER;
        };
    }

    private void addNames(Word word, String text, Rules rules) {
        if (!word.hasMacros()) {
            if (word.role == Role.DEFINITION || word.role == Role.USE || word.role == Role.VALUE) {
                names.add(word);
            }
        } else if (rules.has(Switch.DRAFT_MACROS)) {
            addMatches(VALUE_CALL, Role.READ, word, text);
            addMatches(DOLLAR_NAME, Role.PERHAPS_READ, word, text);
        } else if (rules.has(Switch.SYMBOLS_IN_PATHS) && word.role == Role.PATH) {
            addMatches(DOLLAR_NAME, Role.READ, word, text);
        }
    }

    private void addMatches(Pattern pattern, Role role, Word word, String text) {
        for (Matcher found = pattern.matcher(text).region(word.start, word.end); found.find(); ) {
            names.add(new Word(role, found.group(1), found.start(1), found.end(1)));
        }
    }

    /** Turns offsets in bytes, asked for in rising order, into offsets in chars. */
    private static final class Offsets {
        private final byte[] bytes;
        private final boolean same;
        private int lastByte;
        private int lastChar;

        Offsets(byte[] bytes, boolean same) {
            this.bytes = bytes;
            this.same = same;
        }

        int inChars(int offset) {
            lastChar = same
                    ? offset
                    : lastChar + Text.decode(bytes, lastByte, offset).length();
            lastByte = offset;
            return lastChar;
        }
    }
}
