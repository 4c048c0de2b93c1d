package io.github.kconfig4j.maven;

import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.Format;
import java.io.File;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Saves the configuration in its minimal form: only what differs from the defaults. */
@Mojo(name = "savedefconfig", threadSafe = true)
public class SaveDefconfigMojo extends ValuesMojo {
    /** The file to write. By default it is the defconfig. */
    @Parameter(property = "kconfig.output")
    private @Nullable File output;

    /** Saves to the personal <code>.config</code> instead, and only what differs from the project's own layers. */
    @Parameter(property = "kconfig.personal", defaultValue = "false")
    private boolean personal;

    /** Maven fills the fields. */
    public SaveDefconfigMojo() {}

    @Override
    void run() throws MojoFailureException {
        Configuration config = resolveChecked(load());
        getLog().info(
                        personal
                                ? savePersonal(config)
                                : save(
                                        output != null ? output.toPath() : defconfigFile(),
                                        config.render(Format.DEFCONFIG)));
    }
}
