package io.github.kconfig4j.lsp.protocol;

import com.google.gson.JsonObject;
import io.github.kconfig4j.lsp.project.OpenFiles;
import io.github.kconfig4j.lsp.project.Workspace;
import org.jspecify.annotations.Nullable;

/** What the server knows of its editor. Only the thread that reads messages changes it. */
final class Session {
    final Uris uris = new Uris();
    final Workspace workspace = new Workspace();
    volatile OpenFiles open = OpenFiles.NONE;
    volatile boolean takesMarkdown;

    @Nullable
    Publisher publisher;

    void change(OpenFiles files) {
        open = files;
        if (publisher != null) {
            publisher.textChanged();
        }
    }

    void diskChanged() {
        if (publisher != null) {
            publisher.diskChanged();
        }
    }

    /** Takes {@code {"context": PATH}}, by itself or under the key {@code kconfig}. Settings that lack it change nothing. */
    void configure(@Nullable Object settings) {
        if (settings instanceof JsonObject all) {
            JsonObject own = all.get("kconfig") instanceof JsonObject section ? section : all;
            if (own.has("context")) {
                workspace.context(
                        own.get("context").isJsonPrimitive()
                                ? own.get("context").getAsString()
                                : "");
                diskChanged();
            }
        }
    }
}
