package io.github.kconfig4j.cli;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.Format;
import io.github.kconfig4j.Kconfig;
import io.github.kconfig4j.OutputFiles;
import io.github.kconfig4j.analysis.BuildContext;
import io.github.kconfig4j.lsp.project.ContextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The files that {@code --write} asks for. */
final class ExtraOutputs {
    private static final String JAVA = "java";
    private static final String CONTEXT = "context";

    private static final List<Format> KEEP_BYTES = List.of(
            Format.DOT_CONFIG,
            Format.DEFCONFIG,
            Format.AUTO_CONF,
            Format.AUTOCONF_H,
            Format.KCONFIG_H,
            Format.STUB_H,
            Format.RUSTC_CFG);

    private final Map<Path, Format> formats = new LinkedHashMap<>();

    /** The files that tell of the inputs, with their formats' names. */
    private final Map<Path, String> lists = new LinkedHashMap<>();

    private final Host host;
    private final Screen screen;
    private final boolean readsOwnOutput;
    private @Nullable InputLists inputLists;
    private List<Path> layers = List.of();

    ExtraOutputs(Options options, Host host, Screen screen) {
        this.host = host;
        this.screen = screen;
        readsOwnOutput = options.zephyr != null && !options.zephyr.handwritten;
        for (String request : options.all(Setting.WRITE)) {
            int colon = request.indexOf(':');
            if (colon < 1 || colon == request.length() - 1) {
                throw Options.usage("--write takes FORMAT:FILE, not '" + request + "'");
            }
            String file = request.substring(colon + 1);
            String name = request.substring(0, colon);
            Path path = host.path(file).normalize();
            if (formats.containsKey(path) || lists.containsKey(path)) {
                throw Options.usage("--write names " + file + " twice");
            } else if (List.of(InputLists.KCONFIG_FILES, InputLists.DEPFILE, CONTEXT)
                    .contains(name)) {
                lists.put(path, name);
            } else {
                formats.put(path, format(name, options));
            }
        }
        if (options.has(Setting.CLASS_NAME)
                && options.all(Setting.WRITE).stream().noneMatch(request -> request.startsWith(JAVA + ":"))) {
            throw Options.usage("--class-name goes with --write=java:FILE");
        }
    }

    private static Format format(String name, Options options) {
        if (name.equals(JAVA)) {
            return javaClass(options);
        }
        StringJoiner names = new StringJoiner(", ");
        List<Format> all = new ArrayList<>(KEEP_BYTES);
        all.addAll(List.of(Format.JSON, Format.CMAKE, Format.PROPERTIES));
        for (Format format : all) {
            String own = format.toString().toLowerCase(Locale.ROOT).replace('_', '-');
            if (own.equals(name)) {
                return format;
            }
            names.add(own);
        }
        names.add(InputLists.KCONFIG_FILES).add(InputLists.DEPFILE).add(CONTEXT);
        throw Options.usage("unknown format '" + name + "'; the formats are " + names + " and " + JAVA);
    }

    private static Format javaClass(Options options) {
        if (!options.has(Setting.CLASS_NAME)) {
            throw Options.usage("--write=java:FILE needs --class-name, as in --class-name=com.example.Config");
        }
        try {
            return Format.javaClass(options.get(Setting.CLASS_NAME));
        } catch (IllegalArgumentException e) {
            throw Options.usage(String.valueOf(e.getMessage()));
        }
    }

    private static boolean isUnicode(Format format) {
        return !KEEP_BYTES.contains(format);
    }

    /** Takes note of what the run has read, and fails where one of those files would be replaced by something else. */
    void knowInputs(Kconfig kconfig, Inputs inputs) {
        List<Path> configurations = inputs.files();
        layers = inputs.layers();
        RealPaths real = new RealPaths();
        Set<Path> tree = real.ofFiles(kconfig.files().values());
        Set<Path> all = real.ofFiles(configurations);
        all.addAll(tree);
        formats.forEach((file, format) ->
                requireNoInput(file, format.equals(Format.DOT_CONFIG) || format.equals(Format.DEFCONFIG) ? tree : all));
        lists.keySet().forEach(file -> requireNoInput(file, all));
        List<Path> given = new ArrayList<>(kconfig.files().values());
        given.addAll(configurations);
        inputLists = new InputLists(host, tree, given);
    }

    /** Only the system can tell one file by two names, as where case does not count. */
    private static void requireNoInput(Path file, Set<Path> inputs) {
        for (Path real : new RealPaths().ofFiles(List.of(file))) {
            String name = String.valueOf(real.getFileName());
            for (Path input : inputs) {
                if (name.equalsIgnoreCase(String.valueOf(input.getFileName())) && isSame(input, real)) {
                    throw new Failure("--write would replace " + file + ", which this run reads");
                }
            }
        }
    }

    private static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException missing) {
            return false;
        }
    }

    boolean isEmpty() {
        return formats.isEmpty() && lists.isEmpty();
    }

    /** Writes nothing yet, so that a value that fits no format can stop a run before any file changes. */
    OutputFiles render(Configuration config) {
        if (formats.values().stream().anyMatch(ExtraOutputs::isUnicode)) {
            screen.printValues(config, config.encodingWarnings());
        }
        OutputFiles files = new OutputFiles();
        formats.forEach((file, format) -> files.add(file, config.render(format)));
        lists.forEach((file, format) -> files.add(
                file,
                format.equals(CONTEXT)
                        ? context(config, file)
                        : requireNonNull(inputLists).render(format)));
        return files;
    }

    private byte[] context(Configuration config, Path file) {
        return BuildContext.of(config, host.directory(), layersFor(file)).render(file);
    }

    /** Zephyr passes only the last result while no file of values has changed, so the earlier layers still hold. */
    private List<BuildContext.Layer> layersFor(Path context) {
        try {
            if (readsOwnOutput) {
                return ContextFile.read(context).layers();
            }
        } catch (IOException noEarlierContext) {
            // This run's own inputs are all that is known.
        }
        return layers.stream()
                .<BuildContext.Layer>map(layer -> new BuildContext.FileLayer(layer, false))
                .toList();
    }

    /** Hears that the configuration file is up to date. */
    void configSaved() {
        if (lists.containsValue(InputLists.DEPFILE)) {
            requireNonNull(inputLists).satisfyMake();
        }
    }
}
