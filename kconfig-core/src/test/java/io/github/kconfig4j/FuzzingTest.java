package io.github.kconfig4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Replays the fuzzer's seeds and what it once found. */
class FuzzingTest {
    @ParameterizedTest
    @ValueSource(strings = {"kconfig", "macros", "configuration"})
    void everyStoredInputGivesAResultOrADiagnostic(String target) throws IOException {
        File[] inputs = new File("src/test/resources/fuzz", target).listFiles();
        assertThat(inputs).isNotEmpty();
        for (File input : inputs) {
            Fuzzing.run(target, Files.readAllBytes(input.toPath()));
        }
    }
}
