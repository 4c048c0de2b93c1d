package io.github.kconfig4j.record;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.kconfig4j.diagnostic.KconfigException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RecordFileTest {
    /** Archives with this text are in repositories for good. */
    private static final String VERSION_1 = """
            # How this was built. Automatically generated file; DO NOT EDIT.
            format=1
            module=com.example:shop
            version=1.0
            edition=gold
            prefix=CONFIG_
            feature.0.condition=PAID && !TRIAL
            feature.0.state=stubs
            stub.0=a.Audit
            stub.1=a.Export
            value.MOTTO=\\ caf\\u00e9\\n\\\\ ${x}
            value.PAID=n
            """;

    private static final RecordFile SHOP = new RecordFile(
            "com.example:shop",
            "1.0",
            "gold",
            "CONFIG_",
            Map.of("PAID", "n", "MOTTO", " café\n\\ ${x}"),
            List.of(new RecordFile.Feature("PAID && !TRIAL", "stubs")),
            List.of("a.Export", "a.Audit"));

    private static RecordFile read(String text) throws IOException {
        return RecordFile.read(new ByteArrayInputStream(text.getBytes(UTF_8)), "shop.jar");
    }

    @Test
    void versionOneIsWrittenAndRead() throws IOException {
        assertThat(new String(SHOP.render(), UTF_8)).isEqualTo(VERSION_1);
        assertThat(read(VERSION_1 + "later.key=ignored\n")).isEqualTo(SHOP);
    }

    @Test
    void aRecordThatCannotBeReadIsNamed() {
        assertThatThrownBy(() -> read(VERSION_1.replace("format=1", "format=2")))
                .hasMessageContainingAll("shop.jar", "'2'", "a later one");
        assertThatThrownBy(() -> read(VERSION_1.replace("edition", "x"))).hasMessageContaining("no 'edition'");
        assertThatThrownBy(() -> read("a=\\u1")).isInstanceOf(KconfigException.class);
    }

    @Test
    void itIsFoundBelowAnyFolder() {
        assertThat(RecordFile.path(SHOP.name(), "../a b"))
                .isEqualTo("META-INF/kconfig/com.example/shop/.._a_b.properties");
        assertThat(List.of(
                        RecordFile.path(SHOP.name(), "default"),
                        "WEB-INF/classes/" + RecordFile.path(SHOP.name(), "default")))
                .allMatch(RecordFile::isAt);
        assertThat(List.of("META-INF/kconfig/own.properties", "NOT-" + RecordFile.path(SHOP.name(), "default")))
                .noneMatch(RecordFile::isAt);
    }

    @Test
    void aDifferenceTellsNoText() throws IOException {
        RecordFile other = read(VERSION_1.replace("PAID=n", "PAID=y").replace("caf", "secret"));
        assertThat(other.differenceFrom(List.of(SHOP))).isEqualTo("MOTTO differs, PAID is y and not n");
        assertThat(read(VERSION_1.replace("gold", "other")).differenceFrom(List.of(other, SHOP)))
                .isEmpty();
        assertThat(read(VERSION_1.replace("=stubs", "=on")).differenceFrom(List.of(SHOP)))
                .isEqualTo("its features differ");
    }
}
