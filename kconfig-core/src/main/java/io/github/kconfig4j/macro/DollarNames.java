package io.github.kconfig4j.macro;

import io.github.kconfig4j.probe.run.ShellLine;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds {@code $NAME} in a call with a space, where the shell would expand it to nothing. */
final class DollarNames {
    private DollarNames() {}

    /** {@code replacement} returns null for a name that stays. */
    static String replace(String text, Function<String, @Nullable String> replacement) {
        StringBuilder out = new StringBuilder();
        char quote = 0;
        for (int at = 0; at < text.length(); ) {
            char c = text.charAt(at++);
            int end = c == '$' && quote != '\'' ? ShellLine.endOfName(text, at) : at;
            String name = text.substring(at, end);
            String replaced = name.isEmpty() ? null : replacement.apply(name);
            if (replaced != null && !isSetBy(text, name)) {
                out.append(replaced);
                at = end;
                continue;
            }
            out.append(c);
            if (at < text.length() && ((c == '\\' && quote != '\'') || (c == '$' && text.charAt(at) == '$'))) {
                out.append(text.charAt(at++));
            } else if (c == quote || (quote == 0 && (c == '\'' || c == '"'))) {
                quote = c == quote ? 0 : c;
            }
        }
        return out.toString();
    }

    /** Whether the command may have a shell variable of that name, or the name is that of a function to call. */
    private static boolean isSetBy(String text, String name) {
        return Pattern.compile(("(?<![^\\s;&|({])(NAME=|(for|read( +[-\\w]+)*) +NAME\\b|call +\\$NAME\\b)|\\$\\{NAME:?="
                                + "|(^|[;&|({]|^(shell|success|failure|if-success|stdout|shell-stdout) )\\s*(\\.|source) ")
                        .replace("NAME", name))
                .matcher(text)
                .find();
    }
}
