package io.github.kconfig4j.maven.values;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.Location;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdviceTest {
    @ParameterizedTest
    @CsvSource({
        "unknown-symbol, Correct these names",
        "unmet-dependency, kconfig:enable",
        "out-of-range, Correct these assignments"
    })
    void adviceFitsTheCauseAndChangesNoFile(String code, String wanted) {
        assertThat(Advice.on(List.of(Diagnostic.warning(code, Location.of("defconfig"), "lost"))))
                .contains(wanted)
                .doesNotContain("savedefconfig", "apply");
    }
}
