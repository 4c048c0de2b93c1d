package io.github.kconfig4j.probe.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a command can touch, as far as its text and the scripts that it names tell. Whatever is not understood counts as
 * an effect, which only costs time.
 */
final class Footprint {
    enum Kind {
        /** Asks the toolchain and writes nothing that another command could see: may be reordered, merged and cached. */
        PROBE,
        /** Writes nothing: runs each time and in order, but need not wait for probes. */
        READER,
        /** May do anything: runs each time and in order, after the probes that it could collide with. */
        EFFECT
    }

    private final FileLookup files;
    private final Map<String, String> environment;
    private final Set<String> tools;
    private final Scratch scratch;
    private boolean namesTool;
    private boolean runsUnknown;

    /** Whether it names what could be a file, even one that does not exist yet. */
    private boolean namesFile;

    private boolean repeatable = true;

    final Kind kind;

    /** The programs and files whose contents the result depends on. */
    final Set<Path> inputs = new LinkedHashSet<>();

    Footprint(String command, Set<String> tools, Map<String, String> environment, FileLookup files) {
        this.files = files;
        this.environment = environment;
        this.tools = tools;
        scratch = new Scratch(command);
        ShellWords parsed =
                new ShellWords(command.replace("=$(mktemp -d)", "=").replace("=$(mktemp)", "="), environment);
        runsUnknown = parsed.opaque;
        for (ShellWords.Simple simple : parsed.commands) {
            visit(simple);
        }
        for (String name : ShellWords.names(command)) {
            repeatable &= !Programs.UNREPEATABLE.contains(name);
        }
        repeatable &= !includesLocalHeader(command);
        kind = runsUnknown ? Kind.EFFECT : namesTool && repeatable ? Kind.PROBE : Kind.READER;
    }

    /** Whether this probe reads nothing but its own text and a compiled tool: no script, source or header. */
    boolean isSelfContained(String command) {
        for (Path input : inputs) {
            if (!tools.contains(String.valueOf(input.getFileName()))
                    || !files.text(input).isEmpty()) {
                return false;
            }
        }
        return !inputs.isEmpty() && !namesFile && !command.contains("include") && !command.contains("import");
    }

    /** Whether the command spells out a path, a redirection or a tool, by which it could reach the toolchain. */
    boolean mayReachToolchain(String command) {
        String plain = command.replace(">/dev/null", "").replace("2>&1", "");
        return plain.contains("/")
                || plain.contains(">")
                || plain.contains("$")
                || plain.contains("*")
                || !Collections.disjoint(ShellWords.names(plain), tools);
    }

    private static boolean includesLocalHeader(String command) {
        String plain = command.replace("\\", "").replace(" ", "");
        return plain.contains("#include\"")
                || plain.contains("#include</")
                || plain.contains("#include<.")
                || plain.contains(".incbin")
                || plain.contains(".include");
    }

    private void visit(ShellWords.Simple simple) {
        runsUnknown |= !scratch.holdsAll(simple.outputs());
        simple.inputs().forEach(this::addInput);
        namesFile |= !scratch.holdsAll(simple.inputs());
        List<String> words = simple.words();
        int first = simple.programIndex();
        for (String setting : words.subList(0, first)) {
            String value = setting.substring(setting.indexOf('=') + 1);
            namesTool |= tools.contains(value);
            addArguments(List.of(value.split(" ", -1)));
            // Another PATH means other tools than the key describes.
            repeatable &= !setting.startsWith("PATH=");
        }
        if (first < words.size()) {
            runsUnknown |= !isHarmless(words.get(first), words.subList(first + 1, words.size()));
        }
    }

    private boolean isHarmless(String program, List<String> arguments) {
        if (tools.contains(program)) {
            namesTool = true;
            inputs.addAll(files.programs(program));
            addArguments(arguments);
            return Programs.writesOnlyScratch(arguments, scratch);
        }
        return switch (program) {
            case "echo", "printf", "set", "exit" -> {
                repeatable &= !String.join(" ", arguments).contains("$$");
                yield true;
            }
            case "mkdir", "rm", "rmdir" -> scratch.holdsAll(arguments);
            case "trap" -> {
                ShellWords handler = new ShellWords(arguments.isEmpty() ? "" : arguments.get(0), environment);
                handler.commands.forEach(this::visit);
                yield !handler.opaque;
            }
            case "sh", "bash" ->
                !arguments.isEmpty()
                        && isProbeScript(files.file(arguments.get(0)), arguments.subList(1, arguments.size()));
            default -> isHarmlessProgram(program, arguments);
        };
    }

    private boolean isHarmlessProgram(String program, List<String> arguments) {
        if (Programs.FILTERS.contains(program) || (program.equals("sed") && Programs.isPlainSed(arguments))) {
            addArguments(arguments);
            return true;
        } else if ((program.equals("command") && arguments.indexOf("-v") == 0)
                || Programs.onlyDescribesItself(program, arguments)) {
            repeatable = false;
            return true;
        }
        return program.contains("/") && isProbeScript(files.file(program), arguments);
    }

    private boolean isProbeScript(@Nullable Path script, List<String> arguments) {
        namesTool |= !Collections.disjoint(arguments, tools);
        if (script == null || !namesTool) {
            return false;
        }
        inputs.add(script);
        addArguments(arguments);
        return files.scripts.isHarmless(script)
                && (!arguments.contains("-o") || Programs.writesOnlyScratch(arguments, scratch));
    }

    private void addArguments(List<String> arguments) {
        String before = "";
        for (String argument : arguments) {
            namesFile |= !argument.isEmpty() && !scratch.test(argument) && Programs.couldNameFile(argument, before);
            before = argument;
            repeatable &= !Programs.searchesFolders(argument);
            if (tools.contains(argument)) {
                inputs.addAll(files.programs(argument));
            } else if (!scratch.test(argument)) {
                addInput(argument);
                // A flag can hold a file's name, as in -TFILE, -fplugin=FILE, -Wl,-T,FILE and @FILE.
                for (String part : argument.startsWith("-") || argument.startsWith("@")
                        ? ShellWords.names(argument)
                        : List.<String>of()) {
                    addInput(part.startsWith("-") && part.length() > 2 ? part.substring(2) : part);
                }
            }
        }
    }

    private void addInput(String name) {
        Path path = name.startsWith("-") || scratch.test(name) ? null : files.existing(name);
        if (path != null) {
            inputs.add(path);
            // A source file may include others, and a folder or device can change unseen.
            repeatable &= Files.isRegularFile(path) && !includesLocalHeader(files.text(path));
        }
    }
}
