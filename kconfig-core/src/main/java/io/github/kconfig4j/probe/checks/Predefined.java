package io.github.kconfig4j.probe.checks;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The predefined probes that start a tool, with what each takes. */
public enum Predefined {
    CC_OPTION(Parameter.FLAGS),
    CXX_OPTION(Parameter.FLAGS),
    CC_LINK_OPTION(Parameter.FLAGS),
    LD_OPTION(Parameter.FLAGS),
    AS_INSTR(Parameter.ASSEMBLY),
    CC_HAS_HEADER(Parameter.HEADER),
    CC_HAS_FUNCTION(Parameter.NAME, Parameter.FLAGS),
    CC_HAS_SYMBOL(Parameter.HEADER, Parameter.NAME),
    CC_HAS_TYPE(Parameter.HEADER, Parameter.TYPE),
    CC_HAS_MEMBER(Parameter.HEADER, Parameter.TYPE, Parameter.MEMBER),
    CC_SIZEOF(Parameter.HEADER, Parameter.TYPE),
    CC_COMPILES(Parameter.CODE),
    CC_LINKS(Parameter.CODE),
    CXX_COMPILES(Parameter.CODE),
    CC_NAME,
    CC_VERSION,
    PKG_CONFIG(Parameter.NAME),
    PKG_CFLAGS(Parameter.NAME),
    PKG_LIBS(Parameter.NAME);

    /** What an argument is. Only flags are text for the shell. */
    public enum Parameter {
        FLAGS,
        HEADER,
        NAME,
        TYPE,
        MEMBER,
        CODE,
        ASSEMBLY;

        /** Resolves the escapes in a tree's own text. */
        public String unescape(String text) {
            if (this != CODE && this != ASSEMBLY) {
                return text;
            }
            // C needs its other backslashes. Text written for Linux's as-instr escapes its dollar signs.
            List<String> escapes = this == CODE
                    ? List.of("\\\\n", "\\n", "\\n", "\n")
                    : List.of("\\\\", "\\", "\\n", "\n", "\\t", "\t", "\\$", "$");
            StringBuilder out = new StringBuilder();
            for (int at = 0; at < text.length(); ) {
                int match = 0;
                while (match < escapes.size() && !text.startsWith(escapes.get(match), at)) {
                    match += 2;
                }
                out.append(match < escapes.size() ? escapes.get(match + 1) : text.substring(at, at + 1));
                at += match < escapes.size() ? escapes.get(match).length() : 1;
            }
            return out.toString();
        }
    }

    public final String macroName = name().toLowerCase(Locale.ROOT).replace('_', '-');

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    public final List<Parameter> parameters;

    Predefined(Parameter... parameters) {
        this.parameters = List.of(parameters);
    }

    public static @Nullable Predefined named(String macroName) {
        for (Predefined probe : values()) {
            if (probe.macroName.equals(macroName)) {
                return probe;
            }
        }
        return null;
    }

    /** Returns the variable that names its tool. */
    public String tool() {
        return macroName.startsWith("pkg-")
                ? "PKG_CONFIG"
                : macroName.startsWith("cxx-") ? "CXX" : this == LD_OPTION ? "LD" : "CC";
    }

    /** Returns the variable that holds that tool's flags. */
    public @Nullable String flags() {
        return tool().equals("CXX") ? "CXXFLAGS" : tool().equals("CC") && !parameters.isEmpty() ? "CFLAGS" : null;
    }

    /** Returns whether the bare name is an error. The others came after 0.1.0, where a tree could use them as variables. */
    public boolean isReserved() {
        return switch (this) {
            case CC_OPTION, CXX_OPTION, LD_OPTION, AS_INSTR, CC_HAS_HEADER, CC_HAS_FUNCTION, CC_NAME, CC_VERSION ->
                true;
            default -> false;
        };
    }

    public boolean alwaysLinks() {
        return this == CC_LINK_OPTION || this == CC_HAS_FUNCTION || this == CC_LINKS;
    }

    public boolean linksForSomeFlags() {
        return this == CC_OPTION || this == CXX_OPTION;
    }

    /** Returns whether its answer is its output, and not y or n. */
    public boolean prints() {
        return parameters.isEmpty() || this == CC_SIZEOF || this == PKG_CFLAGS || this == PKG_LIBS;
    }
}
