import org.jspecify.annotations.NullMarked;

/** Proves that every configuration of a project's features compiles. It serves the plugin, and exports nothing. */
@NullMarked
module io.github.kconfig4j.proof {
    requires static org.jspecify;
    requires io.github.kconfig4j.solver;
    requires io.github.kconfig4j.stubs;
    requires jdk.compiler;
}
