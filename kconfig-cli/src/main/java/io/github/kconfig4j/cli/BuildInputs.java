package io.github.kconfig4j.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.Dialect;
import io.github.kconfig4j.Format;
import io.github.kconfig4j.Kconfig;
import io.github.kconfig4j.OutputFiles;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringTokenizer;

/** The files through which a configuration reaches a make build: auto.conf, the header, and what tells make of changes. */
final class BuildInputs {
    /** The other dialects' own programs list no variable that is unset. These are watched all the same. */
    private static final Set<String> TOOLS = Set.of("CC", "CXX", "LD", "AS");

    private final Host host;
    private final Configuration config;
    private final Kconfig kconfig;
    private final String autoConfName;
    private final Path autoConf;

    BuildInputs(Host host, Configuration config) {
        this.host = host;
        this.config = config;
        kconfig = config.kconfig();
        autoConfName = host.variable("KCONFIG_AUTOCONFIG", "include/config/auto.conf");
        autoConf = host.path(autoConfName);
    }

    /** Whether they are missing, in a dialect whose own program makes them in every mode. */
    boolean areDue() {
        return switch (kconfig.dialect()) {
            case EXTENDED, LINUX, LINUX_6_1, COREBOOT -> !Files.exists(autoConf);
            case LEGACY, KCONFIGLIB, U_BOOT, ZEPHYR, ESP_IDF -> false;
        };
    }

    void write() {
        byte[] content = config.render(Format.AUTO_CONF);
        Map<Path, byte[]> outputs = new LinkedHashMap<>();
        outputs.put(host.path(autoConfName + ".cmd"), dependencies().getBytes(UTF_8));
        outputs.put(
                host.path(host.variable("KCONFIG_AUTOHEADER", "include/generated/autoconf.h")),
                config.render(Format.AUTOCONF_H));
        outputs.put(
                host.path(host.variable("KCONFIG_RUSTCCFG", "include/generated/rustc_cfg")),
                config.render(Format.RUSTC_CFG));
        // Last, since make takes it as the sign that all is up to date.
        outputs.put(autoConf, content);
        try {
            touchChangedSymbols(content);
            OutputFiles files = new OutputFiles();
            outputs.forEach(files::add);
            files.write();
            FileTime newestInput = newestInput();
            for (Path output : outputs.keySet()) {
                // An unchanged file keeps its time, unless make would then ask for it again and again.
                if (Files.getLastModifiedTime(output).compareTo(newestInput) < 0) {
                    touch(output);
                }
            }
        } catch (IOException e) {
            throw new Failure("cannot update the files beside " + autoConfName + ": " + e);
        }
    }

    private FileTime newestInput() throws IOException {
        Path dotConfig = host.path(ConfigFile.name(host));
        FileTime newest = Files.exists(dotConfig) ? Files.getLastModifiedTime(dotConfig) : FileTime.fromMillis(0);
        for (Path file : kconfig.files().values()) {
            FileTime time = Files.getLastModifiedTime(file);
            newest = time.compareTo(newest) > 0 ? time : newest;
        }
        return newest;
    }

    /** A source depends on one empty file for each symbol that it uses, so that a change rebuilds only its users. */
    private void touchChangedSymbols(byte[] content) throws IOException {
        Map<String, String> before = values(ConfigFile.contentOf(autoConf));
        Map<String, String> after = values(content);
        Set<String> names = new HashSet<>(before.keySet());
        names.addAll(after.keySet());
        Set<Path> folders = new HashSet<>();
        for (String name : names) {
            if (!Objects.equals(before.get(name), after.get(name))) {
                Path file = symbolFile(name);
                Path folder = requireNonNull(file.getParent());
                if (folders.add(folder) && !Files.isDirectory(folder)) {
                    Files.createDirectories(folder);
                }
                Files.newOutputStream(file).close();
            }
        }
    }

    private Path symbolFile(String name) {
        String splitFolder = host.variable("KCONFIG_SPLITCONFIG", "");
        return switch (kconfig.dialect()) {
            case LEGACY, U_BOOT ->
                autoConf.resolveSibling(
                        name.toLowerCase(Locale.ROOT).replace('_', '/').replaceAll("^/+", "") + ".h");
            case COREBOOT ->
                splitFolder.isEmpty()
                        ? autoConf.resolveSibling(name)
                        : host.path(splitFolder).resolve(name);
            default -> autoConf.resolveSibling(name);
        };
    }

    private Map<String, String> values(byte[] autoConfContent) {
        Map<String, String> values = new HashMap<>();
        for (StringTokenizer lines = new StringTokenizer(new String(autoConfContent, ISO_8859_1), "\n");
                lines.hasMoreTokens(); ) {
            String line = lines.nextToken();
            int equals = line.indexOf('=');
            String name = equals > kconfig.prefix().length() && line.startsWith(kconfig.prefix())
                    ? line.substring(kconfig.prefix().length(), equals)
                    : "#";
            if (!name.startsWith("#") && !name.contains("/") && !name.startsWith(".")) {
                values.put(name, line.substring(equals + 1));
            }
        }
        return values;
    }

    /** Rewriting a byte lets the file system's own clock set the time, which is the clock that make compares. */
    private static void touch(Path file) throws IOException {
        try (RandomAccessFile open = new RandomAccessFile(file.toFile(), "rw")) {
            int first = open.read();
            if (first < 0) {
                open.setLength(0);
            } else {
                open.seek(0);
                open.write(first);
            }
        }
    }

    private String dependencies() {
        StringBuilder text = new StringBuilder("autoconfig := " + autoConfName + "\n\ndeps_config := \\\n");
        for (String name : kconfig.files().keySet()) {
            text.append('\t').append(name.replace(" ", "\\ ")).append(" \\\n");
        }
        text.append("\n$(autoconfig): $(deps_config)\n$(deps_config): ;\n");
        for (String name : kconfig.environmentVariables()) {
            String value = host.environment().get(name);
            if (value != null) {
                // Make has no escape for some characters. Then the values never match, and it merely runs us again.
                String quoted = value.replace("$", "$$")
                        .replace("#", "\\#")
                        .replace('\n', ' ')
                        .replace('"', '\'');
                text.append("\nifneq \"$(")
                        .append(name)
                        .append(")\" \"")
                        .append(quoted)
                        .append("\"\n$(autoconfig): FORCE\nendif\n");
            } else if (kconfig.dialect() == Dialect.EXTENDED ? name.matches("[A-Za-z_]\\w*") : TOOLS.contains(name)) {
                // Make's own default, such as CC=cc, reaches no command.
                text.append("\nifneq \"$(if $(filter default,$(origin ")
                        .append(name)
                        .append(")),,$(")
                        .append(name)
                        .append("))\" \"\"\n$(autoconfig): FORCE\nendif\n");
            }
        }
        return text.toString();
    }
}
