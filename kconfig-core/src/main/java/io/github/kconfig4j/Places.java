package io.github.kconfig4j;

import io.github.kconfig4j.model.tree.Rules;
import io.github.kconfig4j.model.tree.Switch;
import io.github.kconfig4j.parse.SourcePaths;
import java.io.File;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Where a load finds its top file and its sources, and the {@code directory} in which its commands run. */
record Places(Path top, String topName, SourcePaths sources, Path directory, Path tree) {
    /** The arguments are a {@link Loader}'s settings, and the variable srctree. */
    static Places of(
            Path topFile, @Nullable Path workingDirectory, @Nullable Path sourceTree, String variable, Rules rules) {
        Path here = workingDirectory != null
                ? workingDirectory
                : topFile.getFileSystem().getPath("").toAbsolutePath();
        Path named = sourceTree != null ? sourceTree : variable.isEmpty() ? null : here.resolve(variable);
        boolean treeOnly = rules.has(Switch.SOURCE_IN_TREE_ONLY);
        SourcePaths forTop = treeOnly && named != null ? new SourcePaths(named, here) : new SourcePaths(here, named);
        Path top = topFile.isAbsolute() ? topFile : forTop.resolve(topFile.toString());

        Path directory = workingDirectory != null
                ? workingDirectory
                : named != null ? named : Objects.requireNonNullElse(top.getParent(), top);
        Path tree = named != null ? named : directory;
        SourcePaths sources =
                treeOnly || directory.equals(tree) ? new SourcePaths(tree, null) : new SourcePaths(directory, tree);

        // The name must lead back to the file, since an rsource starts from it.
        Path base = top.startsWith(tree) ? tree : sources.directory();
        boolean asTyped =
                workingDirectory != null && !topFile.isAbsolute() && top.equals(sources.resolve(topFile.toString()));
        Path name = asTyped ? topFile : top.startsWith(base) ? base.relativize(top) : top;
        return new Places(top, name.toString().replace(File.separatorChar, '/'), sources, directory, tree);
    }
}
