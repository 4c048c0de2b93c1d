package io.github.kconfig4j.maven.inspect;

import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.Kconfig;
import io.github.kconfig4j.maven.values.ModuleValues;
import io.github.kconfig4j.model.SymbolType;
import io.github.kconfig4j.solver.Answer;
import io.github.kconfig4j.solver.Solver;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;

/** The job of enable: finds the changes that give symbols their values, and may save the first answer. */
public record Enabling(ModuleValues values, String symbols, boolean apply, Duration timeout) {
    public void run() throws MojoFailureException {
        Log log = values.tree.module().log();
        Kconfig kconfig = values.load();
        // What is saved must hold in the next build, which has none of this one's -D values.
        Configuration config = kconfig.resolve(apply ? values.layers.saved() : values.allLayers(kconfig));
        Answer answer = Solver.of(config).timeout(timeout).progress(log::info).enable(goals(symbols, kconfig));
        if (answer.status() == Answer.Status.IMPOSSIBLE || answer.status() == Answer.Status.OUT_OF_TIME) {
            throw new MojoFailureException(answer + "\n");
        }
        answer.toString().lines().forEach(log::info);
        if (!answer.fixes().isEmpty()) {
            log.info(
                    apply
                            ? "Applied the first. "
                                    + new SavedFiles(values)
                                            .personal(answer.fixes().get(0).result())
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
