package io.github.kconfig4j;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.kconfig4j.testkit.Tools;
import java.nio.file.Path;

/** Loads the small trees of tests. */
final class Trees {
    private Trees() {}

    static Kconfig load(Path folder, String text) {
        return load(Kconfig.loader(), folder, text);
    }

    static Kconfig load(Loader loader, Path folder, String text) {
        return loader.load(Tools.write(folder.resolve("Kconfig"), text));
    }

    static Configuration defaults(Loader loader, Path folder, String text) {
        return load(loader, folder, text).resolve(Assignments.none());
    }

    static String text(Configuration config, Format format) {
        return new String(config.render(format), UTF_8);
    }

    static Assignments file(String text) {
        return Assignments.parse(text.getBytes(UTF_8), "input");
    }
}
