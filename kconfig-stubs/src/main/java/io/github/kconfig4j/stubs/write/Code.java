package io.github.kconfig4j.stubs.write;

import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;

/** The indented text of one stub. */
final class Code {
    private final StringBuilder text = new StringBuilder();
    private final StringBuilder tags = new StringBuilder();
    private String indent = "";

    static String modifiers(Element element, Set<Modifier> dropped) {
        return element.getModifiers().stream()
                .filter(each -> !dropped.contains(each) && each != Modifier.NATIVE && each != Modifier.STRICTFP)
                .map(each -> each + " ")
                .collect(Collectors.joining());
    }

    void line(String line) {
        text.append(indent).append(line).append('\n');
    }

    void open(String head) {
        line(head + " {");
        indent += "    ";
    }

    void close() {
        indent = indent.substring(4);
        line("}");
    }

    /** The closing brace has a line of its own, in case the body ends in a comment. */
    void block(String head, String body) {
        if (body.isEmpty()) {
            line(head + " {}");
        } else {
            open(head);
            line(body);
            close();
        }
    }

    /** Notes the text of a stub tag, which may use what the real file imports. */
    String tag(String code) {
        tags.append(code).append('\n');
        return code;
    }

    String tags() {
        return tags.toString();
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
