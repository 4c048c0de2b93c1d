package io.github.kconfig4j.maven.builddir;

import java.nio.file.Path;

/**
 * What a module's files must be made from in this build.
 *
 * @param module the module's folder
 * @param state text that differs whenever they would. What is known of the modules that it uses comes last.
 * @param lacksParts whether a feature is off in it, or in a module that it uses
 * @param label what another build that is refused calls this one
 */
public record Claim(Path module, String state, boolean lacksParts, String label) {
    /** Names this build for another. */
    public static String label(String edition) {
        return "edition " + edition + ", process " + ProcessHandle.current().pid();
    }
}
