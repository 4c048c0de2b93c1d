package io.github.kconfig4j.maven.generate;

import io.github.kconfig4j.Format;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What the generate goals can produce. */
enum Output {
    CONFIG,
    AUTO_CONF,
    JSON,
    CMAKE,
    HEADERS,
    RUSTC_CFG,
    JAVA,
    PROPERTIES,
    PROJECT_PROPERTIES,
    ARCHIVE_CONFIG;

    /** No names stand for all but rustc_cfg. */
    static Set<Output> named(List<String> names) {
        if (names.isEmpty()) {
            return EnumSet.complementOf(EnumSet.of(RUSTC_CFG));
        }
        Set<Output> outputs = EnumSet.noneOf(Output.class);
        for (String name : names) {
            outputs.add(Stream.of(values())
                    .filter(output -> output.toString().equals(name.strip()))
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException(
                            "unknown output '" + name + "'; the outputs are " + Arrays.toString(values()))));
        }
        return outputs;
    }

    /** Whether it has to know what a string's bytes mean. */
    boolean isUnicode() {
        return !EnumSet.of(CONFIG, AUTO_CONF, HEADERS, RUSTC_CFG).contains(this);
    }

    /** Returns its files in the output directory. */
    Map<String, Format> files() {
        return switch (this) {
            case CONFIG -> Map.of(".config", Format.DOT_CONFIG);
            case AUTO_CONF -> Map.of("auto.conf", Format.AUTO_CONF);
            case JSON -> Map.of("config.json", Format.JSON);
            case CMAKE -> Map.of("config.cmake", Format.CMAKE);
            case HEADERS ->
                Map.of(
                        "include/autoconf.h",
                        Format.AUTOCONF_H,
                        "include/kconfig.h",
                        Format.KCONFIG_H,
                        "include/stub.h",
                        Format.STUB_H);
            case RUSTC_CFG -> Map.of("rustc_cfg", Format.RUSTC_CFG);
            case JAVA, PROPERTIES, PROJECT_PROPERTIES, ARCHIVE_CONFIG -> Map.of();
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
