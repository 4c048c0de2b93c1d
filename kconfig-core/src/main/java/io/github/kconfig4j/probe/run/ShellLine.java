package io.github.kconfig4j.probe.run;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads the plainest shell text: words, quotes and variables, joined by {@code |}, {@code &&}, {@code ||} or {@code ;},
 * with no redirection to a file. It gives up on anything else.
 */
public final class ShellLine {
    private static final List<String> REDIRECTIONS =
            List.of(">/dev/null", "> /dev/null", "</dev/null", "< /dev/null", ">&1", ">&2");

    /** The shell sets these anew each time. */
    private static final Set<String> SHELLS_OWN =
            Set.of("RANDOM", "SRANDOM", "SECONDS", "EPOCHSECONDS", "EPOCHREALTIME", "PPID", "BASHPID");

    private final String text;
    private final Map<String, String> environment;
    private final List<List<String>> commands = new ArrayList<>();
    private List<String> words = new ArrayList<>();
    private @Nullable StringBuilder word;
    private int at;

    private ShellLine(String text, Map<String, String> environment) {
        this.text = text;
        this.environment = environment;
    }

    /** Returns the words of each simple command, or null if the text is not that plain. */
    static @Nullable List<List<String>> commands(String text, Map<String, String> environment) {
        ShellLine line = new ShellLine(text, environment);
        while (line.at < text.length()) {
            if (!line.read(text.charAt(line.at++))) {
                return null;
            }
        }
        line.endCommand();
        return line.commands;
    }

    /** Returns the words of at most one command, or null. */
    static @Nullable List<String> words(String text, Map<String, String> environment) {
        List<List<String>> commands = commands(text, environment);
        return commands == null || commands.size() > 1 ? null : commands.isEmpty() ? List.of() : commands.get(0);
    }

    /** Returns text as one word for the shell. */
    public static String quote(String text) {
        boolean plain = !text.isEmpty();
        for (int i = 0; plain && i < text.length(); i++) {
            plain = isNamePart(text.charAt(i)) || "+,-./:=@".indexOf(text.charAt(i)) >= 0;
        }
        return plain ? text : "'" + text.replace("'", "'\\''") + "'";
    }

    /** Returns each name that follows a dollar sign, whatever the quoting. */
    public static Set<String> variables(String text) {
        Set<String> names = new LinkedHashSet<>();
        for (int dollar = text.indexOf('$'); dollar >= 0; dollar = text.indexOf('$', dollar + 1)) {
            int start = dollar + (text.startsWith("{", dollar + 1) ? 2 : 1);
            int end = endOfName(text, start);
            if (end > start) {
                names.add(text.substring(start, end));
            }
        }
        return names;
    }

    /** Returns where the variable's name that begins at {@code start} ends; {@code start} if none begins there. */
    public static int endOfName(String text, int start) {
        int end = start;
        while (end < text.length() && isNamePart(text.charAt(end)) && (end > start || text.charAt(end) > '9')) {
            end++;
        }
        return end;
    }

    private static boolean isNamePart(char c) {
        return c == '_' || (c < 128 && Character.isLetterOrDigit(c));
    }

    private boolean read(char c) {
        switch (c) {
            case ' ', '\t' -> endWord();
            case '|', ';' -> endCommand();
            case '&' -> {
                endCommand();
                return skip("&");
            }
            case '<', '>' -> {
                return redirection();
            }
            case '\'' -> {
                int end = text.indexOf('\'', at);
                word().append(text, at, Math.max(at, end));
                at = end + 1;
                return end >= 0;
            }
            case '"' -> {
                return doubleQuoted();
            }
            case '$' -> {
                return variable(false);
            }
            case '\\' -> word().append(text, at, Math.min(++at, text.length()));
            default -> word().append(c);
        }
        return "\n`()*?[~#".indexOf(c) < 0;
    }

    private boolean redirection() {
        if (word != null && word.length() == 1 && Character.isDigit(word.charAt(0))) {
            word = null;
        }
        endWord();
        at--;
        for (String harmless : REDIRECTIONS) {
            if (skip(harmless)) {
                return at == text.length() || " \t|&;".indexOf(text.charAt(at)) >= 0;
            }
        }
        return false;
    }

    private boolean doubleQuoted() {
        StringBuilder quoted = word();
        while (at < text.length()) {
            char c = text.charAt(at++);
            if (c == '"' || c == '`' || (c == '$' && !variable(true))) {
                return c == '"';
            } else if (c == '\\' && at < text.length() && "$`\"\\".indexOf(text.charAt(at)) >= 0) {
                quoted.append(text.charAt(at++));
            } else if (c != '$') {
                quoted.append(c);
            }
        }
        return false;
    }

    private boolean variable(boolean quoted) {
        boolean braced = skip("{");
        String name = text.substring(at, endOfName(text, at));
        at += name.length();
        String value = environment.get(name);
        if (name.isEmpty() || (braced && !skip("}")) || SHELLS_OWN.contains(name)) {
            return false;
        }
        for (char c : (value == null ? "" : value).toCharArray()) {
            if (!quoted && "*?[".indexOf(c) >= 0) {
                return false;
            } else if (!quoted && " \t\n".indexOf(c) >= 0) {
                endWord();
            } else {
                word().append(c);
            }
        }
        return true;
    }

    private boolean skip(String expected) {
        boolean found = text.startsWith(expected, at);
        at += found ? expected.length() : 0;
        return found;
    }

    private StringBuilder word() {
        if (word == null) {
            word = new StringBuilder();
        }
        return word;
    }

    private void endWord() {
        if (word != null && !(words.isEmpty() && word.length() == 1 && "{}!".indexOf(word.charAt(0)) >= 0)) {
            words.add(word.toString());
        }
        word = null;
    }

    private void endCommand() {
        endWord();
        if (!words.isEmpty()) {
            commands.add(words);
            words = new ArrayList<>();
        }
    }
}
