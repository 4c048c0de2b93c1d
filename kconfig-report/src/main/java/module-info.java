import org.jspecify.annotations.NullMarked;

/** The HTML report. */
@NullMarked
module io.github.kconfig4j.report {
    requires static org.jspecify;
    requires transitive io.github.kconfig4j;
    requires com.google.gson;

    exports io.github.kconfig4j.report;
}
