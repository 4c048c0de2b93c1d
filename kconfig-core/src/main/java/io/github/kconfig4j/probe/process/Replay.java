package io.github.kconfig4j.probe.process;

import io.github.kconfig4j.diagnostic.text.Text;
import io.github.kconfig4j.diagnostic.text.Unknown;
import io.github.kconfig4j.probe.Shell;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Answers from the record of a build, and runs nothing. A load with this shell serves an editor: it starts neither Python nor javac,
 * sees only the recorded variables, and gives its tree in spite of errors.
 *
 * @param answers by command, as {@link io.github.kconfig4j.probe.Probe#command()} spells it
 * @param variables those that the build's macros read; null for one that was not set
 */
public record Replay(Map<String, Shell.Result> answers, Map<String, @Nullable String> variables) implements Shell {
    private static final Result UNKNOWN = new Result(0, Unknown.TEXT, "");

    public Result answer(String command) {
        return answers.getOrDefault(Text.readable(command), UNKNOWN);
    }

    @Override
    public Result run(String command, Path directory, Map<String, String> environment, Duration timeout) {
        return answer(command);
    }

    /** Returns the variables that were set. The source tree is known even if no macro asked for it. */
    public Map<String, String> environment(Path sourceTree) {
        Map<String, String> set = new HashMap<>(Map.of("srctree", sourceTree.toString()));
        variables.forEach((name, value) -> set.compute(name, (unused, before) -> value));
        return set;
    }

    /** Whether a variable of this name may have been set, for all that the record says. */
    public boolean isOpen(String name) {
        return !variables.containsKey(name) && name.matches("[A-Za-z_]\\w*");
    }
}
