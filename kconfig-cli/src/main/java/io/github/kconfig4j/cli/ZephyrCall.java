package io.github.kconfig4j.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A call of Zephyr's kconfig.py, as its CMake makes it, in our own terms. */
final class ZephyrCall {
    private static final String BASE = "--zephyr-base";
    private static final List<String> FILES = List.of("KCONFIG", "DOT_CONFIG", "HEADER", "LIST", "INPUT...");

    final List<String> arguments = new ArrayList<>(List.of("--dialect=zephyr", "--strict"));
    final Map<String, String> variables = new HashMap<>();

    /** Whether people wrote the inputs. If not, the first is the .config of the last run. */
    final boolean handwritten;

    /** Whether the last input is there to undo a user's edits of .config. */
    final boolean undoesEdits;

    ZephyrCall(String script, Iterator<String> given) {
        if (!script.matches("(.*[/\\\\])?kconfig\\.py")) {
            throw Options.usage("--in-place-of knows only Zephyr's kconfig.py, not " + script);
        }
        List<String> files = new ArrayList<>();
        Set<String> flags = new HashSet<>();
        while (given.hasNext()) {
            String word = given.next();
            if (word.startsWith(BASE + "=") || (word.equals(BASE) && given.hasNext())) {
                variables.put("ZEPHYR_BASE", word.equals(BASE) ? given.next() : word.substring(BASE.length() + 1));
            } else if (word.startsWith("-")) {
                flags.add(word);
            } else {
                files.add(word);
            }
        }
        handwritten = flags.remove("--handwritten-input-configs");
        undoesEdits = flags.remove("--forced-input-configs") && !handwritten;
        if (!flags.isEmpty()) {
            throw Options.usage("--in-place-of does not know kconfig.py's option " + String.join(" ", flags));
        } else if (files.size() < FILES.size()) {
            throw Options.usage("kconfig.py takes " + String.join(" ", FILES) + ", but got " + files.size() + " files");
        }
        variables.put("KCONFIG_CONFIG", files.get(1));
        arguments.add("--write=autoconf-h:" + files.get(2));
        arguments.add("--write=" + InputLists.KCONFIG_FILES + ":" + files.get(3));
        arguments.add("--defconfig=" + files.get(4));
        files.subList(5, files.size()).forEach(fragment -> arguments.add("--merge=" + fragment));
        arguments.add(files.get(0));
    }
}
