package io.github.kconfig4j.probe.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The paths that are private to one run of a command or script: those named by its process id or by mktemp. */
final class Scratch implements Predicate<String> {
    private final List<String> variables = new ArrayList<>();

    Scratch(String text) {
        for (String opening : List.of("=$(mktemp", "=\"$(mktemp", "=`mktemp")) {
            for (int at = text.indexOf(opening); at >= 0; at = text.indexOf(opening, at + 1)) {
                int start = at;
                while (start > 0 && Character.isJavaIdentifierPart(text.charAt(start - 1))) {
                    start--;
                }
                variables.add("$" + text.substring(start, at));
            }
        }
    }

    @Override
    public boolean test(String path) {
        for (String variable : variables) {
            if (path.equals(variable) || path.startsWith(variable + "/") || path.startsWith(variable + ".")) {
                return !path.contains("..");
            }
        }
        return Programs.isDevice(path) || (path.contains("$$") && !path.contains(".."));
    }

    /** Returns whether the arguments of mkdir, rm or the like name nothing else. */
    boolean holdsAll(List<String> arguments) {
        for (String argument : arguments) {
            if (!argument.startsWith("-") && !test(argument)) {
                return false;
            }
        }
        return true;
    }
}
