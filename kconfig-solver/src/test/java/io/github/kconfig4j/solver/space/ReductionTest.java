package io.github.kconfig4j.solver.space;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReductionTest {
    private final Map<String, String> changes = new LinkedHashMap<>();
    private final Set<Set<String>> built = new HashSet<>();

    ReductionTest() {
        IntStream.range(0, 30).forEach(i -> changes.put("S" + i, "y"));
        built.addAll(List.of(Set.of(), Set.copyOf(changes.keySet())));
    }

    private Reduction reduction(int budget, Predicate<Set<String>> fails) {
        return new Reduction(part -> {
            if (built.add(Set.copyOf(part.keySet())) && built.size() - 2 > budget) {
                throw new Reduction.OutOfBuilds();
            }
            return fails.test(part.keySet());
        });
    }

    @Test
    void oneCulpritAmongThirtyTakesSixBuilds() {
        Reduction reduction = reduction(6, on -> on.contains("S17"));
        assertThat(reduction.of(changes)).contains(Map.of("S17", "y"));
        assertThat(reduction.isFinished()).isTrue();
    }

    @Test
    void aPairIsFoundEvenWhereAThirdOptionCuresIt() {
        Reduction reduction =
                reduction(30, on -> on.containsAll(Set.of("S4", "S22")) && (!on.contains("S9") || on.contains("S25")));
        assertThat(reduction.of(changes)).contains(Map.of("S4", "y", "S22", "y"));
    }

    @Test
    void whenBuildsRunOutWhatIsReturnedStillFails() {
        Reduction reduction = reduction(2, on -> on.containsAll(Set.of("S1", "S12")));
        assertThat(reduction.of(changes).orElseThrow())
                .containsKeys("S1", "S12")
                .hasSize(15);
        assertThat(reduction.isFinished()).isFalse();
    }

    @Test
    void aFailureThatTheChangesDoNotRepeatIsNotReduced() {
        assertThat(reduction(30, on -> false).of(changes)).isEmpty();
    }
}
