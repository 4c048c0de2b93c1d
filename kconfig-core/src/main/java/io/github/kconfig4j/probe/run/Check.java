package io.github.kconfig4j.probe.run;

import io.github.kconfig4j.probe.Shell;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A predefined probe. It may take several commands to be sure of its answer.
 *
 * @param command the first of them, which stands for all in the log and the cache
 * @param flags the flags that it asks about, as shell text
 * @param reach what it reads, apart from what flags name
 */
public record Check(String command, Tool tool, String flags, Reach reach, Body body) {
    private static final List<String> SHORTAGES = List.of(
            "No space left",
            "quota exceeded",
            "File size limit",
            "File too large",
            "Killed",
            "out of memory",
            "memory exhausted",
            "Cannot allocate",
            "Too many open files",
            "temporarily unavailable");

    /** Works the answer out. */
    public interface Body {
        Shell.Result ask(Steps steps) throws IOException;
    }

    /** Runs the commands of one probe. */
    public interface Steps {
        Shell.Result run(String script) throws IOException;

        /** Runs a script that tests the toolchain itself, or recalls its result. If it fails, nothing is cached. */
        Shell.Result control(String script) throws IOException;

        void warn(Trouble trouble);
    }

    /** What is wrong with the toolchain, and the tool's own words. */
    public static final class Trouble extends IOException {
        private static final long serialVersionUID = 1;

        public final String code;
        public final String words;

        public Trouble(String code, String message, Shell.Result result) {
            super(message);
            this.code = code;
            words = (result.errors() + result.output()).strip();
        }
    }

    /** Returns the sign that a command ran out of room or was killed, which says nothing about the toolchain. */
    public static @Nullable String shortage(String script, Shell.Result result) {
        for (String sign : SHORTAGES) {
            if (result.errors().contains(sign) && !script.contains(sign)) {
                return sign;
            }
        }
        return result.exitStatus() > 128 && result.exitStatus() < 160 ? "signal " + (result.exitStatus() - 128) : null;
    }
}
