package io.github.kconfig4j.proof.search;

import io.github.kconfig4j.solver.space.Condition;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Why code fails where it does.
 *
 * @param when where the code fails, if it is there
 * @param needs what would let it pass, if that is known
 * @param owners whose the missing or doubled thing is
 */
public record Cause(Kind kind, Condition when, @Nullable Condition needs, List<String> owners) {
    public enum Kind {
        ABSENT,
        MEMBER,
        DUPLICATE,
        SERVICE,
        STUBS,
        OTHER;

        /** Whether a build fails just where the cause's condition holds. For the others, only a trial tells. */
        public boolean isExact() {
            return this == ABSENT || this == DUPLICATE;
        }
    }
}
