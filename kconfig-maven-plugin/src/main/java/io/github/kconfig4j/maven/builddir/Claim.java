package io.github.kconfig4j.maven.builddir;

import java.nio.file.Path;

/**
 * What a module's files must be made from in this build.
 *
 * @param module the module's folder
 * @param state text that differs whenever they would. What is known of the modules that it uses comes last.
 * @param lacksParts whether a feature is off in it, or in a module that it uses
 * @param label what another build that is refused calls this one
 * @param isOutdated whether its files must be made anew whatever their state, since a library's values have changed
 */
public record Claim(Path module, String state, boolean lacksParts, String label, boolean isOutdated) {
    public Claim(Path module, String state, boolean lacksParts, String label) {
        this(module, state, lacksParts, label, false);
    }

    public Claim outdated() {
        return new Claim(module, state, lacksParts, label, true);
    }

    /** Names this build for another. */
    public static String label(String edition) {
        return "edition " + edition + ", process " + ProcessHandle.current().pid();
    }
}
