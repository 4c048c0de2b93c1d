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
            + "|-(a[a-z]*|M|time)=|--(depend|MD|reproduce|why-extract|print-[\\w-]*=|serialize-diag)|-Xclang|-mllvm|-gen-cdb"
            + "|-f(time-trace|proc-stat-report|profile-note|[\\w-]*-(file|dir|output)|deps-target)="
            + "|-o(?!ptimize)|--out|-M(M?D|F|J))");

    private static final Pattern OF_JAVAC = Pattern.compile(
            "(?<!\\S)(@|-J|-Xplugin|-Xstdout|--?proc(?!:none)|--system|-\\S*path|-(cp|p|d|s|h)(?!\\S))");

    /** A compiler goes by many names, so any program counts as one but these, whose arguments are only text. */
    private static final Pattern TAKES_ONLY_TEXT = Pattern.compile("([\\s{(!]|(if|then|elif|else|while|until|do)\\s)*"
            + "(echo|printf|test|\\[|[ef]?grep|expr|tr|cut|true|false|for|case)\\s");

    private static final Pattern FIRST_WORD = Pattern.compile("\\S+");

    /** One simple command, without the tree's quotes. */
    private final StringBuilder text = new StringBuilder();

    /** By character: the number of the value that it comes from, or -1. */
    private final List<Integer> origins = new ArrayList<>();

    private HostileFlags() {}

    /** The parts are a C tool and its flags. */
    static @Nullable String ofTool(List<Part> parts) {
        return find(parts, OF_C_TOOLS, false);
    }

    /** The parts are any command. */
    static @Nullable String ofCommand(List<Part> parts) {
        return find(parts, OF_C_TOOLS, true);
    }

    /** The parts are javac and its options. */
    static @Nullable String ofJavac(List<Part> parts) {
        return find(parts, OF_JAVAC, false);
    }

    private static @Nullable String find(List<Part> parts, Pattern hostile, boolean severalCommands) {
        List<HostileFlags> commands = new ArrayList<>(List.of(new HostileFlags()));
        HostileFlags current = commands.get(0);
        HostileFlags aroundBackticks = null;
        char quote = 0;
        for (int i = 0; i < parts.size(); i++) {
            for (char c : parts.get(i).own.toCharArray()) {
                if (c == quote || (quote == 0 && (c == '\'' || c == '"'))) {
                    quote = c == quote ? 0 : c;
                } else if (c == '`' && quote != '\'' && aroundBackticks != null) {
                    current = aroundBackticks;
                    aroundBackticks = null;
                } else if (severalCommands && (c == '`' ? quote != '\'' : quote == 0 && current.endsAt(c))) {
                    if (c == '`') {
                        current.append("`", -1);
                        aroundBackticks = current;
                    }
                    current = new HostileFlags();
                    commands.add(current);
                } else if (c != '\\') {
                    current.append(String.valueOf(c), -1);
                }
            }
            current.append(parts.get(i).value, i);
        }
        for (HostileFlags command : commands) {
            String flag =
                    severalCommands && TAKES_ONLY_TEXT.matcher(command.text).lookingAt() ? null : command.find(hostile);
            if (flag != null) {
                return flag;
            }
        }
        return null;
    }

    private boolean endsAt(char c) {
        return "|;(\n".indexOf(c) >= 0 || (c == '&' && !text.toString().endsWith(">"));
    }

    private void append(String more, int origin) {
        text.append(more);
        while (origins.size() < text.length()) {
            origins.add(origin);
        }
    }

    private @Nullable String find(Pattern hostile) {
        Matcher program = FIRST_WORD.matcher(text);
        if (!program.find()) {
            return null;
        }
        // The value that names the program could name any, so it may as well bring any flag.
        int trusted = origins.get(program.start());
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
