package io.github.kconfig4j.menuconfig;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** What the user's locale says of the terminal. */
final class TerminalLocale {
    private TerminalLocale() {}

    static boolean isUtf8() {
        Map<String, String> variables = new HashMap<>(System.getenv());
        // The command line's launcher changes LC_ALL for the JVM's sake, and notes here what it was.
        variables.compute("LC_ALL", (name, value) -> System.getProperty("kconfig.callerLocale", value));
        return System.getProperty("os.name").startsWith("Windows") || isUtf8(variables);
    }

    static boolean isUtf8(Map<String, String> variables) {
        return Stream.of("LC_ALL", "LC_CTYPE", "LANG")
                .map(name -> variables.getOrDefault(name, ""))
                .filter(locale -> !locale.isEmpty())
                .findFirst()
                .orElse("C")
                .matches("(?i).*utf-?8.*");
    }
}
