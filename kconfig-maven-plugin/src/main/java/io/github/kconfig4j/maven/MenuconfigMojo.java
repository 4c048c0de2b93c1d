package io.github.kconfig4j.maven;

import io.github.kconfig4j.maven.inspect.Editing;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;

/** Edits the configuration in the terminal, and saves to the personal <code>.config</code> what differs from the project's layers. */
@Mojo(name = "menuconfig", threadSafe = true)
public class MenuconfigMojo extends ValuesMojo {
    /** Maven fills the fields. */
    public MenuconfigMojo() {}

    @Override
    void run() throws MojoFailureException {
        new Editing(values()).run();
    }
}
