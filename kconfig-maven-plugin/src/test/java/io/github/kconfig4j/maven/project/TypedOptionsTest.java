package io.github.kconfig4j.maven.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TypedOptionsTest {
    private final Properties given = new Properties();

    @ParameterizedTest
    @ValueSource(strings = {"${env.HOME}/a,b=c", "", " padded ", "\"quoted\"", "a\\b", "100% + 1\n", "Smørrebrød"})
    void aValueThatMavenMayChangeTravelsEncoded(String value) {
        assertThat(TypedOptions.isPlain(value)).isFalse();
        String encoded = TypedOptions.encode(Map.of("CONFIG_A", value, "CONFIG_B", "y"));
        assertThat(TypedOptions.isPlain(encoded)).isTrue();
        given.putAll(Map.of(TypedOptions.SET, encoded, "CONFIG_A", "from maven.config"));
        assertThat(TypedOptions.of(given)).isEqualTo(Map.of("CONFIG_A", value, "CONFIG_B", "y"));
    }

    @Test
    void anOptionThatIsTakenBackReachesNoPlugin() {
        given.putAll(Map.of(TypedOptions.UNSET, "CONFIG_A,CONFIG_B", "CONFIG_A", "7", "CONFIG_C", "y"));
        assertThat(TypedOptions.of(given)).containsOnlyKeys(TypedOptions.UNSET, "CONFIG_C");

        Properties system = (Properties) given.clone();
        TypedOptions.hideReplaced(given, system);
        assertThat(given).isEqualTo(system).doesNotContainKey("CONFIG_A");
    }

    @ParameterizedTest
    @ValueSource(strings = {"CONFIG_A", "CONFIG_A=100%", "CONFIG_A=%zz"})
    void aFaultyPartIsNamed(String text) {
        given.put(TypedOptions.SET, text);
        assertThatThrownBy(() -> TypedOptions.of(given)).hasMessageContaining("the part for CONFIG_A is");
    }
}
