import org.jspecify.annotations.NullMarked;

/** Reads what archives say of themselves: start at {@link io.github.kconfig4j.archives.BuildRecord}. */
@NullMarked
module io.github.kconfig4j.archives {
    requires static org.jspecify;
    requires transitive io.github.kconfig4j;
    requires org.apache.commons.compress;
    requires org.objectweb.asm;

    exports io.github.kconfig4j.archives;
}
