import org.jspecify.annotations.NullMarked;

/** The terminal editor. */
@NullMarked
module io.github.kconfig4j.menuconfig {
    requires static org.jspecify;
    requires transitive io.github.kconfig4j;
    requires io.github.kconfig4j.solver;
    requires org.jline.terminal;

    exports io.github.kconfig4j.menuconfig;
}
