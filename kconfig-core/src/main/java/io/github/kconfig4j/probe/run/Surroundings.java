package io.github.kconfig4j.probe.run;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.diagnostic.text.Text;
import io.github.kconfig4j.probe.process.ProcessShell;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The files that a command's words stand for: programs, and the scripts that were declared probes. */
final class Surroundings {
    /** Lists of folders that tools search, where a relative or empty entry means the working directory. */
    private static final List<String> SEARCH_PATHS = List.of(
            "PATH",
            "CPATH",
            "C_INCLUDE_PATH",
            "CPLUS_INCLUDE_PATH",
            "LIBRARY_PATH",
            "COMPILER_PATH",
            "GCC_EXEC_PREFIX",
            "PKG_CONFIG_PATH",
            "PKG_CONFIG_LIBDIR");

    private final Runner.Settings settings;
    private @Nullable Set<Path> scripts;

    Surroundings(Runner.Settings settings) {
        this.settings = settings;
    }

    @Nullable
    Path resolve(String name) {
        try {
            return settings.directory().resolve(name);
        } catch (IllegalArgumentException notAName) {
            return null;
        }
    }

    /** Returns every file that the name can mean: a wrapper such as ccache passes on to a later one on the path. */
    List<Path> programs(String name) {
        List<Path> found = new ArrayList<>();
        String path = name.contains("/") ? "" : settings.environment().getOrDefault("PATH", "/usr/bin:/bin");
        for (String folder : path.split(File.pathSeparator, -1)) {
            for (String suffix : File.separatorChar == '/' ? List.of("") : List.of("", ".exe")) {
                Path file = resolve((folder.isEmpty() ? "" : folder + "/") + name + suffix);
                if (file != null && Files.isRegularFile(file)) {
                    found.add(file);
                }
            }
        }
        return found;
    }

    /** Returns the files of a tool's words up to the first flag, so that both of "ccache gcc" count. */
    List<Path> programs(List<String> tool) {
        List<Path> found = new ArrayList<>();
        for (String word : tool.subList(0, firstFlag(tool))) {
            found.addAll(programs(word));
        }
        return found;
    }

    /** Returns the programs that are the values of the variables which the text names. */
    List<Path> programsInVariables(String text) {
        List<Path> found = new ArrayList<>();
        for (String name : ShellLine.variables(text)) {
            String value = settings.environment().get(name);
            if (value != null) {
                found.addAll(programs(List.of(value.split(" ", -1))));
            }
        }
        return found;
    }

    private static int firstFlag(List<String> tool) {
        int index = 0;
        while (index < tool.size() && !tool.get(index).startsWith("-")) {
            index++;
        }
        return index;
    }

    /** Returns whether the flags among a tool's words leave a source that includes nothing to the toolchain alone. */
    static boolean asksOnlyToolchain(List<String> tool) {
        List<String> flags = new ArrayList<>();
        for (int i = firstFlag(tool); i < tool.size(); i++) {
            // The tool's identity holds the state of the folders that it searches.
            if (tool.get(i).matches("-[IL]|-isystem|--sysroot")) {
                i++;
            } else if (!tool.get(i).matches("(-[IL]|-isystem|--sysroot=).*")) {
                flags.add(tool.get(i));
            }
        }
        return Reach.ofFlags(flags) == Reach.TOOLCHAIN;
    }

    /** Returns whether a tool's words, and the folders that it searches, are the same from any working directory. */
    boolean isPortable(@Nullable List<String> tool) {
        if (tool == null || Reach.ofFlags(tool.subList(firstFlag(tool), tool.size())) == Reach.FOLDER) {
            return false;
        }
        List<String> paths = new ArrayList<>();
        for (String word : tool.subList(0, firstFlag(tool))) {
            if (word.contains("/")
                    || word.contains(File.separator)
                    || programs(word).isEmpty()) {
                paths.add(word);
            }
        }
        if (settings.shell() instanceof ProcessShell shell && shell.program.contains("/")) {
            paths.add(shell.program);
        }
        for (String name : SEARCH_PATHS) {
            String folders = settings.environment().getOrDefault(name, "");
            paths.addAll(folders.isEmpty() ? List.of() : List.of(folders.split(File.pathSeparator, -1)));
        }
        return paths.stream().noneMatch(path -> Reach.ofPath(path) == Reach.FOLDER);
    }

    boolean isDeclared(String name) {
        Path path = resolve(name);
        return path != null && scripts().contains(path.normalize());
    }

    synchronized Set<Path> scripts() {
        if (scripts == null) {
            scripts = new LinkedHashSet<>();
            try (InputStream in = requireNonNull(Surroundings.class.getResourceAsStream("linux-scripts.txt"))) {
                for (String line : Text.decode(in.readAllBytes()).split("\n", -1)) {
                    if (!line.isBlank() && !line.startsWith("#")) {
                        scripts.add(settings.sourceTree().resolve(line.strip()).normalize());
                    }
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            for (Path script : settings.scripts()) {
                scripts.add(script.normalize());
            }
        }
        return scripts;
    }

    /** Returns the variables that toolchains read, and those that the text names. */
    String variables(String text, List<String> prefixes) {
        Set<String> named = ShellLine.variables(text);
        List<String> found = new ArrayList<>();
        for (Map.Entry<String, String> variable : settings.environment().entrySet()) {
            boolean matters = named.contains(variable.getKey());
            for (String prefix : prefixes) {
                matters |= variable.getKey().startsWith(prefix);
            }
            if (matters) {
                found.add(variable.getKey() + "=" + variable.getValue());
            }
        }
        found.sort(null);
        return String.join("\0", found);
    }
}
