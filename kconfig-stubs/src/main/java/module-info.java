import org.jspecify.annotations.NullMarked;

/** Java sources in, stub sources out: start at {@link io.github.kconfig4j.stubs.Stubs}. */
@NullMarked
@SuppressWarnings("module") // The proof is built after this module.
module io.github.kconfig4j.stubs {
    requires static org.jspecify;
    requires transitive io.github.kconfig4j;
    requires jdk.compiler;

    exports io.github.kconfig4j.stubs;
    exports io.github.kconfig4j.stubs.job to
            io.github.kconfig4j.proof;
    exports io.github.kconfig4j.stubs.run to
            io.github.kconfig4j.proof;
    exports io.github.kconfig4j.stubs.survey to
            io.github.kconfig4j.proof;

    uses io.github.kconfig4j.stubs.model.Guess.Maker;

    provides io.github.kconfig4j.stubs.model.Guess.Maker with
            io.github.kconfig4j.stubs.guess.Guesses;
}
