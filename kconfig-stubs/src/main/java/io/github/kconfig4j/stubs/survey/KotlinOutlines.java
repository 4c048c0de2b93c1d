package io.github.kconfig4j.stubs.survey;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;

/**
 * The Kotlin classes of one folder, as Java classes without members. Kotlin is compiled after the stubs are made, so
 * these are what lets javac resolve a signature that names one.
 *
 * @param byName the sources of the top-level classes, by their full names
 */
public record KotlinOutlines(Map<String, String> byName) {
    private static final Pattern TOKEN = Pattern.compile(
            "(?:\\b(inner|annotation)\\s+)?(?<!::)\\b(class|interface|object)\\s+([\\p{L}_][\\p{L}\\d_]*)\\s*|\\b(?:fun|va[lr]|init|companion)\\b|[{}()]");

    private record Outline(String head, List<Outline> nested) {
        String source() {
            return head + nested.stream().map(Outline::source).collect(Collectors.joining(" ", " { ", " }"));
        }
    }

    public static KotlinOutlines in(Path folder, Charset encoding) {
        Map<String, String> sources = new HashMap<>();
        for (Path file : SourceFiles.in(List.of(folder))) {
            if (file.toString().endsWith(".kt")) {
                String code = TextNames.codeOf(SourceFiles.text(file, encoding));
                String packageName = TextNames.packageOf(code);
                read(code)
                        .forEach((name, outline) -> sources.put(
                                packageName.isEmpty() ? name : packageName + "." + name,
                                (packageName.isEmpty() ? "" : "package " + packageName + "; ") + outline.source()));
            }
        }
        sources.keySet().removeIf(name -> !SourceVersion.isName(name));
        return new KotlinOutlines(sources);
    }

    private static Map<String, Outline> read(String code) {
        Map<String, Outline> topLevel = new HashMap<>();
        // For each open bracket, the list that takes the classes in it. That of a function's body is thrown away.
        Deque<List<Outline>> open = new ArrayDeque<>();
        Deque<List<Outline>> suspended = new ArrayDeque<>();
        List<Outline> next = new ArrayList<>();
        for (Matcher token = TOKEN.matcher(code); token.find(); ) {
            if (token.group(3) != null) {
                next = new ArrayList<>();
                Outline outline = new Outline(head(token, code, open.isEmpty()), next);
                boolean isUsable = !"annotation".equals(token.group(1)) && SourceVersion.isName(token.group(3));
                if (isUsable && open.isEmpty()) {
                    topLevel.put(token.group(3), outline);
                } else if (isUsable) {
                    open.element().add(outline);
                }
            } else if (token.group().equals("{") || token.group().equals("(")) {
                boolean isBody = token.group().equals("{");
                open.push(isBody ? next : new ArrayList<>());
                suspended.push(isBody ? new ArrayList<>() : next);
                next = new ArrayList<>();
            } else if ((token.group().equals("}") || token.group().equals(")")) && !open.isEmpty()) {
                open.pop();
                next = suspended.pop();
            } else {
                next = new ArrayList<>();
            }
        }
        return topLevel;
    }

    private static String head(Matcher token, String code, boolean isTopLevel) {
        StringJoiner parameters = new StringJoiner(", ", "<", ">").setEmptyValue("");
        int depth = 0;
        for (int i = token.end();
                i < code.length() && (depth > 0 || (i == token.end() && code.charAt(i) == '<'));
                i++) {
            char next = code.charAt(i);
            depth +=
                    next == '<' || next == '(' ? 1 : next == ')' || (next == '>' && code.charAt(i - 1) != '-') ? -1 : 0;
            if (i == token.end() || (next == ',' && depth == 1)) {
                parameters.add("T" + i);
            }
        }
        return (isTopLevel || token.group(1) != null ? "public " : "public static ")
                + (token.group(2).equals("interface") ? "interface " : "class ")
                + token.group(3)
                + parameters;
    }
}
