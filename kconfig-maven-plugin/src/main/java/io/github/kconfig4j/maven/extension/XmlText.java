package io.github.kconfig4j.maven.extension;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.maven.feature.ChosenFeature;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.codehaus.plexus.util.xml.XmlStreamReader;
import org.codehaus.plexus.util.xml.pull.EntityReplacementMap;
import org.codehaus.plexus.util.xml.pull.MXParser;
import org.codehaus.plexus.util.xml.pull.XmlPullParser;
import org.codehaus.plexus.util.xml.pull.XmlPullParserException;
import org.jspecify.annotations.Nullable;

/**
 * An element of a POM that Maven has read. What is not changed is written as it was, comments and entities included. The JDK's
 * parser refuses POMs that Maven reads, and Maven's own does not give the text back, so this finds the tags itself.
 */
final class XmlText {
    private static final Pattern DECLARATION = Pattern.compile("\\A[\\s\\uFEFF]*(<\\?xml\\s[^>]*>\\R?)?");

    /** Text, a comment, CDATA, an instruction, a document type, or a tag. */
    private static final Pattern TOKEN =
            Pattern.compile("(?s)[^<]++|<!--.*?-->|<!\\[CDATA\\[.*?]]>|<\\?.*?\\?>|<!DOCTYPE[^\\[>]*+(?:\\[.*?]\\s*)?>"
                    + "|</?(?<name>[^\\s/>]++)(?:[^\"'>]++|\"[^\"]*+\"|'[^']*+')*+>");

    private final String name;

    /** Elements, and the strings between them. */
    private final List<Object> content = new ArrayList<>();

    private final @Nullable XmlText parent;
    private String start;
    private String end = "";

    private XmlText(@Nullable XmlText parent, String name, String start) {
        this.parent = parent;
        this.name = name;
        this.start = start;
    }

    /** Returns the document, whose one element is the project. */
    static XmlText read(Path file) {
        try (XmlStreamReader bytes = new XmlStreamReader(new ByteArrayInputStream(Files.readAllBytes(file)))) {
            StringWriter all = new StringWriter();
            bytes.transferTo(all);
            return parse(DECLARATION.matcher(all.toString()).replaceFirst(""));
        } catch (IOException e) {
            throw ChosenFeature.fault(Location.of(file.toString()), "cannot read this POM: " + e.getMessage());
        }
    }

    private static XmlText parse(String source) throws IOException {
        XmlText open = new XmlText(null, "", "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        Matcher token = TOKEN.matcher(source);
        for (int at = 0; at < source.length(); at = token.end()) {
            if (!token.region(at, source.length()).lookingAt()) {
                throw new IOException("a tag does not end");
            } else if (token.group("name") == null) {
                open.content.add(token.group());
            } else if (token.group().endsWith("/>")) {
                open.add(token.group("name"), token.group());
            } else if (!token.group().startsWith("</")) {
                open = open.add(token.group("name"), token.group());
            } else if (open.parent != null && open.name.equals(token.group("name"))) {
                open.end = token.group();
                open = open.parent;
            } else {
                throw new IOException(token.group() + " ends no element");
            }
        }
        if (open.parent != null || open.below("*").isEmpty()) {
            throw new IOException("it has no whole <project>");
        }
        return open;
    }

    private XmlText add(String childName, String startTag) {
        XmlText child = new XmlText(this, childName, startTag);
        content.add(child);
        return child;
    }

    /** Returns the elements that a path of names leads to. {@code *} stands for any name. */
    List<XmlText> below(String path) {
        List<XmlText> level = List.of(this);
        for (String step : path.split("/", -1)) {
            List<XmlText> next = new ArrayList<>();
            for (XmlText element : level) {
                for (Object each : element.content) {
                    if (each instanceof XmlText child && (step.equals("*") || child.name.equals(step))) {
                        next.add(child);
                    }
                }
            }
            level = next;
        }
        return level;
    }

    /** Returns the text of a child as Maven reads it, or "". */
    String text(String child) {
        List<XmlText> found = below(child);
        if (found.isEmpty()) {
            return "";
        }
        try {
            XmlPullParser parser = new MXParser(EntityReplacementMap.defaultEntityReplacementMap);
            parser.setInput(new StringReader(found.get(0).toString()));
            parser.nextTag();
            return parser.nextText().strip();
        } catch (IOException | XmlPullParserException notText) {
            return "";
        }
    }

    /** Adds an element at the end, and returns it. */
    XmlText append(String childName, String value) {
        if (start.endsWith("/>")) {
            start = start.substring(0, start.length() - 2) + ">";
            end = "</" + name + ">";
        }
        XmlText child = add(childName, "<" + childName + ">");
        child.content.add(value.replace("&", "&amp;").replace("<", "&lt;"));
        child.end = "</" + childName + ">";
        return child;
    }

    /** Takes it out of its parent, with its indentation. */
    void remove() {
        List<Object> siblings = requireNonNull(parent).content;
        int index = siblings.indexOf(this);
        siblings.remove(index);
        if (index > 0 && siblings.get(index - 1) instanceof String before && before.isBlank()) {
            siblings.remove(index - 1);
        }
    }

    @Override
    public String toString() {
        return content.stream().map(Object::toString).collect(Collectors.joining("", start, end));
    }
}
