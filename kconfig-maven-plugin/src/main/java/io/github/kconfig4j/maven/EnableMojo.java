package io.github.kconfig4j.maven;

import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.Kconfig;
import io.github.kconfig4j.model.SymbolType;
import io.github.kconfig4j.solver.Answer;
import io.github.kconfig4j.solver.Solver;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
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
        Kconfig kconfig = load();
        // What is saved must hold in the next build, which has none of this one's -D values.
        Configuration config = kconfig.resolve(apply ? savedLayers() : allLayers(kconfig));
        Answer answer = Solver.of(config)
                .timeout(Duration.ofSeconds(solverTimeout))
                .progress(getLog()::info)
                .enable(goals(symbol, kconfig));
        if (answer.status() == Answer.Status.IMPOSSIBLE || answer.status() == Answer.Status.OUT_OF_TIME) {
            throw new MojoFailureException(answer + "\n");
        }
        answer.toString().lines().forEach(getLog()::info);
        if (!answer.fixes().isEmpty()) {
            getLog().info(
                            apply
                                    ? "Applied the first. "
                                            + savePersonal(answer.fixes().get(0).result())
                                    : "Add -Dkconfig.apply to save the first to .config");
        }
    }

    /** A comma within a string's value is text, unless a symbol's name follows it. */
    private static List<String> goals(String typed, Kconfig kconfig) {
        List<String> goals = new ArrayList<>();
        for (String part : typed.split(",", -1)) {
            String last = goals.isEmpty() ? "" : goals.get(goals.size() - 1);
            boolean inString = last.contains("=")
                    && kconfig.symbol(last.split("=", 2)[0])
                            .filter(known -> known.type() == SymbolType.STRING)
                            .isPresent();
            if (inString && kconfig.symbol(part.split("=", 2)[0]).isEmpty()) {
                goals.set(goals.size() - 1, last + "," + part);
            } else {
                goals.add(part);
            }
        }
        return goals;
    }
}
