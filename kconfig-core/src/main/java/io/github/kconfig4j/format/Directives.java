package io.github.kconfig4j.format;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.diagnostic.text.Text;
import java.util.List;
import java.util.regex.Pattern;

/** Finds the lines of a U-Boot defconfig that are meant for the C preprocessor, and only look like comments. */
final class Directives {
    private static final Pattern DIRECTIVE =
            Pattern.compile("\\s*#(\\s*include\\s*[<\"]|(include|define|undef|if|ifdef|ifndef)\\b)");

    private Directives() {}

    /** Going on would give another board's configuration. */
    static void refuse(String line, Location place) {
        if (DIRECTIVE.matcher(line).lookingAt()) {
            throw new KconfigException(Diagnostic.error(
                            "preprocessor",
                            place,
                            "'" + Text.abbreviate(line.strip(), 80)
                                    + "' needs the C preprocessor, which U-Boot's Makefile runs on a defconfig first")
                    .withNotes(List.of(
                            "from U-Boot's folder, run this and read its output instead:",
                            "cpp -nostdinc -P -I . -undef -x assembler-with-cpp " + place.file()
                                    + " | sed 's/^[[:space:]]*//'")));
        }
    }
}
