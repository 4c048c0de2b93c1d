package io.github.kconfig4j.menuconfig;

import java.util.ArrayList;
import java.util.List;
import org.jline.utils.WCWidth;

/** Fits text to a terminal's columns. No control character gets through. */
final class Cells {
    private Cells() {}

    static String clean(String text) {
        StringBuilder out = new StringBuilder();
        text.replace("\t", "    ")
                .codePoints()
                .forEach(c -> out.appendCodePoint(
                        Character.isISOControl(c) || Character.getType(c) == Character.FORMAT || WCWidth.wcwidth(c) < 0
                                ? '?'
                                : c));
        return out.toString();
    }

    /** Puts a question mark in each column that is not ASCII. */
    static String ascii(String clean) {
        StringBuilder out = new StringBuilder();
        clean.codePoints().forEach(c -> out.append(c < 128 ? Character.toString(c) : "?".repeat(WCWidth.wcwidth(c))));
        return out.toString();
    }

    static int width(String clean) {
        return clean.codePoints().map(WCWidth::wcwidth).sum();
    }

    /** Cuts or pads to exactly {@code columns}. */
    static String fit(String text, int columns) {
        String clean = clean(text.substring(0, Math.min(text.length(), 4 * columns + 8)));
        String cut = width(clean) <= columns
                ? clean
                : columns < 4 ? "" : clean.substring(0, fitting(clean, 0, columns - 3)) + "...";
        return cut + " ".repeat(Math.max(0, columns - width(cut)));
    }

    /** Breaks lines at blanks, keeping each line's indentation, and stops after {@code limit} lines. */
    static List<String> wrap(List<String> lines, int columns, int limit) {
        List<String> wrapped = new ArrayList<>();
        for (int i = 0; i < lines.size() && wrapped.size() < limit; i++) {
            String text = clean(lines.get(i));
            String indent = " "
                    .repeat(Math.min(
                            columns / 2, text.length() - text.stripLeading().length()));
            int start = text.length() - text.stripLeading().length();
            do {
                int end = fitting(text, start, Math.max(2, columns - indent.length()));
                int blank = end == text.length() ? -1 : text.lastIndexOf(' ', end);
                wrapped.add(indent + text.substring(start, blank > start ? blank : end));
                start = blank > start ? blank + 1 : end;
            } while (start < text.length() && wrapped.size() < limit);
        }
        return wrapped;
    }

    /** Joins the lines of each plain paragraph, so that text written for 80 columns wraps well in fewer. */
    static List<String> paragraphs(List<String> lines) {
        List<String> joined = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            if (i > 0
                    && lines.get(i - 1).length() > 40
                    && !lines.get(i - 1).startsWith(" ")
                    && !line.isEmpty()
                    && " -*".indexOf(line.charAt(0)) < 0) {
                joined.set(joined.size() - 1, joined.get(joined.size() - 1) + " " + line);
            } else {
                joined.add(line);
            }
        }
        return joined;
    }

    /** Returns the end of the longest run from {@code start} that fits. */
    private static int fitting(String clean, int start, int columns) {
        int end = start;
        for (int used = 0; end < clean.length() && (used += WCWidth.wcwidth(clean.codePointAt(end))) <= columns; ) {
            end = clean.offsetByCodePoints(end, 1);
        }
        return end;
    }
}
