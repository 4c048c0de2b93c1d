package io.github.kconfig4j.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/** A seeded random tree, and random inputs for it. A symbol uses only those made before it, but in a loop that cannot matter. */
public final class RandomTree {
    /** What a tree may use beyond bool and tristate symbols and plain choices. */
    public enum Feature {
        NUMBERS_AND_STRINGS,
        /** Tristate and optional choices. */
        CHOICE_MODES,
        /** {@code option modules} in place of {@code modules}. */
        OPTION_MODULES,
        /** Comparisons by order, and across types. */
        ODD_COMPARISONS,
        NEGATIVE_NUMBERS,
        IMPLY,
        /** Defaults and bounds that are other symbols. */
        SYMBOLIC_VALUES
    }

    /** What only some dialects read. */
    public enum Quirk {
        /** Dependencies on later symbols that {@code X || !X} makes idle. */
        TAUTOLOGY_LOOPS,
        /** The same with a y or n. */
        CONSTANT_LOOPS,
        /** The same after {@code depends on n}, and in a bare second definition of a symbol without dependencies. */
        DEAD_LINE_LOOPS,
        /** A choice in two parts, one of which takes its name from a macro. */
        MACRO_CHOICE_NAMES,
        /** The same with a name in quotes. */
        QUOTED_CHOICE_NAMES,
        /** The variables of {@link #ENVIRONMENT} in conditions. */
        VARIABLES,
        /** Symbols with {@code option env} and {@code option defconfig_list}. */
        CARRIERS,
        /** A second choice that has some of the first one's members. */
        SHARED_MEMBERS,
        CONFIGDEFAULT,
        /** {@code set} and {@code set default}. */
        SET,
        NO_TRISTATES
    }

    /** What the trees expect of the environment. */
    public static final Map<String, String> ENVIRONMENT = Map.of("TREE_YES", "y", "TREE_NO", "n", "TREE_WORD", "a");

    /** A symbol of the tree. */
    public record Option(String name, String type) {
        boolean isLogical() {
            return type.equals("bool") || type.equals("tristate");
        }
    }

    private final Random random;
    private final Set<Feature> features;
    private final Set<Quirk> quirks;
    private final int size;
    private final List<Option> options = new ArrayList<>();
    private final List<String> parts = new ArrayList<>();

    private final String[] types;
    private final String text;

    /** Makes a tree of about {@code size} symbols. */
    public RandomTree(long seed, int size, Set<Feature> features) {
        this(seed, size, features, Set.of());
    }

    public RandomTree(long seed, int size, Set<Feature> features, Set<Quirk> quirks) {
        this.quirks = quirks;
        this.features = features;
        this.size = size;
        random = new Random(new SplittableRandom(seed).nextLong());
        types = new String[size];
        Arrays.setAll(
                types,
                i -> has(Feature.NUMBERS_AND_STRINGS) && chance(30)
                        ? pick("int", "hex", "string")
                        : allowed(pick("bool", "tristate")));
        if (chance(85)) {
            parts.add("config MODULES\n\tbool \"Modules\"\n\tdefault y\n\t"
                    + (has(Feature.OPTION_MODULES) ? "option " : "") + "modules\n");
            options.add(new Option("MODULES", "bool"));
        }
        while (options.size() < size) {
            parts.add(entry(0));
        }
        if (sometimes(Quirk.CARRIERS, 40)) {
            parts.add("config LIST\n\tstring\n\toption defconfig_list\n\tdefault \"none\"\n");
        }
        // Now a symbol can come before those that it uses.
        if (chance(50)) {
            Collections.shuffle(parts, random);
        }
        text = "mainmenu \"Tree " + seed + "\"\n" + (quirks.contains(Quirk.MACRO_CHOICE_NAMES) ? "stem := NAMED\n" : "")
                + String.join("\n", parts);
    }

    public String text() {
        return text;
    }

    public List<Option> options() {
        return options;
    }

    /** Returns a configuration file with its lines in any order; some symbols are left out. */
    public String input() {
        List<String> lines = new ArrayList<>();
        int density = 20 + random.nextInt(80);
        for (Option option : options) {
            if (chance(density)) {
                String value = option.name.equals("MODULES") && chance(60) ? "y" : literal(option.type);
                lines.add(
                        value.equals("n") && chance(80)
                                ? "# CONFIG_" + option.name + " is not set\n"
                                : "CONFIG_" + option.name + "=" + value + "\n");
            }
        }
        Collections.shuffle(lines, random);
        return String.join("", lines);
    }

    /** Returns "is not set" for some symbols, of any type. */
    public String notSets() {
        return options.stream()
                .filter(unused -> chance(30))
                .map(option -> "# CONFIG_" + option.name + " is not set\n")
                .collect(Collectors.joining());
    }

    private String entry(int depth) {
        int kind = depth > 2 ? 99 : random.nextInt(100);
        int known = options.size();
        if (kind < 8) {
            return "menu \"Menu " + known + "\"\n" + maybe(30, "\tvisible if ", known)
                    + maybe(40, "\tdepends on ", known) + contents(depth) + "endmenu\n";
        } else if (kind < 16) {
            return "if " + expression(known, 1) + "\n" + contents(depth) + "endif\n";
        } else if (kind < 20) {
            return "comment \"Comment " + known + "\"\n" + maybe(60, "\tdepends on ", known);
        }
        return kind < 30 ? choice() : symbol();
    }

    private String contents(int depth) {
        StringBuilder out = new StringBuilder();
        for (int count = random.nextInt(4); count > 0 && options.size() < size; count--) {
            out.append(entry(depth + 1));
        }
        return out.toString();
    }

    private String symbol() {
        int known = options.size();
        Option option = new Option("S" + known, types[known]);
        options.add(option);
        if (sometimes(Quirk.CARRIERS, 10) && !option.type.equals("int") && !option.type.equals("hex")) {
            return "config " + option.name + "\n\t" + option.type + "\n\toption env=\"TREE_" + pick("YES", "NO")
                    + "\"\n";
        } else if (chance(12)) {
            parts.add(definition(option, known));
        }
        if (sometimes(Quirk.CONFIGDEFAULT, 30)) {
            parts.add("if " + expression(known, 1) + "\nconfigdefault " + option.name + "\n\tdefault "
                    + literal(option.type) + condition(50, known) + "\nendif\n");
        }
        if (sometimes(Quirk.DEAD_LINE_LOOPS, 15)) {
            String bare = "config " + option.name + "\n\t" + option.type + "\n";
            parts.add(bare + "if " + later(known) + "\n" + bare + "endif\n");
        }
        return definition(option, known);
    }

    /** Returns a dependency on a symbol that may well depend on the one at hand. */
    private String idleDependency(int known) {
        List<Option> bools = options.subList(0, known).stream()
                .filter(option -> option.type.equals("bool"))
                .toList();
        if (!bools.isEmpty() && sometimes(Quirk.TAUTOLOGY_LOOPS, 12)) {
            String name = bools.get(random.nextInt(bools.size())).name;
            return "\tdepends on "
                    + pick(
                            "!(" + later(known) + " && " + name + ") || " + name,
                            name + " = n || " + later(known) + " || " + name)
                    + "\n";
        } else if (sometimes(Quirk.CONSTANT_LOOPS, 8)) {
            return "\tdepends on " + later(known) + pick(" || y", " || !n") + "\n";
        }
        return sometimes(Quirk.DEAD_LINE_LOOPS, 4) ? "\tdepends on n\n\tdepends on " + later(known) + "\n" : "";
    }

    private String later(int known) {
        return "S" + (known + 1 + random.nextInt(3));
    }

    private String definition(Option option, int known) {
        boolean prompted = chance(75);
        StringBuilder out = new StringBuilder(
                (prompted && chance(10) ? "menuconfig " : "config ") + option.name + "\n\t" + option.type);
        out.append(prompted ? " \"Prompt " + option.name + '"' + condition(20, known) : "")
                .append('\n');
        out.append(maybe(45, "\tdepends on ", known))
                .append(maybe(8, "\tdepends on ", known))
                .append(idleDependency(known));
        boolean numeric = option.type.equals("int") || option.type.equals("hex");
        for (int count = numeric ? random.nextInt(3) : 0; count > 0; count--) {
            String bounds = option.type.equals("int")
                    ? pick(has(Feature.NEGATIVE_NUMBERS) ? "-5" : "1", "0", "2") + " "
                            + valueOr("int", known, pick("3", "10", "100"))
                    : pick("0", "0x2", "0x10") + " " + pick("0x10", "0xff", "20");
            out.append("\trange ").append(bounds).append(condition(40, known)).append('\n');
        }
        for (int count = random.nextInt(3); count > 0; count--) {
            String value = option.isLogical()
                    ? (chance(60) ? pick("y", "y", "m", "n") : expression(known, 1))
                    : valueOr(option.type, known, literal(option.type));
            out.append("\tdefault ").append(value).append(condition(50, known)).append('\n');
        }
        return out.append(option.isLogical() ? selects(known) : "")
                .append(chance(20) ? "\thelp\n\t  Some help.\n\n\t    config NOT_AN_ENTRY\n" : "")
                .toString();
    }

    private String selects(int known) {
        StringBuilder out = new StringBuilder();
        for (int count = random.nextInt(3); count > 0 && options.size() < size; count--) {
            int target = options.size() + random.nextInt(size - options.size());
            if (new Option("", types[target]).isLogical()) {
                out.append(has(Feature.IMPLY) && chance(35) ? "\timply S" : "\tselect S")
                        .append(target)
                        .append(condition(30, known))
                        .append('\n');
            } else if (quirks.contains(Quirk.SET)) {
                out.append(pick("\tset S", "\tset default S") + target + "=" + literal(types[target])
                        + condition(30, known) + "\n");
            }
        }
        return out.toString();
    }

    private String choice() {
        int known = options.size();
        int count = 1 + random.nextInt(4);
        String type = has(Feature.CHOICE_MODES) && chance(35) ? allowed("tristate") : "bool";
        String name = "";
        if (sometimes(Quirk.MACRO_CHOICE_NAMES, 30)) {
            name = " NAMED_" + known;
            String again = quirks.contains(Quirk.QUOTED_CHOICE_NAMES) ? "\"$(stem)_" + known + '"' : "$(stem)_" + known;
            parts.add("choice " + again + "\n\t" + type + "\n\tdefault C" + (known + random.nextInt(count))
                    + "\nendchoice\n");
        }
        StringBuilder out = new StringBuilder("choice" + name + "\n\t" + (has(Feature.CHOICE_MODES) ? type : "prompt")
                + " \"Choice " + known + '"' + condition(20, known) + "\n");
        out.append(has(Feature.CHOICE_MODES) && chance(25) ? "\toptional\n" : "")
                .append(maybe(30, "\tdepends on ", known));
        for (int defaults = random.nextInt(3); defaults > 0; defaults--) {
            out.append("\tdefault C")
                    .append(known + random.nextInt(count))
                    .append(condition(50, known))
                    .append('\n');
        }
        for (int i = 0; i < count; i++) {
            Option member = new Option("C" + options.size(), type);
            options.add(member);
            String entry = "config " + member.name + "\n\t" + type + " \"Member\"" + condition(15, known) + "\n"
                    + maybe(30, "\tdepends on ", known);
            out.append(
                    chance(10)
                            ? "if " + expression(known, 1) + "\n" + entry + "endif\n"
                            : entry + (i == count - 1 ? selects(known) : ""));
        }
        if (sometimes(Quirk.SHARED_MEMBERS, 60)) {
            parts.add(choiceSharing(options.subList(known, options.size()), known));
        }
        return out.append("endchoice\n").toString();
    }

    private String choiceSharing(List<Option> members, int known) {
        String type = members.get(0).type;
        StringBuilder out = new StringBuilder("choice\n\t" + type + " \"Again " + known + "\"\n"
                + (chance(25) ? "\toptional\n" : "") + maybe(40, "\tdepends on ", known));
        List<String> names = new ArrayList<>(List.of("OWN" + known));
        members.stream().filter(unused -> chance(70)).forEach(member -> names.add(member.name));
        Collections.shuffle(names, random);
        out.append(chance(60) ? "\tdefault " + pick(names.toArray(String[]::new)) + "\n" : "");
        names.forEach(name ->
                out.append("config " + name + "\n\t" + type + " \"Member\"\n" + maybe(20, "\tdepends on ", known)));
        return out.append("endchoice\n").toString();
    }

    private String maybe(int percent, String keyword, int known) {
        return chance(percent) ? keyword + expression(known, 2) + "\n" : "";
    }

    private String condition(int percent, int known) {
        return chance(percent) ? " if " + expression(known, 1) : "";
    }

    private String expression(int known, int depth) {
        int kind = random.nextInt(100);
        if (depth > 0 && kind < 35) {
            return "(" + expression(known, depth - 1) + pick(" && ", " || ", " || ") + expression(known, depth - 1)
                    + ")";
        } else if (sometimes(Quirk.VARIABLES, 8)) {
            return pick("\"$TREE_YES\"", "\"${TREE_NO}\"", "\"$TREE_WORD\" = \"a\"", "\"$TREE_UNSET\" = \"\"");
        } else if (known == 0 || kind > 94) {
            return pick("y", "y", "m", "n", "UNDEFINED");
        }
        Option option = options.get(random.nextInt(known));
        if (option.isLogical() && chance(75)) {
            return pick("", "", "!") + option.name;
        }
        boolean odd = has(Feature.ODD_COMPARISONS);
        // conf 6.12 mishandles BOOL != y, also where it arises from a negation, so neither is made.
        String operator = option.type.equals("bool")
                ? "="
                : odd || option.type.equals("int") || option.type.equals("hex")
                        ? pick("=", "!=", "<", "<=", ">", ">=")
                        : pick("=", "!=");
        String other = odd && chance(25)
                ? options.get(random.nextInt(known)).name
                : literal(odd && chance(20) ? pick("int", "hex", "string") : option.type);
        return option.name + " " + operator + " " + other;
    }

    private String valueOr(String type, int known, String literal) {
        List<Option> same = options.subList(0, known).stream()
                .filter(option -> option.type.equals(type))
                .toList();
        return has(Feature.SYMBOLIC_VALUES) && !same.isEmpty() && chance(30)
                ? same.get(random.nextInt(same.size())).name
                : literal;
    }

    private String literal(String type) {
        return switch (type) {
            case "bool" -> pick("y", "y", "n");
            case "tristate" -> pick("y", "m", "n");
            case "int" -> pick("0", "1", "2", "7", "16", has(Feature.NEGATIVE_NUMBERS) ? "-3" : "3", "250");
            case "hex" -> pick("0x0", "0x1", "0x10", "10", "0xFF", "0x1000");
            default -> pick("\"\"", "\"a\"", "\"b c\"", "\"16\"", "\"0x10\"", "\"y\"", "\"q\\\"\\\\\"");
        };
    }

    private String allowed(String type) {
        return quirks.contains(Quirk.NO_TRISTATES) ? "bool" : type;
    }

    private boolean sometimes(Quirk quirk, int percent) {
        return quirks.contains(quirk) && chance(percent);
    }

    private boolean has(Feature feature) {
        return features.contains(feature);
    }

    private boolean chance(int percent) {
        return random.nextInt(100) < percent;
    }

    private String pick(String... alternatives) {
        return alternatives[random.nextInt(alternatives.length)];
    }
}
