package io.github.kconfig4j.probe.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A tree's own command that is a probe: one line of tools, declared scripts and filters that names no file. */
final class Pipeline {
    /** Linux's {@code cc-option} builds in a folder of its own, in one of these ways. */
    private static final List<String> PRIVATE_FOLDER =
            List.of("trap \"rm -rf .tmp_$$\" EXIT; mkdir .tmp_$$;", "mkdir .tmp_$$; trap \"rm -rf .tmp_$$\" EXIT;");

    private static final String PRIVATE_OUTPUT = "-o .tmp_$$/tmp.o";
    private static final Pattern WRITES_NOTHING =
            Pattern.compile("-E|-fsyntax-only|--version|--help.*|-V|-dump(full)?version|-dumpmachine|--?print-.*");
    private static final Pattern WRITES_BESIDE = Pattern.compile(
            "-M(M?D|F.*)|-Wp,-M.*|--?save-temps.*|-f(dump-|opt-info|callgraph|time-trace|save-opt|stack-usage|test-cov).*|-gsplit-dwarf|--coverage|-o.+|--output.*");
    private static final Pattern PLAIN_SED =
            Pattern.compile("\\d*[pq]|s([/|,:@])((?!\\1)[^\\\\]|\\\\.){0,200}\\1((?!\\1)[^\\\\]|\\\\.){0,200}\\1[gp]*");

    final Set<Tool> tools = new LinkedHashSet<>();

    /** The programs that a script is handed, such as {@code nm}. */
    final List<Path> programs = new ArrayList<>();

    boolean runsScript;
    boolean links;

    /** More than the toolchain only if a script is handed a file, or a flag may link a library. */
    Reach reach = Reach.TOOLCHAIN;

    private final Map<List<String>, Tool> known;
    private final Surroundings surroundings;
    private boolean hasPrivateFolder;

    private Pipeline(Map<List<String>, Tool> known, Surroundings surroundings) {
        this.known = known;
        this.surroundings = surroundings;
    }

    /** Returns null for any other command. {@code known} holds the tools by their words. */
    static @Nullable Pipeline of(
            String command, Map<String, String> variables, Map<List<String>, Tool> known, Surroundings surroundings) {
        Pipeline pipeline = new Pipeline(known, surroundings);
        String text = command;
        for (String opening : PRIVATE_FOLDER) {
            if (text.contains(opening) && text.contains(PRIVATE_OUTPUT)) {
                pipeline.hasPrivateFolder = true;
                text = text.replace(opening, "").replace(PRIVATE_OUTPUT, "-o /dev/null");
            }
        }
        List<List<String>> commands = ShellLine.commands(text, variables);
        if (commands == null) {
            return null;
        }
        for (List<String> words : commands) {
            if (!pipeline.accept(words)) {
                return null;
            }
        }
        return pipeline.runsScript || !pipeline.tools.isEmpty() ? pipeline : null;
    }

    private boolean accept(List<String> all) {
        int first = all.get(0).equals("env") ? 1 : 0;
        boolean setsOnlyLocale = true;
        for (; first < all.size() && isSetting(all.get(first)); first++) {
            setsOnlyLocale &= all.get(first).startsWith("LC_") || all.get(first).startsWith("LANG=");
        }
        List<String> words = all.subList(first, all.size());
        if (words.isEmpty()) {
            return false;
        }
        int script =
                words.size() > 1 && (words.get(0).equals("sh") || words.get(0).equals("bash")) ? 1 : 0;
        if ((script == 1 || words.get(0).contains("/")) && surroundings.isDeclared(words.get(script))) {
            runsScript = true;
            for (String setting : all.subList(0, first)) {
                reach = reach.or(setting.startsWith("PATH=") ? Reach.FOLDER : Reach.TOOLCHAIN);
                handOver(List.of(setting.substring(setting.indexOf('=') + 1).split(" ", -1)));
            }
            handOver(words.subList(script + 1, words.size()));
            return true;
        }
        List<String> tool = toolAt(words);
        return setsOnlyLocale
                && (tool.isEmpty()
                        ? isFilter(words.get(0), words.subList(1, words.size()))
                        : asksOnly(tool, words.subList(tool.size(), words.size())));
    }

    private static boolean isSetting(String word) {
        int end = ShellLine.endOfName(word, 0);
        return end > 0 && word.startsWith("=", end);
    }

    /** Notes the longest tool that the words begin with, and returns its words. */
    private List<String> toolAt(List<String> words) {
        for (int length = words.size(); length > 0; length--) {
            Tool tool = known.get(words.subList(0, length));
            if (tool != null) {
                tools.add(tool);
                return words.subList(0, length);
            }
        }
        return List.of();
    }

    private void handOver(List<String> words) {
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            int tool = toolAt(words.subList(i, words.size())).size();
            if (tool > 0) {
                i += tool - 1;
            } else if (word.startsWith("-")) {
                reach = reach.or(Reach.ofFlags(List.of(word)));
            } else if (!word.isEmpty()) {
                Path file = surroundings.resolve(word);
                reach = reach.or(file != null && Files.exists(file) ? Reach.FOLDER : Reach.TOOLCHAIN);
                programs.addAll(surroundings.programs(word));
            }
        }
    }

    private boolean asksOnly(List<String> tool, List<String> arguments) {
        List<String> flags = new ArrayList<>(arguments);
        int output = flags.indexOf("-o");
        boolean discards = output >= 0
                && output + 1 < flags.size()
                && (flags.get(output + 1).equals("/dev/null")
                        || flags.get(output + 1).equals("-"));
        if (discards) {
            flags.subList(output, output + 2).clear();
        }
        // With no input, as in "ld -v", there is no output.
        boolean informs = flags.contains("-v") && !flags.contains("-") && !flags.contains("/dev/null");
        for (String flag : flags) {
            informs |= WRITES_NOTHING.matcher(flag).matches();
            if (flag.equals("-o")
                    || (!hasPrivateFolder && WRITES_BESIDE.matcher(flag).matches())) {
                return false;
            }
        }
        if (!informs && Collections.disjoint(flags, List.of("-c", "-S"))) {
            links = true;
            reach = reach.or(Reach.ofLinking(flags));
        }
        return (discards || informs) && Reach.ofFlags(flags) == Reach.TOOLCHAIN && Surroundings.asksOnlyToolchain(tool);
    }

    /** A filter reads its standard input alone, and writes only its standard output. */
    private static boolean isFilter(String program, List<String> arguments) {
        List<String> operands = new ArrayList<>();
        StringBuilder letters = new StringBuilder();
        for (String argument : arguments) {
            if (argument.startsWith("-") && argument.length() > 1 && letters.indexOf("-") < 0) {
                letters.append(argument, 1, argument.length());
            } else {
                operands.add(argument);
            }
        }
        return switch (program) {
            case "echo", "printf" -> Reach.ofSource(String.join(" ", arguments)) == Reach.TOOLCHAIN;
            case "true", "false", "tr" -> true;
            case "cat", "wc" -> operands.isEmpty() && letters.toString().matches("[clmw]*");
            case "head", "tail", "cut" -> String.join(" ", arguments).matches("( ?-[ncf]? ?[-+,\\d]+| ?-d ?.)*");
            case "grep", "egrep", "fgrep" ->
                operands.size() == 1
                        && (letters.toString().matches("[EFcioqsvwxm\\d]*-?")
                                || (letters.toString().matches("[EFcioqsvwxm\\d]*e") && arguments.contains("-e")));
            case "sed" ->
                letters.toString().matches("[nEre]*")
                        && operands.size() == Math.max(1, Collections.frequency(arguments, "-e"))
                        && operands.stream().allMatch(PLAIN_SED.asMatchPredicate());
            default -> false;
        };
    }
}
