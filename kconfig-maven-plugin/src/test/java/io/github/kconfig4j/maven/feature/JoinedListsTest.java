package io.github.kconfig4j.maven.feature;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.kconfig4j.testkit.Tools;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JoinedListsTest {
    @TempDir
    Path folder;

    private String join(String name, String first, String second) {
        assertThat(JoinedLists.isList(name)).isTrue();
        return new String(
                JoinedLists.join(
                        name,
                        List.of(
                                Tools.write(folder.resolve("first"), first),
                                Tools.write(folder.resolve("second"), second))),
                UTF_8);
    }

    @Test
    void factoriesAreJoinedByKey() {
        assertThat(join(
                        "META-INF/spring.factories",
                        "\uFEFF# own\r\nListener = a.Own, a.Both,\r\n",
                        "Listener=\\\n  a.Paid,\\\n  a.Both\nFilter:a.Caf\\u00e9"))
                .isEqualTo("Filter=a.Caf\\u00e9\nListener=a.Own,a.Both,a.Paid\n");
    }

    @Test
    void servicesAreJoinedByLine() {
        assertThat(join("META-INF/services/a.Plugin", "a.Own", "\uFEFFa.Paid\r\n"))
                .isEqualTo("a.Own\na.Paid\n");
    }

    @Test
    void aFaultyListIsNamed() {
        assertThatThrownBy(() -> join("META-INF/spring/aot.factories", "a=b", "a=\\u12"))
                .hasMessageContainingAll("second", "cannot read this list");
    }
}
