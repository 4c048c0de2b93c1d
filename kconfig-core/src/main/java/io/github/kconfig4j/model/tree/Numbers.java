package io.github.kconfig4j.model.tree;

import io.github.kconfig4j.diagnostic.text.Text;
import io.github.kconfig4j.model.SymbolType;
import java.util.Arrays;
import java.util.OptionalLong;

/** Reads numbers as the language does: int is signed and hex is unsigned, both in 64 bits. */
public final class Numbers {
    private Numbers() {}

    public static int radix(SymbolType type) {
        return type == SymbolType.HEX ? 16 : 10;
    }

    /** Reads a whole value of an int or hex symbol. Empty if it is no number or does not fit. */
    public static OptionalLong parse(String text, SymbolType type) {
        return parse(text, radix(type), type == SymbolType.HEX);
    }

    /** Reads all of {@code text}. Radix 0 stands for C's rule: 0x is hex and a leading 0 is octal. */
    public static OptionalLong parse(String text, int radix, boolean unsigned) {
        return scan(text, radix, unsigned, true);
    }

    /** Reads as much of {@code text} as is a number: 0 if none is, and the nearest limit if it does not fit. */
    public static long parsePrefix(String text, SymbolType type) {
        return scan(text, radix(type), type == SymbolType.HEX, false).orElse(0);
    }

    public static int compare(long a, long b, SymbolType type) {
        return type == SymbolType.HEX ? Long.compareUnsigned(a, b) : Long.compare(a, b);
    }

    /** Orders two operands: as numbers if both read as one and they are not both strings, else by their bytes. */
    public static int compare(String left, SymbolType leftType, String right, SymbolType rightType) {
        if (leftType != SymbolType.STRING || rightType != SymbolType.STRING) {
            OptionalLong a = operand(left, leftType);
            OptionalLong b = a.isPresent() ? operand(right, rightType) : a;
            if (b.isPresent()) {
                return compare(a.getAsLong(), b.getAsLong(), leftType == SymbolType.HEX ? leftType : rightType);
            }
        }
        return Arrays.compareUnsigned(Text.encode(left), Text.encode(right));
    }

    private static OptionalLong operand(String text, SymbolType type) {
        if (type.isLogical()) {
            return OptionalLong.of("nmy".indexOf(text));
        }
        return type.isNumeric() ? parse(text, type) : parse(text, 0, false);
    }

    public static String format(long value, SymbolType type) {
        return type == SymbolType.HEX ? "0x" + Long.toHexString(value) : Long.toString(value);
    }

    /** Whether a user may write this for an int or hex symbol. A leading zero is refused: C would read it as octal. */
    public static boolean isWellFormed(String text, SymbolType type) {
        int start = type == SymbolType.HEX ? (hasHexPrefix(text, 0) ? 2 : 0) : (text.startsWith("-") ? 1 : 0);
        if (start == text.length()
                || (type == SymbolType.INT && text.charAt(start) == '0' && text.length() > start + 1)) {
            return false;
        }
        return digitsEnd(text, start, radix(type)) == text.length();
    }

    public static boolean hasHexPrefix(String text, int at) {
        return text.startsWith("0x", at) || text.startsWith("0X", at);
    }

    private static OptionalLong scan(String text, int radix, boolean unsigned, boolean whole) {
        int start = 0;
        while (start < text.length() && (text.charAt(start) == ' ' || text.charAt(start) == '\t')) {
            start++;
        }
        boolean negative = text.startsWith("-", start);
        if (negative || text.startsWith("+", start)) {
            start++;
        }
        int base = radix == 0 ? (text.startsWith("0", start) ? 8 : 10) : radix;
        if (radix != 10 && hasHexPrefix(text, start) && digitsEnd(text, start + 2, 16) > start + 2) {
            start += 2;
            base = 16;
        }
        int end = digitsEnd(text, start, base);
        if (end == start || (whole && end < text.length())) {
            return OptionalLong.empty();
        }
        try {
            long magnitude = Long.parseUnsignedLong(text, start, end, base);
            if (unsigned || magnitude >= 0 || (negative && magnitude == Long.MIN_VALUE)) {
                return OptionalLong.of(negative ? -magnitude : magnitude);
            }
        } catch (NumberFormatException tooLarge) {
            // Handled below, like a magnitude that only the sign bit overflows.
        }
        return whole
                ? OptionalLong.empty()
                : OptionalLong.of(unsigned ? -1 : negative ? Long.MIN_VALUE : Long.MAX_VALUE);
    }

    private static int digitsEnd(String text, int from, int radix) {
        int end = from;
        while (end < text.length() && text.charAt(end) < 128 && Character.digit(text.charAt(end), radix) >= 0) {
            end++;
        }
        return end;
    }
}
