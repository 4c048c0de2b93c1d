package io.github.kconfig4j.probe.checks;

import io.github.kconfig4j.diagnostic.text.Text;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads a probe's headers, and finds the arguments that cannot be what their place asks for. */
public final class Arguments {
    private static final Pattern ONE_HEADER = Pattern.compile("<[^>\\n]*>|\"[^\"\\n]*\"|\\S+");
    private static final String HEADER = "(<[\\w./+-]+>|\"?\\w[\\w./+-]*\\.(h|hh|hpp|hxx)\"?)";
    private static final Pattern HAS_HEADER = Pattern.compile("(?s)([^(]*[\\s,])?" + HEADER + "([\\s,].*)?");
    private static final Pattern NO_HEADER = Pattern.compile(
            "<(struct|union|enum|const|signed|unsigned|void|char|short|int|long|float|double|-.*|#.*|.*[*(].*)>");

    private Arguments() {}

    /** Returns each header as it follows {@code #include}. */
    static List<String> headers(String argument) {
        return ONE_HEADER
                .matcher(argument)
                .results()
                .map(MatchResult::group)
                .map(header -> header.matches("<.*>|\".*\"") ? header : "<" + header + ">")
                .toList();
    }

    /** Returns what is plainly wrong with an argument, or null. */
    public static @Nullable String fault(Predefined probe, Predefined.Parameter place, String argument) {
        String fault = switch (place) {
            case HEADER ->
                argument.contains(",")
                        ? "has a comma"
                        : headers(argument).stream().anyMatch(NO_HEADER.asMatchPredicate()) ? "is no header" : null;
            case NAME, TYPE ->
                !probe.tool().equals("PKG_CONFIG")
                                && HAS_HEADER.matcher(argument).matches()
                        ? "has a header"
                        : null;
            // A member may be a path such as u.h.
            case MEMBER ->
                argument.matches("<.*>|.*/.*\\.h")
                        ? "is a header"
                        : argument.matches("(?s)[^(]*(,|\\w\\s+\\w).*") ? "is not one name" : null;
            case FLAGS -> argument.matches(HEADER) ? "is a header" : null;
            case CODE, ASSEMBLY -> null;
        };
        if (fault == null) {
            return null;
        }
        return "the " + place + " '" + Text.abbreviate(argument, 80) + "' " + fault + "; the call is $("
                + probe.macroName + " "
                + probe.parameters.stream().map(Enum::name).collect(Collectors.joining(", ")) + ")"
                + (probe.parameters.contains(Predefined.Parameter.HEADER)
                        ? ", with blanks between several headers"
                        : "");
    }
}
