package io.github.kconfig4j.maven.inspect;

import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.Format;
import io.github.kconfig4j.OutputFiles;
import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.maven.project.BuildModule;
import io.github.kconfig4j.maven.project.Disk;
import io.github.kconfig4j.maven.values.Layers;
import io.github.kconfig4j.maven.values.ModuleValues;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Writes the user's own files. Each method returns what to tell the user. */
public record SavedFiles(ModuleValues values) {
    /** Saves to the personal .config what differs from the layers that everyone shares. */
    public String personal(Configuration config) {
        return save(values.layers.personal(), config.render(Format.changesFrom(values.layers.shared())));
    }

    /** Saves to {@code output}, or else to the edition if the build is of one, or else to the defconfig. */
    public String minimal(Configuration config, @Nullable File output) {
        Layers layers = values.layers;
        if (Files.exists(layers.personal()) && !values.settings.ignorePersonal()) {
            values.tree
                    .messages()
                    .warn(
                            Location.of(values.tree.module().nameOf(layers.personal())),
                            "your own choices are saved too; -Dkconfig.ignorePersonal leaves them out");
        }
        if (output == null && layers.hasEdition()) {
            return save(layers.editionFile(), config.render(Format.changesFrom(layers.belowEdition())));
        }
        return save(output != null ? output.toPath() : layers.defconfig(), config.render(Format.DEFCONFIG));
    }

    /** Keeps the file's opening comment, and the previous file in the output directory. */
    private String save(Path file, byte[] assignments) {
        BuildModule module = values.tree.module();
        OutputFiles files = new OutputFiles();
        Path backup = values.tree.backups().resolve(file.getFileName());
        byte[] before = Disk.contentOf(file);
        byte[] content = OpeningComment.carryOver(before, assignments);
        boolean replaces = before.length > 0 && !Arrays.equals(before, content);
        if (replaces) {
            files.add(backup, before);
        }
        boolean changed = module.write(files.add(file, content)).contains(file);
        return (changed ? "Saved " : "No change to ")
                + module.nameOf(file)
                + (replaces ? "; the previous one is " + module.nameOf(backup) : "");
    }
}
