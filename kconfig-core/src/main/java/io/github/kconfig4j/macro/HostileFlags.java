package io.github.kconfig4j.macro;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the flags by which a value could run a command with no help from the shell: those that make a tool start a
 * program, load code, read more flags or write a file. The tree's own text may hold any.
 */
final class HostileFlags {
    /** The tree's text, and the value that follows it. */
    record Part(String own, String value) {}

    /**
     * GCC takes a bar among its helpers' arguments for a pipe, and reads --NAME as -fNAME. The linker takes any start of a
     * long option.
     */
    private static final Pattern OF_C_TOOLS = Pattern.compile("(?<!\\S)(-\\S*)?\\|(?![^\\s,])|(?<![^\\s,=])(@"
            + "|-B(?!(static|dynamic|symbolic(-functions)?)(?![^\\s,]))"
            + "|--?specs?(?!=[\\w-]+\\.specs(?!\\S))(?![\\w-])"
            + "|--?[fi]?(wrapper|plug|pass-plug|load|module-mapper|use-ld=\\S*[/\\\\]|thinlto-distrib|dump-\\S*=|opt-info\\S*=)"
            + "|--?(config|pref|ld-path|gcc-toolchain|gcc-install|ccc-|error-hand|aux-info|dumpdir|dumpbase|dependency-f|Map)"
            + "|-o(?!ptimize)|--out|-M(M?D|F|J))");

    private static final Pattern OF_JAVAC = Pattern.compile(
            "(?<!\\S)(@|-J|-Xplugin|-Xstdout|--?proc(?!:none)|--system|-\\S*path|-(cp|p|d|s|h)(?!\\S))");

    private static final Pattern C_TOOL = Pattern.compile(
            "(?<![^\\s(])(\\$\\{?(CC|CXX|LD|AS)\\}?|(\\S*[/-])?(g?cc|clang|(c|g|clang)\\+\\+|ld|as)([-.][\\w.]+)?)(?!\\S)");

    private static final Pattern FIRST_WORD = Pattern.compile("\\S+");

    /** One simple command, without the tree's quotes. */
    private final StringBuilder text = new StringBuilder();

    /** By character: the number of the value that it comes from, or -1. */
    private final List<Integer> origins = new ArrayList<>();

    private HostileFlags() {}

    /** The parts are a C tool and its flags. */
    static @Nullable String ofTool(List<Part> parts) {
        return find(parts, FIRST_WORD, OF_C_TOOLS, false);
    }

    /** The parts are any command. Only what follows the name of a C tool counts. */
    static @Nullable String ofCommand(List<Part> parts) {
        return find(parts, C_TOOL, OF_C_TOOLS, true);
    }

    /** The parts are javac and its options. */
    static @Nullable String ofJavac(List<Part> parts) {
        return find(parts, FIRST_WORD, OF_JAVAC, false);
    }

    private static @Nullable String find(List<Part> parts, Pattern tool, Pattern hostile, boolean severalCommands) {
        List<HostileFlags> commands = new ArrayList<>(List.of(new HostileFlags()));
        char quote = 0;
        for (int i = 0; i < parts.size(); i++) {
            for (char c : parts.get(i).own.toCharArray()) {
                if (c == quote || (quote == 0 && (c == '\'' || c == '"'))) {
                    quote = c == quote ? 0 : c;
                } else if (severalCommands && quote == 0 && (c == '|' || c == ';')) {
                    commands.add(new HostileFlags());
                } else if (c != '\\') {
                    commands.get(commands.size() - 1).append(String.valueOf(c), -1);
                }
            }
            commands.get(commands.size() - 1).append(parts.get(i).value, i);
        }
        for (HostileFlags command : commands) {
            String flag = command.find(tool, hostile);
            if (flag != null) {
                return flag;
            }
        }
        return null;
    }

    private void append(String more, int origin) {
        text.append(more);
        while (origins.size() < text.length()) {
            origins.add(origin);
        }
    }

    private @Nullable String find(Pattern tool, Pattern hostile) {
        Matcher program = tool.matcher(text);
        if (!program.find()) {
            return null;
        }
        // The value that names the program could name any, so it may as well bring any flag.
        boolean leads = text.substring(0, program.start()).isBlank();
        int trusted = leads ? origins.get(program.start()) : -1;
        for (Matcher flag = hostile.matcher(text); flag.find(); ) {
            if (flag.start() > program.start()
                    && origins.subList(flag.start(), flag.end()).stream()
                            .anyMatch(origin -> origin >= 0 && origin != trusted)) {
                return text.substring(flag.start()).split("\\s", 2)[0];
            }
        }
        return null;
    }
}
