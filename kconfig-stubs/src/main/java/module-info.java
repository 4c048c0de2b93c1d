import org.jspecify.annotations.NullMarked;

/** Java sources in, stub sources out: start at {@link io.github.kconfig4j.stubs.Stubs}. */
@NullMarked
module io.github.kconfig4j.stubs {
    requires static org.jspecify;
    requires transitive io.github.kconfig4j;
    requires jdk.compiler;

    exports io.github.kconfig4j.stubs;

    uses io.github.kconfig4j.stubs.model.Guess.Maker;

    provides io.github.kconfig4j.stubs.model.Guess.Maker with
            io.github.kconfig4j.stubs.guess.Guesses;
}
