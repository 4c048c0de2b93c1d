package io.github.kconfig4j.solver;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.kconfig4j.solver.lint.Rule;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CheckTest {
    @Test
    void eachRuleHasTheCheckOfItsName() {
        assertThat(Stream.of(Rule.values()).map(Check::of)).containsExactly(Check.values());
        assertThat(Stream.of(Check.values()).map(check -> check.rule)).containsExactly(Rule.values());
    }
}
