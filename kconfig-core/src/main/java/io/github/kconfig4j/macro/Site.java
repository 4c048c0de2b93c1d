package io.github.kconfig4j.macro;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.Location;
import java.util.LinkedHashSet;
import java.util.Set;

/** The place in a Kconfig file where an expansion starts, and a record of what the expansion did. */
public abstract class Site {
    /** The commands behind the result, also those behind the variables that it used. */
    public final Set<String> commands = new LinkedHashSet<>();

    /** What may have made the result empty. */
    public final Set<String> hints = new LinkedHashSet<>();

    /** Whether the result is one value even if empty, as with the forms that Linux does not have. */
    public boolean alwaysValue;

    /** The outermost call, as written. */
    String call = "";

    int commandsRun;

    public abstract Location location();

    /** Returns an error at this place, with its line and the files that led here. */
    public abstract Diagnostic error(String code, String message);

    void hint(String text) {
        if (hints.size() < 10) {
            hints.add(text);
        }
    }
}
