package io.github.kconfig4j.maven.inspect;

import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.maven.project.BuildModule;
import io.github.kconfig4j.maven.values.Layers;
import io.github.kconfig4j.maven.values.ModuleValues;
import io.github.kconfig4j.menuconfig.Menuconfig;
import java.nio.file.Files;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.maven.plugin.MojoFailureException;

/** The job of menuconfig. */
public record Editing(ModuleValues values) {
    private static final Object TERMINAL = new Object();

    public void run() throws MojoFailureException {
        BuildModule module = values.tree.module();
        if (!Files.exists(module.basedir().resolve(Layers.PERSONAL))
                && values.tree.parentsWithSameTree().stream()
                        .anyMatch(module.session().getProjects()::contains)) {
            module.log().info("Skipped: this module follows its parent's .config");
            return;
        }
        // Values from -D are left out: they would be saved as if the user had chosen them for good.
        Configuration config = values.load().resolveLeniently(values.layers.saved());
        AtomicReference<String> outcome = new AtomicReference<>("Nothing was saved");
        synchronized (TERMINAL) {
            if (Menuconfig.edit(
                            config, edited -> outcome.updateAndGet(unused -> new SavedFiles(values).personal(edited)))
                    == Menuconfig.Ending.INTERRUPTED) {
                throw new MojoFailureException("Interrupted. " + outcome.get());
            }
        }
        module.log().info(outcome.get());
    }
}
