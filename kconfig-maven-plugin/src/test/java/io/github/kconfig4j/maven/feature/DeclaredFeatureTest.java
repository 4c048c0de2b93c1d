package io.github.kconfig4j.maven.feature;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeclaredFeatureTest {
    private static DeclaredFeature feature(String stubs, boolean nullObjects, boolean failing) {
        return new DeclaredFeature(
                "A", null, null, stubs, nullObjects, failing, List.of(), List.of(), List.of(), List.of(), List.of());
    }

    @ParameterizedTest
    @CsvSource({
        "used,true,false",
        "true,true,false",
        "TRUE,true,false",
        "false,false,false",
        "'',false,false",
        "yes,false,true"
    })
    void anUnknownWordForTheStubsIsFalseAndToldOf(String word, boolean hasStubs, boolean isUnknown) {
        assertThat(feature(word, false, false).hasStubs()).isEqualTo(hasStubs);
        assertThat(feature(word, false, false).unknownStubs().isPresent()).isEqualTo(isUnknown);
    }

    @Test
    void failingNeedsStubsAndExcludesNullObjects() {
        assertThat(feature("used", false, true).faultOfStubs()).isEmpty();
        assertThat(feature("usd", false, true).faultOfStubs().orElseThrow())
                .contains("need <stubs>used</stubs>", "'usd' counts as false");
        assertThat(feature("true", true, true).faultOfStubs().orElseThrow()).contains("cannot give <nullObjects>");
    }
}
