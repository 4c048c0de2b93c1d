package io.github.kconfig4j.model.tree;

import io.github.kconfig4j.model.Expr;
import io.github.kconfig4j.model.OptionProbe;
import io.github.kconfig4j.model.Symbol;
import java.util.AbstractList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An operand whose expansion needs symbols' values. {@link Expr} can get no new kind, so this rides in a constant as its
 * list of commands, where it reads as the one call that stands for them.
 */
public final class LateOperand extends AbstractList<String> implements OptionProbe {
    /** The expansion so far. Only the macro language can read it. */
    public final String template;

    public final List<TreeSymbol> reads;
    private final String description;
    private final Function<Map<String, String>, String> finish;

    public LateOperand(
            String description, String template, List<TreeSymbol> reads, Function<Map<String, String>, String> finish) {
        this.description = description;
        this.template = template;
        this.reads = reads;
        this.finish = finish;
    }

    public static @Nullable LateOperand of(@Nullable Expr expr) {
        return expr instanceof Expr.Constant constant && constant.commands() instanceof LateOperand late ? late : null;
    }

    @Override
    public List<Symbol> symbols() {
        return Collections.unmodifiableList(reads);
    }

    @Override
    public String answer(List<String> values) {
        return finish.apply(byName(values));
    }

    public Map<String, String> byName(List<String> values) {
        if (values.size() != reads.size()) {
            throw new IllegalArgumentException(description + " reads " + reads.size() + " symbols");
        }
        Map<String, String> named = new LinkedHashMap<>();
        for (int i = 0; i < values.size(); i++) {
            named.put(reads.get(i).name, values.get(i));
        }
        return named;
    }

    @Override
    public String get(int index) {
        return List.of(description).get(index);
    }

    @Override
    public int size() {
        return 1;
    }
}
