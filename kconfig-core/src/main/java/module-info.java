import org.jspecify.annotations.NullMarked;

/** Linux's Kconfig language: start at {@link io.github.kconfig4j.Kconfig#loader()}. */
@NullMarked
@SuppressWarnings("module") // The modules that it names are built after this one.
module io.github.kconfig4j {
    requires static org.jspecify;
    requires java.compiler;

    exports io.github.kconfig4j;
    exports io.github.kconfig4j.diagnostic;
    exports io.github.kconfig4j.model;
    exports io.github.kconfig4j.probe;
    exports io.github.kconfig4j.analysis to
            io.github.kconfig4j.lsp;
    exports io.github.kconfig4j.parse to
            io.github.kconfig4j.lsp;
    exports io.github.kconfig4j.diagnostic.text to
            io.github.kconfig4j.archives,
            io.github.kconfig4j.lsp;
    exports io.github.kconfig4j.record to
            io.github.kconfig4j.archives;
}
