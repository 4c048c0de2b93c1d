package io.github.kconfig4j.maven;

import io.github.kconfig4j.maven.inspect.Enabling;
import java.time.Duration;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Finds the changes that turn an option on, or give it a value. */
@Mojo(name = "enable", threadSafe = true)
public class EnableMojo extends ValuesMojo {
    /** <code>NAME</code> or <code>NAME=VALUE</code>, or several with commas between. Also <code>-Dsymbol</code>. */
    @Parameter(property = "kconfig.symbol", defaultValue = "${symbol}")
    private @Nullable String symbol;

    /** Saves the first answer to the personal <code>.config</code>. */
    @Parameter(property = "kconfig.apply", defaultValue = "false")
    private boolean apply;

    /** The seconds that the search may take. */
    @Parameter(property = "kconfig.solverTimeout", defaultValue = "30")
    private int solverTimeout;

    /** Maven fills the fields. */
    public EnableMojo() {}

    @Override
    void run() throws MojoFailureException {
        if (symbol == null) {
            throw new MojoFailureException("Name a symbol: mvn kconfig:enable -Dsymbol=NAME");
        }
        new Enabling(values(), symbol, apply, Duration.ofSeconds(solverTimeout)).run();
    }
}
