package io.github.kconfig4j.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.Dialect;
import io.github.kconfig4j.Kconfig;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringTokenizer;

/** A source depends on one empty file for each symbol that it uses, so that a change rebuilds only its users. */
final class SymbolFiles {
    private final Kconfig kconfig;
    private final Path autoConf;
    private final Path folder;
    private final Set<Path> madeFolders = new HashSet<>();

    SymbolFiles(Host host, Kconfig kconfig, Path autoConf) {
        this.kconfig = kconfig;
        this.autoConf = autoConf;
        String split = kconfig.dialect() == Dialect.COREBOOT ? host.variable("KCONFIG_SPLITCONFIG", "") : "";
        folder = split.isEmpty() ? requireNonNull(autoConf.getParent()) : host.path(split);
    }

    /** Touches the files of the symbols in which a new auto.conf differs from the one that is there. */
    void touchChanged(byte[] newAutoConf) throws IOException {
        Map<String, String> before = values(ConfigFile.contentOf(autoConf));
        Map<String, String> after = values(newAutoConf);
        Set<String> symbols = new HashSet<>(before.keySet());
        symbols.addAll(after.keySet());
        for (String symbol : symbols) {
            if (!Objects.equals(before.get(symbol), after.get(symbol))) {
                for (String name : names(symbol)) {
                    touch(folder.resolve(name));
                }
            }
        }
    }

    /** An older fixdep looks for net/slots.h, and a newer one for NET_SLOTS. Trees that linux-6.1 reads have either. */
    private List<String> names(String symbol) {
        return switch (kconfig.dialect()) {
            case EXTENDED, LINUX, COREBOOT -> List.of(symbol);
            case LINUX_6_1 -> List.of(symbol, nested(symbol));
            case LEGACY, U_BOOT, KCONFIGLIB, ZEPHYR, ESP_IDF -> List.of(nested(symbol));
        };
    }

    private static String nested(String symbol) {
        return symbol.toLowerCase(Locale.ROOT)
                        .replace("..", "__")
                        .replace('_', '/')
                        .replaceAll("^/+", "") + ".h";
    }

    /** Where case does not count, NET and the folder of net/slots.h are one. The folder's time then serves. */
    private void touch(Path file) throws IOException {
        Path parent = requireNonNull(file.getParent());
        if (madeFolders.add(parent) && !Files.isDirectory(parent)) {
            Path first = folder.resolve(folder.relativize(parent).getName(0));
            if (Files.isRegularFile(first) && Files.size(first) == 0 && !first.equals(folder)) {
                Files.delete(first);
            }
            Files.createDirectories(parent);
        }
        if (kconfig.dialect() == Dialect.LINUX_6_1 && Files.isDirectory(file)) {
            Files.setLastModifiedTime(file, FileTime.from(Instant.now()));
        } else {
            Files.newOutputStream(file).close();
        }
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
}
