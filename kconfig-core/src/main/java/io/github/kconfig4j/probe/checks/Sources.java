package io.github.kconfig4j.probe.checks;

/** The C that the probes build. It is valid under any {@code -std}, and none of it is ever run. */
final class Sources {
    /** Leaves a line of the compiler's name and the three parts of its version. */
    static final String COMPILER = """
            #if defined __clang__
            kconfig_is Clang __clang_major__ __clang_minor__ __clang_patchlevel__
            #elif defined __GNUC__
            kconfig_is GCC __GNUC__ __GNUC_MINOR__ __GNUC_PATCHLEVEL__
            #else
            kconfig_is unknown 0 0 0
            #endif""";

    /** Precedes the digits of a size in an object file. */
    static final String SIZE_MARK = "KCONFIG_SIZE_";

    /** glibc links stubs that always fail, and lists them in a header. */
    static final String STUBS = """
            #ifndef __has_include
            #include <limits.h>
            #elif __has_include(<gnu/stubs.h>)
            #include <gnu/stubs.h>
            #endif
            """;

    static final String MISSING_FUNCTION = "char kconfig_absent(void);\nint main(void) { return kconfig_absent(); }";

    private static final int SIZE_DIGITS = 19;

    private Sources() {}

    static String header(String header) {
        // No header at all must not be a y.
        return include(header.isEmpty() ? "<>" : header) + Build.EMPTY_SOURCE;
    }

    static String function(String name) {
        if (name.equals("alloca")) {
            return "int main(void) { return __builtin_alloca(1) == 0; }";
        } else if (name.startsWith("__builtin_")) {
            // The compiler has these, not a library.
            return "#if !__has_builtin(" + name
                    + ")\n#error no such built-in function\n#endif\nint main(void) { return 0; }";
        }
        return STUBS + """
                #if defined __stub_NAME || defined __stub___NAME
                #error NAME is a stub that always fails
                #endif
                char NAME(void);
                int main(void) { return NAME(); }""".replace("NAME", name);
    }

    static String symbol(String header, String name) {
        // As a statement, "struct absent" would be a declaration.
        return name.matches("[A-Za-z_]\\w*")
                ? include(header) + "#ifndef " + name + "\nvoid kconfig_probe(void) { " + name + "; }\n#endif"
                : type(header, name);
    }

    static String type(String header, String type) {
        // sizeof alone would also take a variable.
        return include(header) + "#ifdef __GNUC__\nint kconfig_is_type = __builtin_types_compatible_p(" + type
                + ", int);\n#endif\nint kconfig_is_complete = sizeof(" + type + ") > 0;";
    }

    static String member(String header, String type, String member) {
        // sizeof would refuse a bit-field.
        return include(header) + "void kconfig_probe(" + type + " *kconfig_value) { (void) kconfig_value->" + member
                + "; }";
    }

    /** Spells the size out in the object file, so that one compile finds it. */
    static String size(String header, String type) {
        StringBuilder text = new StringBuilder(type(header, type))
                .append("\n#define KCONFIG_DIGIT(unit) (char) ('0' + sizeof(")
                .append(type)
                .append(") / unit % 10)\nchar kconfig_size[] = {");
        SIZE_MARK.chars().forEach(c -> text.append('\'').append((char) c).append("',"));
        for (int zeros = SIZE_DIGITS - 1; zeros >= 0; zeros--) {
            text.append("KCONFIG_DIGIT(1").append("0".repeat(zeros)).append("),");
        }
        return text.append("'_'};").toString();
    }

    static String sizeAtMost(String header, String type, long limit) {
        return include(header) + "typedef char kconfig_fits[sizeof(" + type + ") <= " + limit + " ? 1 : -1];";
    }

    private static String include(String headers) {
        StringBuilder lines = new StringBuilder();
        Arguments.headers(headers)
                .forEach(header -> lines.append("#include ").append(header).append('\n'));
        return lines.toString();
    }
}
