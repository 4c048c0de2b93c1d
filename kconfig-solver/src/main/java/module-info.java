import org.jspecify.annotations.NullMarked;

/** Finds the changes that turn an option on, and the defects of a tree. */
@NullMarked
@SuppressWarnings({"requires-automatic", "module"}) // Sat4j has no module descriptor, and its users are built later.
module io.github.kconfig4j.solver {
    requires static org.jspecify;
    requires transitive io.github.kconfig4j;
    requires com.google.gson;
    requires org.ow2.sat4j.core;

    exports io.github.kconfig4j.solver;
    exports io.github.kconfig4j.solver.encoding to
            io.github.kconfig4j.proof;
    exports io.github.kconfig4j.solver.lint to
            io.github.kconfig4j.lsp,
            io.github.kconfig4j.proof;
    exports io.github.kconfig4j.solver.progress to
            io.github.kconfig4j.proof;
    exports io.github.kconfig4j.solver.space to
            io.github.kconfig4j.proof;
}
