package io.github.kconfig4j.maven.values;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.kconfig4j.maven.project.BuildJava;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TreeSettingsTest {
    /** Modules that differ only in a part that the key lacks would share a load. */
    @Test
    void theKeyHasEveryPart() {
        Path here = Path.of("");
        TreeSettings settings = new TreeSettings(
                here,
                here,
                Map.of(),
                "P_",
                "linux",
                UTF_8,
                "sh",
                false,
                Duration.ZERO,
                1,
                List.of(),
                true,
                new BuildJava(here, List.of()));
        assertThat(settings.key())
                .hasSize(TreeSettings.class.getRecordComponents().length
                        - 1
                        + BuildJava.class.getRecordComponents().length);
    }
}
