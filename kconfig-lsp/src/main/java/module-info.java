import org.jspecify.annotations.NullMarked;

/** The language server. It serves the command line, and exports nothing. */
@NullMarked
@SuppressWarnings("requires-automatic") // LSP4J has no module descriptor.
module io.github.kconfig4j.lsp {
    requires static org.jspecify;
    requires io.github.kconfig4j.solver;
    requires com.google.gson;
    requires org.eclipse.lsp4j;
    requires org.eclipse.lsp4j.jsonrpc;
}
