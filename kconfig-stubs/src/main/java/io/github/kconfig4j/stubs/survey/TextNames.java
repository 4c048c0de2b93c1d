package io.github.kconfig4j.stubs.survey;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Collects the names of a file for which there is no parser: every word outside a comment. */
public final class TextNames {
    private static final Pattern WORD = Pattern.compile("\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*");
    private static final Pattern PACKAGE = Pattern.compile("(?m)^\\s*package\\s+([^\\s;{]+)");
    private static final Pattern IMPORT = Pattern.compile("(?m)^\\s*import\\s[^;\\n]*");
    private static final Pattern WHOLE_PACKAGE =
            Pattern.compile("\\b(?:import\\s+([\\w.]+)\\.[*_]|exports\\s+([\\w.]+))");
    private static final Pattern LITERAL_OR_COMMENT = Pattern.compile(
            "(?s)(\"\"\".*?\"\"\"|\"[^\"\\\\\\n]*+(?:\\\\.[^\"\\\\\\n]*+)*+\"|'\\\\?.')|//[^\\n]*|/\\*.*?\\*/");

    private TextNames() {}

    public static SourceFile of(Path file, Charset encoding) {
        String text = SourceFiles.text(file, encoding);
        String code = codeOf(text);
        // Strings count, for the templates in them.
        Set<String> words =
                wordsIn(LITERAL_OR_COMMENT.matcher(text).replaceAll("$1 ").replace('$', ' '));
        // Kotlin has functions outside classes, and a class named after the file that holds them.
        Set<String> declares = wordsIn(outsideBraces(IMPORT.matcher(code).replaceAll("")));
        declares.add(String.valueOf(file.getFileName()).replaceFirst("\\.kt$", "Kt"));
        Set<String> packages = WHOLE_PACKAGE
                .matcher(code)
                .results()
                .map(each -> Objects.requireNonNullElse(each.group(1), each.group(2)))
                .collect(Collectors.toSet());
        return new SourceFile(file, packageOf(code), declares, true, words, words, words, packages);
    }

    /** Returns the text without its comments and literals. */
    static String codeOf(String text) {
        return LITERAL_OR_COMMENT.matcher(text).replaceAll(" ");
    }

    static String packageOf(String code) {
        Matcher statement = PACKAGE.matcher(code);
        return statement.find() ? statement.group(1).replace("`", "") : "";
    }

    public static Set<String> wordsIn(String text) {
        return WORD.matcher(text).results().map(MatchResult::group).collect(Collectors.toCollection(HashSet::new));
    }

    private static String outsideBraces(String code) {
        StringBuilder outside = new StringBuilder();
        int depth = 0;
        for (int i = 0; i < code.length(); i++) {
            char next = code.charAt(i);
            outside.append(depth <= 0 ? next : ' ');
            depth += next == '{' ? 1 : next == '}' ? -1 : 0;
        }
        return outside.toString();
    }
}
