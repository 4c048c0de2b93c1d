package io.github.kconfig4j.maven;

import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.maven.inspect.SavedFiles;
import io.github.kconfig4j.maven.values.ModuleValues;
import java.io.File;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Saves the configuration in its minimal form: only what differs from the defaults. */
@Mojo(name = "savedefconfig", threadSafe = true)
public class SaveDefconfigMojo extends ValuesMojo {
    /** The file to write. By default it is the edition's file, which may be new, or with no edition the defconfig. */
    @Parameter(property = "kconfig.output")
    private @Nullable File output;

    /** Saves to the personal <code>.config</code> instead, and only what differs from the project's own layers. */
    @Parameter(property = "kconfig.personal", defaultValue = "false")
    private boolean personal;

    /** Maven fills the fields. */
    public SaveDefconfigMojo() {}

    @Override
    void run() throws MojoFailureException {
        ModuleValues values = values();
        Configuration config =
                values.resolveChecked(personal || output != null ? values.load() : values.loadForNewEdition()).config;
        SavedFiles files = new SavedFiles(values);
        getLog().info(personal ? files.personal(config) : files.minimal(config, output));
    }
}
