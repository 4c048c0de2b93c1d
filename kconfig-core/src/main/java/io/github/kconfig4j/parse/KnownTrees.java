package io.github.kconfig4j.parse;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.kconfig4j.model.tree.Rules;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells from a top file whose tree it is, so that a load in the wrong dialect can name the right one. */
public final class KnownTrees {
    private static final int MAX_SEARCHED_BYTES = 64 << 10;

    /** {@code sign} matches from the start of a line. */
    record Project(String name, Rules rules, String sign) {}

    private static final List<Project> PROJECTS = List.of(
            new Project("Zephyr", Rules.ZEPHYR, "\\w*source .*Kconfig\\.zephyr|mainmenu .Zephyr"),
            new Project("ESP-IDF", Rules.ESP_IDF, "mainmenu .Espressif IoT|config IDF_TARGET\\b"),
            new Project("coreboot", Rules.COREBOOT, "mainmenu .coreboot"),
            new Project("U-Boot", Rules.U_BOOT, "mainmenu .U-Boot"),
            new Project(
                    "RT-Thread",
                    Rules.KCONFIGLIB,
                    "mainmenu .RT-Thread|(config |\\w*source .\\$[({]?)?RTT_(DIR|ROOT)\\b"),
            new Project("Xen", Rules.U_BOOT, "mainmenu .Xen/"),
            new Project("Klipper", Rules.KCONFIGLIB, "mainmenu .(Klipper|Kalico)"),
            new Project("Buildroot", Rules.LEGACY, "mainmenu .Buildroot"),
            new Project("NuttX", Rules.LEGACY, "mainmenu .NuttX"));

    private KnownTrees() {}

    /** Returns the name of the project, if its dialect is another. */
    public static @Nullable String foreignTo(Rules rules, byte[] topFile) {
        Project project = of(topFile);
        return project == null || project.rules.equals(rules) ? null : project.name;
    }

    static @Nullable Project of(byte[] topFile) {
        String text = new String(topFile, 0, Math.min(topFile.length, MAX_SEARCHED_BYTES), ISO_8859_1)
                .replaceAll("[ \\t]+", " ");
        for (Project project : PROJECTS) {
            if (Pattern.compile("^ ?(" + project.sign + ")", Pattern.MULTILINE)
                    .matcher(text)
                    .find()) {
                return project;
            }
        }
        return null;
    }
}
