package io.github.kconfig4j.maven;

import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.menuconfig.Menuconfig;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;

/** Edits the configuration in the terminal, and saves to the personal <code>.config</code> what differs from the project's layers. */
@Mojo(name = "menuconfig", threadSafe = true)
public class MenuconfigMojo extends ValuesMojo {
    private static final Object TERMINAL = new Object();

    /** Maven fills the fields. */
    public MenuconfigMojo() {}

    @Override
    void run() throws MojoFailureException {
        // Values from -D are left out: they would be saved as if the user had chosen them for good.
        Configuration config = load().resolve(savedLayers());
        AtomicReference<String> outcome = new AtomicReference<>("Nothing was saved");
        synchronized (TERMINAL) {
            if (Menuconfig.edit(config, edited -> outcome.updateAndGet(unused -> savePersonal(edited)))
                    == Menuconfig.Ending.INTERRUPTED) {
                throw new MojoFailureException("Interrupted. " + outcome.get());
            }
        }
        getLog().info(outcome.get());
    }
}
