package io.github.kconfig4j.lsp.feature;

import io.github.kconfig4j.lsp.project.View;
import io.github.kconfig4j.lsp.text.Document;
import io.github.kconfig4j.lsp.text.Mention;
import io.github.kconfig4j.lsp.text.PomNames;
import io.github.kconfig4j.lsp.text.PrefixedNames;
import io.github.kconfig4j.lsp.text.ValueLine;
import io.github.kconfig4j.parse.FileScan;
import io.github.kconfig4j.parse.UndefinedNames;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The places in a file of any kind that spell symbols' names. */
final class Mentions {
    private Mentions() {}

    static List<Mention> in(View view, Document file) {
        return switch (view.kindOf(file)) {
            case KCONFIG ->
                file.scan(view.analysis).names().stream()
                        .filter(word ->
                                word.role() != FileScan.Role.PERHAPS_READ || view.analysis.readsValueOf(word.text()))
                        .map(word -> new Mention(
                                word.text(), word.start(), word.start(), word.role() == FileScan.Role.DEFINITION))
                        .toList();
            case VALUES ->
                view.prefix().isEmpty()
                        ? assigned(file)
                        : PrefixedNames.in(file.text, view.prefix(), true, stem -> false);
            case POM ->
                Stream.concat(PomNames.in(file.text).stream(), inCode(view, file, pomPrefix(view)).stream())
                        .distinct()
                        .toList();
            case OTHER -> inCode(view, file, view.prefix());
        };
    }

    /** Returns the name under the cursor, if it is a symbol's. */
    static Optional<Mention> at(View view, Document file, int offset) {
        return in(view, file).stream()
                .filter(each -> each.wordStart() <= offset && offset <= endOfWord(file, each))
                .filter(each -> view.isDefined(each.name())
                        || (view.analysis.mentions(each.name()) && !UndefinedNames.isNumber(each.name(), false)))
                .findFirst();
    }

    private static int endOfWord(Document file, Mention mention) {
        int end = mention.end();
        while (end < file.text.length() && Character.isJavaIdentifierPart(file.text.charAt(end))) {
            end++;
        }
        return end;
    }

    /** Every word of a POM would count without one, and -D options have this whatever the prefix is. */
    private static String pomPrefix(View view) {
        return view.prefix().isEmpty() ? "CONFIG_" : view.prefix();
    }

    private static List<Mention> assigned(Document file) {
        return ValueLine.all(file, "")
                .map(line -> new Mention(line.name(), line.nameStart(), line.nameStart(), false))
                .toList();
    }

    private static List<Mention> inCode(View view, Document file, String prefix) {
        return PrefixedNames.in(file.text, prefix, false, stem -> !view.isDefined(stem + PrefixedNames.MODULE));
    }
}
