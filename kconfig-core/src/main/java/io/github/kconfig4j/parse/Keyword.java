package io.github.kconfig4j.parse;

import io.github.kconfig4j.diagnostic.text.Suggestions;
import io.github.kconfig4j.model.SymbolType;
import io.github.kconfig4j.model.tree.Switch;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The words that start a statement or an attribute, and {@code if} and {@code on}. */
enum Keyword {
    MAINMENU("mainmenu"),
    CONFIG("config"),
    MENUCONFIG("menuconfig"),
    CHOICE("choice"),
    ENDCHOICE("endchoice"),
    MENU("menu"),
    ENDMENU("endmenu"),
    IF("if"),
    ENDIF("endif"),
    COMMENT("comment"),
    SOURCE("source"),
    RSOURCE("rsource", Switch.RELATIVE_SOURCE),
    OSOURCE("osource", Switch.RELATIVE_SOURCE),
    ORSOURCE("orsource", Switch.RELATIVE_SOURCE),
    GSOURCE("gsource", Switch.GSOURCE),
    GRSOURCE("grsource", Switch.GSOURCE),
    CONFIGDEFAULT("configdefault", Switch.CONFIGDEFAULT),
    MACRO("macro", Switch.DRAFT_MACROS),
    BOOL("bool", SymbolType.BOOL, null),
    BOOLEAN("boolean", SymbolType.BOOL, Switch.OPTION_ENV),
    TRISTATE("tristate", SymbolType.TRISTATE, null),
    INT("int", SymbolType.INT, null),
    HEX("hex", SymbolType.HEX, null),
    STRING("string", SymbolType.STRING, null),
    DEF_BOOL("def_bool", SymbolType.BOOL, null),
    DEF_TRISTATE("def_tristate", SymbolType.TRISTATE, null),
    DEF_INT("def_int", SymbolType.INT, Switch.TYPED_DEFAULTS),
    DEF_HEX("def_hex", SymbolType.HEX, Switch.TYPED_DEFAULTS),
    DEF_STRING("def_string", SymbolType.STRING, Switch.TYPED_DEFAULTS),
    PROMPT("prompt"),
    DEFAULT("default"),
    DEPENDS("depends"),
    ON("on"),
    SELECT("select"),
    IMPLY("imply"),
    SET("set", Switch.SET),
    WARNING("warning", Switch.WARNING_ATTRIBUTE),
    FLOAT("float"),
    RANGE("range"),
    VISIBLE("visible"),
    MODULES("modules"),
    TRANSITIONAL("transitional", Switch.TRANSITIONAL),
    OPTIONAL("optional", Switch.CHOICE_MODES),
    OPTION("option"),
    HELP("help"),
    DASHED_HELP("---help---", Switch.DASHED_HELP);

    private static final Map<String, Keyword> BY_SPELLING = bySpelling();
    private static final Keyword[][] BY_INITIAL = byInitial();

    final String spelling;
    final @Nullable SymbolType type;
    final @Nullable Switch needs;

    Keyword(String spelling) {
        this(spelling, null, null);
    }

    Keyword(String spelling, Switch needs) {
        this(spelling, null, needs);
    }

    Keyword(String spelling, @Nullable SymbolType type, @Nullable Switch needs) {
        this.spelling = spelling;
        this.type = type;
        this.needs = needs;
    }

    boolean isSource() {
        return this == SOURCE || isRelative() || isOptional();
    }

    /** Whether this kind of {@code source} starts at the folder of the file that it stands in. */
    boolean isRelative() {
        return this == RSOURCE || this == ORSOURCE || this == GRSOURCE;
    }

    /** Whether this kind of {@code source} may find no file. */
    boolean isOptional() {
        return this == OSOURCE || this == ORSOURCE || this == GSOURCE || this == GRSOURCE;
    }

    static @Nullable Keyword of(String word) {
        return BY_SPELLING.get(word);
    }

    /** Nearly every line starts with one, so this makes no string. */
    static @Nullable Keyword of(byte[] bytes, int start, int end) {
        for (Keyword keyword : BY_INITIAL[bytes[start]]) {
            int length = keyword.spelling.length();
            int same = 0;
            while (length == end - start && same < length && keyword.spelling.charAt(same) == bytes[start + same]) {
                same++;
            }
            if (same == length) {
                return keyword;
            }
        }
        return null;
    }

    private static Keyword[][] byInitial() {
        Keyword[][] table = new Keyword[Byte.MAX_VALUE + 1][0];
        for (Keyword keyword : values()) {
            Keyword[] known = table[keyword.spelling.charAt(0)];
            Keyword[] more = Arrays.copyOf(known, known.length + 1);
            more[known.length] = keyword;
            table[keyword.spelling.charAt(0)] = more;
        }
        return table;
    }

    static String didYouMean(String word) {
        return Suggestions.didYouMean(
                word,
                Arrays.stream(values())
                        .filter(keyword -> keyword != FLOAT)
                        .map(keyword -> keyword.spelling)
                        .toList());
    }

    private static Map<String, Keyword> bySpelling() {
        Map<String, Keyword> keywords = new HashMap<>();
        for (Keyword keyword : values()) {
            keywords.put(keyword.spelling, keyword);
        }
        for (String sloppy : List.of("--help--", "--help---", "---help--", "---help", "help---")) {
            keywords.put(sloppy, DASHED_HELP);
        }
        return keywords;
    }
}
