package io.github.kconfig4j.maven.feature;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.kconfig4j.testkit.Tools;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NearMissesTest {
    @Test
    void onlyANameCloseToAPartIsOne(@TempDir Path root) {
        for (String file : List.of(
                "tests/java/A.java",
                "resource/a",
                "Java/A.java",
                "test/resource/a",
                "test/java/A.java",
                "main/java/A.java",
                "webapp/a",
                "kotlin/A.kt",
                "docs/a",
                "scala/A.scala",
                "proto/a",
                "README.md")) {
            Tools.write(root.resolve(file), "");
        }
        assertThat(NearMisses.in(root).entrySet().stream()
                        .map(each -> root.relativize(each.getKey()) + each.getValue()))
                .containsExactly(
                        "Java; did you mean java?",
                        "main; a root has its folders, such as java, directly in it",
                        "resource; did you mean resources?",
                        "test/resource; did you mean resources?",
                        "tests; did you mean test?");
    }
}
