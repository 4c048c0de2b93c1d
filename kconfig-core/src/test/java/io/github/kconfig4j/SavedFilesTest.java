package io.github.kconfig4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Files as people and their editors save them give the clean file's result. */
class SavedFilesTest {
    private static final String TREE =
            "name := Zoë\nconfig A\n\tdef_bool y && \\\n\t\ty\n\thelp\n\t  Text.\nconfig NAME\n\tstring \"Name\"\n\tdefault \"$(name)\"\nconfig CITY\n\tstring \"City\"";
    private static final String INPUT = "CONFIG_CITY=\"Köln\"";

    @TempDir
    Path folder;

    static Stream<Arguments> forms() {
        return Stream.of("UTF-8", "UTF-16LE", "UTF-16BE")
                .flatMap(charset -> Stream.of("", "\uFEFF")
                        .flatMap(mark -> Stream.of("\n", "\r\n", "\r").map(end -> Arguments.of(charset, mark, end))));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void anyEncodingAndLineEnd(String charset, String mark, String end) throws IOException {
        Path home = Files.createDirectory(folder.resolve("with space"));
        Files.writeString(home.resolve("Kconfig"), mark + TREE.replace("\n", end), Charset.forName(charset));
        Files.writeString(home.resolve("input"), mark + "# A comment" + end + INPUT, Charset.forName(charset));
        Kconfig kconfig = Kconfig.loader().load(home.resolve("Kconfig"));
        Configuration config = kconfig.resolve(Assignments.read(home.resolve("input")));
        assertThat(Trees.text(config, Format.DOT_CONFIG))
                .endsWith("CONFIG_A=y\nCONFIG_NAME=\"Zoë\"\nCONFIG_CITY=\"Köln\"\n");
        assertThat(kconfig.diagnostics()).isEmpty();
        assertThat(config.diagnostics()).isEmpty();
    }

    @Test
    void bytesThatAreNotUtf8PassThroughOrReadAsWindows1252() {
        Charset windows = Charset.forName("windows-1252");
        Configuration config = Trees.load(folder, TREE)
                .resolve(Assignments.parse("CONFIG_CITY=\"Köln €\"".getBytes(windows), "input"));
        assertThat(new String(config.render(Format.DOT_CONFIG), windows)).contains("\"Köln €\"");
        assertThat(new String(config.render(Format.AUTOCONF_H), windows)).contains("\"Köln €\"");
        assertThat(config.value("CITY")).isEqualTo("Köln €");
        assertThat(Trees.text(config, Format.CMAKE)).contains("\"Köln €\"");
    }

    @Test
    void aTurkishLocaleChangesNothing() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr"));
        try {
            Configuration config = Trees.load(folder, "config I\n\tint \"I\"\n").resolve(Trees.file("CONFIG_I=x"));
            assertThat(config.diagnostics().get(0).toString()).contains("warning: cannot use CONFIG_I=x: an int takes");
        } finally {
            Locale.setDefault(before);
        }
    }
}
