import org.jspecify.annotations.NullMarked;

/** Finds the changes that turn an option on, and the defects of a tree. */
@NullMarked
@SuppressWarnings("requires-automatic") // Sat4j has no module descriptor.
module io.github.kconfig4j.solver {
    requires static org.jspecify;
    requires transitive io.github.kconfig4j;
    requires com.google.gson;
    requires org.ow2.sat4j.core;

    exports io.github.kconfig4j.solver;
}
