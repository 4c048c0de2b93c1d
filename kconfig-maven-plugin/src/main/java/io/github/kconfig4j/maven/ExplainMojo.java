package io.github.kconfig4j.maven;

import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.maven.values.ModuleValues;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Says why a symbol has its value. */
@Mojo(name = "explain", threadSafe = true)
public class ExplainMojo extends ValuesMojo {
    /** The symbol's name, or several with commas between. Also <code>-Dsymbol</code>. */
    @Parameter(property = "kconfig.symbol", defaultValue = "${symbol}")
    private @Nullable String symbol;

    /** Maven fills the fields. */
    public ExplainMojo() {}

    @Override
    void run() throws MojoFailureException {
        if (symbol == null) {
            throw new MojoFailureException("Name a symbol: mvn kconfig:explain -Dsymbol=NAME");
        }
        ModuleValues values = values();
        Configuration config = values.resolve(values.load());
        for (String name : symbol.split(",", -1)) {
            config.explain(name.strip()).toString().lines().forEach(getLog()::info);
        }
    }
}
