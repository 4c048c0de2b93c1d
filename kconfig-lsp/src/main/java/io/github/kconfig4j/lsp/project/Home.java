package io.github.kconfig4j.lsp.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.Dialect;
import io.github.kconfig4j.analysis.BuildContext;
import io.github.kconfig4j.diagnostic.text.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A project's folder, and the record that a build has left for it, if any. */
record Home(Path folder, @Nullable Path contextFile) {
    static final String MAVEN_TOP = "src/main/kconfig/Kconfig";
    static final String PLAIN_TOP = "Kconfig";

    /** What to load with. {@code fault} says why the record could not be used. */
    record Setup(
            BuildContext context,
            boolean recorded,
            @Nullable String fault) {}

    Setup setup() {
        try {
            return new Setup(contextFile == null ? usual() : ContextFile.read(contextFile), contextFile != null, null);
        } catch (IOException e) {
            return new Setup(usual(), false, "Cannot use " + contextFile + ": " + TextFiles.reason(e) + ".");
        }
    }

    private BuildContext usual() {
        Path top = folder.resolve(Files.exists(folder.resolve(MAVEN_TOP)) ? MAVEN_TOP : PLAIN_TOP);
        List<BuildContext.Layer> layers = List.of(
                new BuildContext.FileLayer(top.resolveSibling("defconfig"), false),
                new BuildContext.FileLayer(top.resolveSibling("editions/default.config"), true),
                new BuildContext.FileLayer(folder.resolve(".config"), false));
        return new BuildContext(
                top,
                folder,
                requireNonNull(top.getParent()),
                Dialect.EXTENDED,
                "CONFIG_",
                UTF_8,
                layers,
                Map.of(),
                Map.of());
    }
}
