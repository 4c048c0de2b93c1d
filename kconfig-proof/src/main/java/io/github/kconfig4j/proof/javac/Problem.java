package io.github.kconfig4j.proof.javac;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.JavaFileObject;

/**
 * An error in a file.
 *
 * @param names for a name that does not resolve, the dotted names at its place and in the message
 */
public record Problem(Kind kind, int line, int column, String message, List<String> names) implements Serializable {
    private static final String WORD = "\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*+";
    private static final Pattern AT_PLACE =
            Pattern.compile("(?:import\\s+(?:static\\s+)?)?(" + WORD + "(?:\\s*\\.\\s*" + WORD + ")*+)");
    private static final Pattern IN_MESSAGE =
            Pattern.compile("(?:symbol: +\\w+|^package|class file for) (" + WORD + "(?:\\." + WORD + ")*+)");
    private static final Pattern UNRESOLVED = Pattern.compile(
            "compiler\\.err\\.(cant\\.resolve.*|doesnt\\.exist|cant\\.access|package\\.not\\.visible|invalid\\.mref)");

    public enum Kind {
        UNRESOLVED,
        DUPLICATE,
        OTHER
    }

    static Problem of(javax.tools.Diagnostic<? extends JavaFileObject> error) throws IOException {
        String message = error.getMessage(Locale.ROOT);
        Kind kind = UNRESOLVED.matcher(error.getCode()).matches()
                ? Kind.UNRESOLVED
                : error.getCode().equals("compiler.err.duplicate.class") ? Kind.DUPLICATE : Kind.OTHER;
        List<String> names = new ArrayList<>();
        if (kind == Kind.UNRESOLVED) {
            IN_MESSAGE.matcher(message).results().forEach(each -> names.add(each.group(1)));
            CharSequence text = error.getSource().getCharContent(true);
            Matcher written = AT_PLACE.matcher(text);
            int start = (int) error.getStartPosition();
            if (start >= 0
                    && start < text.length()
                    && written.region(start, text.length()).lookingAt()) {
                names.add(0, written.group(1).replaceAll("\\s", ""));
            }
        }
        return new Problem(
                kind,
                (int) Math.max(0, error.getLineNumber()),
                (int) Math.max(0, error.getColumnNumber()),
                message.strip().replaceAll("\\s*\\n\\s*", "; ").replaceAll(" +", " "),
                names);
    }
}
