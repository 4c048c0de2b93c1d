package io.github.kconfig4j.maven.generate;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class GenerationTest {
    @Test
    void anyGroupIdGivesAPackage() {
        assertThat(Generation.packageOf("io.my-company.3d.native")).isEqualTo("io.my_company._3d.native_");
    }
}
