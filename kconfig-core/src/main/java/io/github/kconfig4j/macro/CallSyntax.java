package io.github.kconfig4j.macro;

import java.util.ArrayList;
import java.util.List;

/** Takes the text of calls apart. */
final class CallSyntax {
    private CallSyntax() {}

    /** Returns the index of the parenthesis that closes the call whose text starts at {@code from}, or -1. */
    static int closing(String text, int from) {
        int depth = 0;
        for (int i = from; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '(') {
                depth++;
            } else if (c == ')' && depth-- == 0) {
                return i;
            }
        }
        return -1;
    }

    /** Splits at the commas outside parentheses, into at most {@code limit} parts. */
    static List<String> split(String text, int limit) {
        List<String> parts = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i < text.length() && parts.size() + 1 < limit; i++) {
            char c = text.charAt(i);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (c == ',' && depth == 0) {
                parts.add(text.substring(start, i));
                start = i + 1;
            }
        }
        parts.add(text.substring(start));
        return parts;
    }

    /** Returns the length of the name if this is a call with a space, such as {@code name a, b}; else 0. */
    static int spacedNameLength(String call) {
        int length = 0;
        while (length < call.length()
                && (Character.isLetterOrDigit(call.charAt(length)) || "_-".indexOf(call.charAt(length)) >= 0)) {
            length++;
        }
        return length < call.length() && (call.charAt(length) == ' ' || call.charAt(length) == '\t') ? length : 0;
    }

    /** Returns the number if this is a reference to an argument, such as the {@code 2} of {@code $(2)}; else 0. */
    static int argumentNumber(String call) {
        int number = 0;
        for (int i = 0; i < call.length(); i++) {
            char c = call.charAt(i);
            if (c < '0' || c > '9' || i > 3) {
                return 0;
            }
            number = number * 10 + c - '0';
        }
        return number;
    }

    /** Returns the highest argument that a function's body uses. */
    static int arity(String body) {
        int highest = 0;
        for (int at = body.indexOf("$("); at >= 0; at = body.indexOf("$(", at + 2)) {
            String start = body.substring(at + 2, Math.min(body.length(), at + 7));
            highest = Math.max(highest, argumentNumber(start.substring(0, Math.max(0, start.indexOf(')')))));
        }
        return highest;
    }
}
