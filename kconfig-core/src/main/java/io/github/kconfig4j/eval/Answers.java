package io.github.kconfig4j.eval;

import io.github.kconfig4j.model.Explanation;
import io.github.kconfig4j.model.tree.LateOperand;
import java.util.List;

/** Gives one configuration the values of the operands that use {@code $(value NAME)}. */
public interface Answers {
    /** {@code values} are those of the symbols that the operand reads. It gives no text if a command fails. */
    String text(LateOperand operand, List<String> values);

    /** Describes the commands behind that text. */
    List<Explanation> explain(LateOperand operand);
}
