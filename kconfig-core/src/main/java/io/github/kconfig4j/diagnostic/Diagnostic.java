package io.github.kconfig4j.diagnostic;

import io.github.kconfig4j.diagnostic.text.Screenful;
import io.github.kconfig4j.diagnostic.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** One thing that a user should know about their input, with its place. Immutable. */
public final class Diagnostic {
    /** How much a diagnostic matters. */
    public enum Severity {
        /** No fault: text that the tree or one of its commands printed, or a note such as on a superseded assignment. */
        INFO,
        /** Work went on, perhaps not as the user meant. */
        WARNING,
        /** Work could not go on. */
        ERROR
    }

    private static final int EXCERPT_WIDTH = 160;

    private final Severity severity;
    private final String code;
    private final Location location;
    private final String message;
    private final String excerpt;
    private final List<String> notes;

    private Diagnostic(
            Severity severity, String code, Location location, String message, String excerpt, List<String> notes) {
        this.severity = severity;
        this.code = code;
        this.location = location;
        this.message = message;
        this.excerpt = excerpt;
        this.notes = notes;
    }

    /** Returns an error of the kind that {@code code} names. */
    public static Diagnostic error(String code, Location location, String message) {
        return new Diagnostic(Severity.ERROR, code, location, message, "", List.of());
    }

    /** Returns a warning of the kind that {@code code} names. */
    public static Diagnostic warning(String code, Location location, String message) {
        return new Diagnostic(Severity.WARNING, code, location, message, "", List.of());
    }

    /**
     * Cuts diagnostics so that they fill at most {@code maxLines} lines when printed: first their details, and then the last
     * ones. If anything is left out, a note with the code {@code shortened} ends the list.
     *
     * @throws IllegalArgumentException if {@code maxLines} is below 2
     */
    public static List<Diagnostic> shorten(List<Diagnostic> diagnostics, int maxLines) {
        if (maxLines < 2) {
            throw new IllegalArgumentException("a summary needs at least 2 lines");
        }
        return List.copyOf(Screenful.of(diagnostics, maxLines));
    }

    /** Returns a copy with another severity. */
    public Diagnostic withSeverity(Severity newSeverity) {
        return new Diagnostic(newSeverity, code, location, message, excerpt, notes);
    }

    /** Returns a copy that shows the faulty line, with a caret at the location's column. */
    public Diagnostic withExcerpt(String line) {
        return new Diagnostic(severity, code, location, message, line, notes);
    }

    /** Returns a copy with further lines of detail after those it has. */
    public Diagnostic withNotes(List<String> more) {
        List<String> all = new ArrayList<>(notes);
        all.addAll(more);
        return new Diagnostic(severity, code, location, message, excerpt, List.copyOf(all));
    }

    /** Returns how much this matters. */
    public Severity severity() {
        return severity;
    }

    /** Returns the stable name of this kind of diagnostic, such as {@code unmet-dependency}. */
    public String code() {
        return code;
    }

    /** Returns the place. */
    public Location location() {
        return location;
    }

    /** Returns what is wrong, without the place. */
    public String message() {
        return Text.readable(message);
    }

    /** Returns lines of detail: reasons, and the {@code source} statements and macro calls that led here. */
    public List<String> notes() {
        return notes.stream().map(Text::readable).toList();
    }

    /** Returns the text for a terminal, in the style of a compiler. Control characters are made visible. */
    @Override
    public String toString() {
        StringBuilder out = new StringBuilder();
        out.append(location)
                .append(": ")
                .append(severity.name().toLowerCase(Locale.ROOT))
                .append(": ")
                .append(message);
        if (!excerpt.isEmpty()) {
            appendExcerpt(out);
        }
        for (String note : notes) {
            out.append("\n    ").append(note.replace("\n", "\n    "));
        }
        return Text.printable(out.toString());
    }

    private void appendExcerpt(StringBuilder out) {
        int caret = Math.min(location.column() - 1, excerpt.length());
        int from = Math.max(0, caret - EXCERPT_WIDTH + 40);
        int to = Math.min(excerpt.length(), from + EXCERPT_WIDTH);
        out.append("\n    ").append(excerpt.substring(from, to).replace("\t", "    "));
        if (caret >= 0) {
            int width = excerpt.substring(from, caret).replace("\t", "    ").length();
            out.append("\n    ").append(" ".repeat(width)).append('^');
        }
    }
}
