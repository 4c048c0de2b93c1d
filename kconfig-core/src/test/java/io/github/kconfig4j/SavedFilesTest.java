package io.github.kconfig4j;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Properties;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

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

    @ParameterizedTest
    @CsvSource({"windows-1251, Да", "GBK, 联通中文", "GBK, 系统状态", "Shift_JIS, 表示ソ", "Big5, 功能"})
    void aNamedEncodingReachesTheUnicodeOutputsAndTheOthersKeepTheBytes(String name, String text) throws IOException {
        Charset encoding = Charset.forName(name);
        Kconfig kconfig = Trees.load(Kconfig.loader().encoding(encoding), folder, TREE);
        Assignments input = Assignments.parse(("CONFIG_CITY=\"" + text + "\"").getBytes(encoding), "input");
        Configuration config = kconfig.resolve(input);
        assertThat(config.value("CITY")).isEqualTo(text);
        assertThat(config.value("NAME")).isEqualTo("Zoë");
        assertThat(config.explain("CITY").toString()).contains(text);
        Properties properties = new Properties();
        properties.load(new ByteArrayInputStream(config.render(Format.PROPERTIES)));
        assertThat(properties.getProperty("CONFIG_CITY")).isEqualTo(text);
        String escape = "\\u%04x".formatted((int) text.charAt(0));
        assertThat(Trees.text(config, Format.JSON)).contains(escape);
        assertThat(Trees.text(config, Format.javaClass("a.B"))).contains(escape);
        assertThat(new String(config.render(Format.DOT_CONFIG), encoding)).contains('"' + text + '"');
        assertThat(new String(config.render(Format.AUTOCONF_H), encoding)).contains('"' + text + '"');
        assertThat(config.encodingWarnings()).isEmpty();
    }

    @Test
    void aGuessIsAWarningAtItsPlaceInTheTreeOrTheValues() throws IOException {
        Charset russian = Charset.forName("windows-1251");
        Path top = Files.writeString(
                folder.resolve("Kconfig"),
                "config A\n\tstring \"Имя\"\n\tdefault \"Да\"\nconfig B\n\tstring \"b\"\n",
                russian);
        Assignments input = Assignments.parse("\nCONFIG_B=\"Нет\"".getBytes(russian), "input");
        assertThat(Kconfig.loader().load(top).resolve(input).encodingWarnings())
                .extracting(each -> each.location().toString())
                .containsExactly("Kconfig:3:2", "input:2");
        Kconfig named = Kconfig.loader().encoding(russian).load(top);
        assertThat(named.symbol("A").orElseThrow().prompt()).contains("Имя");
        assertThat(named.resolve(input).toMap()).containsValues("Да", "Нет");
    }

    private static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(content);
        }
        return packed.toByteArray();
    }

    @Test
    void gzipIsReadWithinTheLimit() throws IOException {
        byte[] packed = gzip(INPUT.getBytes(UTF_8));
        Assignments input = Assignments.read(Files.write(folder.resolve("config.gz"), packed));
        assertThat(Trees.load(folder, TREE).resolve(input).value("CITY")).isEqualTo("Köln");
        assertThatThrownBy(() -> Assignments.parse(Arrays.copyOf(packed, packed.length - 9), "cut"))
                .hasMessageContaining("cut short");
        assertThatThrownBy(() -> Assignments.parse(gzip(new byte[65 << 20]), "huge"))
                .hasMessageContaining("limit of 64 MiB");
    }

    @ParameterizedTest
    @ValueSource(strings = {"BZh9", "PK\3\4", "\177ELF", "#", "a\0", "\0a", "%PDF-1.7\n"})
    void anyOtherBinaryFileIsRefusedInOneLine(String start) {
        byte[] bytes = new byte[2000];
        new Random(1).nextBytes(bytes);
        System.arraycopy(start.getBytes(UTF_8), 0, bytes, 0, start.length());
        assertThatThrownBy(() -> Assignments.parse(bytes, "input"))
                .hasMessage(
                        "input: error: cannot read this configuration: it is a binary file; of packed files, only gzip is read");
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

    @Test
    void aFileThatReadsWellInBothEncodingsGetsAWarning() {
        Charset gbk = Charset.forName("GBK");
        Kconfig kconfig = Trees.load(Kconfig.loader().encoding(gbk), folder, TREE);
        assertThat(kconfig.resolve(Assignments.parse("CONFIG_CITY=\"谢谢\"".getBytes(gbk), "input"))
                        .diagnostics())
                .singleElement()
                .asString()
                .contains("input", "valid GBK too");
        Configuration unicode = kconfig.resolve(Trees.file("CONFIG_CITY=\"谢谢\""));
        assertThat(unicode.value("CITY")).isEqualTo("谢谢");
        assertThat(unicode.diagnostics()).isEmpty();
    }
}
