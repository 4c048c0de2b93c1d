package io.github.kconfig4j.probe.run;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Splits shell text into simple commands. It knows just enough to tell what a command may touch, and marks anything
 * else as opaque.
 */
final class ShellWords {
    /** One simple command: its words without their quotes, and the files that it redirects from and to. */
    record Simple(List<String> words, List<String> inputs, List<String> outputs) {
        /** Returns where the program's name stands, after any {@code env} and {@code NAME=value}; the size if there is none. */
        int programIndex() {
            int index = 0;
            while (index < words.size()
                    && (Programs.assignedName(words.get(index)) != null
                            || words.get(index).equals("env"))) {
                index++;
            }
            return index;
        }
    }

    private static final int MAX_DEPTH = 8;

    final List<Simple> commands = new ArrayList<>();
    final Set<String> functions = new HashSet<>();

    /** Whether it holds a command substitution, a here-document, a glob or a background job. */
    boolean opaque;

    private final String text;
    private final int depth;
    private final Map<String, String> variables;
    private final StringBuilder word = new StringBuilder();
    private Simple current = newSimple();
    private List<String> destination = current.words;
    private boolean inWord;
    private int at;

    /** Replaces the {@code variables} that the text names, and leaves other references as {@code $NAME}. */
    ShellWords(String text, Map<String, String> variables) {
        this(text, variables, 0);
    }

    private ShellWords(String text, Map<String, String> variables, int depth) {
        this.depth = depth;
        this.text = text;
        this.variables = variables;
        while (at < text.length()) {
            read(text.charAt(at++));
        }
        endCommand();
    }

    private void read(char c) {
        switch (c) {
            case ' ', '\t' -> endWord();
            case '\n', '|', ')' -> endCommand();
            case ';' -> {
                endCommand();
                if (skip(';')) {
                    skipPattern();
                }
            }
            case '(' -> {
                if (inWord && skip(')')) {
                    functions.add(word.toString());
                    word.setLength(0);
                    inWord = false;
                }
                endCommand();
            }
            case '`' -> substitution(upTo('`'));
            case '&' -> {
                opaque |= !skip('&');
                endCommand();
            }
            case '<', '>' -> redirect(c);
            case '\'' -> append(upTo('\''));
            case '"' -> doubleQuoted();
            case '\\' -> append(skip('\n') || at == text.length() ? "" : text.substring(at, ++at));
            case '$' -> variable(false);
            default -> {
                if (c == '#' && !inWord) {
                    upTo('\n');
                    endCommand();
                } else {
                    opaque |= c == '*' || c == '?';
                    word.append(c);
                    inWord = true;
                }
            }
        }
    }

    private void redirect(char direction) {
        if (word.length() == 1 && Character.isDigit(word.charAt(0))) {
            word.setLength(0);
            inWord = false;
        }
        endWord();
        opaque |= skip(direction) && direction == '<';
        destination = skip('&') ? new ArrayList<>() : direction == '<' ? current.inputs : current.outputs;
    }

    private void doubleQuoted() {
        inWord = true;
        while (at < text.length() && !skip('"')) {
            char c = text.charAt(at++);
            if (c == '$') {
                variable(true);
            } else if (c == '\\' && at < text.length()) {
                word.append(text.charAt(at++));
            } else if (c == '`') {
                substitution(upTo('`'));
            } else {
                word.append(c);
            }
        }
    }

    private void variable(boolean quoted) {
        if (skip('(')) {
            String inner = upToClosing();
            // Arithmetic runs nothing, unless it holds a command of its own.
            substitution(inner.startsWith("(") && !inner.contains("$(") && !inner.contains("`") ? "" : inner);
            return;
        } else if (skip('$')) {
            append("$$");
            return;
        }
        int start = at;
        while (at < text.length() && (Character.isLetterOrDigit(text.charAt(at)) || text.charAt(at) == '_')) {
            at++;
        }
        String name = at == start && skip('{') ? upTo('}') : text.substring(start, at);
        if (name.contains("$(") || name.contains("`")) {
            substitution(name);
        } else if (name.isEmpty() && (skip('#') || skip('*') || skip('?'))) {
            name = text.substring(at - 1, at);
        }
        String value = variables.get(name);
        if (value == null || quoted) {
            append(value == null ? "$" + name : value);
            return;
        }
        for (int i = 0; i < value.length(); i++) {
            if (value.charAt(i) <= ' ') {
                endWord();
            } else {
                append(value.substring(i, i + 1));
            }
        }
    }

    /** The commands inside count like any others; the word gets a value that is not known. */
    private void substitution(String inner) {
        opaque = true;
        commands.addAll(
                depth < MAX_DEPTH
                        ? new ShellWords(inner, variables, depth + 1).commands
                        : List.of(new Simple(List.of("too deep"), List.of(), List.of())));
        append("$output");
    }

    private String upToClosing() {
        int start = at;
        for (int open = 1; at < text.length(); at++) {
            open += text.charAt(at) == '(' ? 1 : text.charAt(at) == ')' ? -1 : 0;
            if (open == 0) {
                return text.substring(start, at++);
            }
        }
        return text.substring(start);
    }

    /** In a case statement, moves past the pattern that starts a branch, or past the closing esac. */
    private void skipPattern() {
        while (at < text.length() && (text.charAt(at) <= ' ' || text.charAt(at) == '#')) {
            if (text.charAt(at++) == '#') {
                upTo('\n');
            }
        }
        if (text.startsWith("esac", at)) {
            at += "esac".length();
        } else {
            upTo(')');
        }
    }

    private String upTo(char end) {
        int found = text.indexOf(end, at);
        String part = text.substring(at, found < 0 ? text.length() : found);
        at = found < 0 ? text.length() : found + 1;
        return part;
    }

    private boolean skip(char expected) {
        boolean found = at < text.length() && text.charAt(at) == expected;
        at += found ? 1 : 0;
        return found;
    }

    private void append(String part) {
        word.append(part);
        inWord = true;
    }

    private void endWord() {
        if (inWord) {
            String ended = word.toString();
            if (!current.words.isEmpty() || !isGrammar(ended)) {
                destination.add(ended);
            }
            word.setLength(0);
            inWord = false;
            destination = current.words;
            if (current.words.size() == 3 && current.words.get(0).equals("case") && ended.equals("in")) {
                endCommand();
                skipPattern();
            }
        }
    }

    private static boolean isGrammar(String word) {
        return switch (word) {
            case "{", "}", "!", "if", "then", "elif", "else", "fi", "while", "until", "do", "done", "esac", "exec" ->
                true;
            default -> false;
        };
    }

    private void endCommand() {
        endWord();
        if (!current.words.isEmpty() || !current.inputs.isEmpty() || !current.outputs.isEmpty()) {
            commands.add(current);
            current = newSimple();
        }
        destination = current.words;
    }

    private static Simple newSimple() {
        return new Simple(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }

    /** Returns the runs of characters that could be a file's or a variable's name. */
    static List<String> names(String text) {
        List<String> names = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            char c = i < text.length() ? text.charAt(i) : ' ';
            if (!Character.isLetterOrDigit(c) && "_./+-".indexOf(c) < 0) {
                if (i > start) {
                    names.add(text.substring(start, i));
                }
                start = i + 1;
            }
        }
        return names;
    }
}
