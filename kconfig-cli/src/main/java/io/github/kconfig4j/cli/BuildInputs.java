package io.github.kconfig4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.Dialect;
import io.github.kconfig4j.Format;
import io.github.kconfig4j.Kconfig;
import io.github.kconfig4j.OutputFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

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
            new SymbolFiles(host, kconfig, autoConf).touchChanged(content);
            OutputFiles files = new OutputFiles();
            outputs.forEach(files::add);
            files.write();
            List<Path> inputs = new ArrayList<>(kconfig.files().values());
            inputs.add(host.path(ConfigFile.name(host)));
            Times.catchUp(outputs.keySet(), inputs);
        } catch (IOException e) {
            throw new Failure("cannot update the files beside " + autoConfName + ": " + e);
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
