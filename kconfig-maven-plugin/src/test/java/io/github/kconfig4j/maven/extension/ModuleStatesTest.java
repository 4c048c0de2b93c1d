package io.github.kconfig4j.maven.extension;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModuleStatesTest {
    @ParameterizedTest
    @CsvSource({
        "'on/1 ', 'off/2 ', true",
        "'on/1 ', 'on/2 ', false",
        "'/1 on/2 ', '/1 off/3 ', true",
        "'on/1 ', 'on/1 off/3 ', false",
        "'on/1 ', 'mixed off/2 ', true",
        "'on/1 ', 'a state of an earlier version', false"
    })
    void onlyFeaturesThatBothStatesKnowCount(String asked, String recorded, boolean differ) {
        assertThat(ModuleStates.differInFeatures(asked, recorded)).isEqualTo(differ);
    }
}
