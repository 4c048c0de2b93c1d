package io.github.kconfig4j.model;

import java.util.List;

/** An operand that uses {@code $(value NAME)}, so that only a configuration gives it a value. */
public interface OptionProbe {
    /** Returns the symbols whose values it reads. */
    List<Symbol> symbols();

    /**
     * Returns its text where {@link #symbols()} have these values. Its commands run the first time for each set of values.
     *
     * @throws io.github.kconfig4j.diagnostic.KconfigException if a command fails or is denied
     */
    String answer(List<String> values);
}
