package io.github.kconfig4j.cli;

import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.Format;
import io.github.kconfig4j.Kconfig;
import io.github.kconfig4j.OutputFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;

/** The files that {@code --write} asks for. */
final class ExtraOutputs {
    private static final String JAVA = "java";

    private static final List<Format> KEEP_BYTES = List.of(
            Format.DOT_CONFIG,
            Format.DEFCONFIG,
            Format.AUTO_CONF,
            Format.AUTOCONF_H,
            Format.KCONFIG_H,
            Format.STUB_H,
            Format.RUSTC_CFG);

    private final Map<Path, Format> formats = new LinkedHashMap<>();
    private final Screen screen;

    ExtraOutputs(Options options, Host host, Screen screen) {
        this.screen = screen;
        for (String request : options.all(Setting.WRITE)) {
            int colon = request.indexOf(':');
            if (colon < 1 || colon == request.length() - 1) {
                throw Options.usage("--write takes FORMAT:FILE, not '" + request + "'");
            }
            String file = request.substring(colon + 1);
            if (formats.put(host.path(file).normalize(), format(request.substring(0, colon), options)) != null) {
                throw Options.usage("--write names " + file + " twice");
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

    /** Fails where a file that the run reads would be replaced by something else. */
    void requireNoInput(Kconfig kconfig, List<Path> configurations) {
        formats.forEach((file, format) -> {
            List<Path> inputs = new ArrayList<>(kconfig.files().values());
            inputs.addAll(
                    format.equals(Format.DOT_CONFIG) || format.equals(Format.DEFCONFIG) ? List.of() : configurations);
            if (Files.isRegularFile(file) && inputs.stream().anyMatch(input -> isSame(input, file))) {
                throw new Failure("--write would replace " + file + ", which this run reads");
            }
        });
    }

    private static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException missing) {
            return false;
        }
    }

    boolean isEmpty() {
        return formats.isEmpty();
    }

    /** Writes nothing yet, so that a value that fits no format can stop a run before any file changes. */
    OutputFiles render(Configuration config) {
        if (formats.values().stream().anyMatch(ExtraOutputs::isUnicode)) {
            screen.printValues(config, config.encodingWarnings());
        }
        OutputFiles files = new OutputFiles();
        formats.forEach((file, format) -> files.add(file, config.render(format)));
        return files;
    }
}
