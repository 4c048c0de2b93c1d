package io.github.kconfig4j;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import io.github.kconfig4j.testkit.Tools;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Properties;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterTry;
import net.jqwik.api.lifecycle.BeforeTry;

/** Each output is read back by its real consumer. One try holds many values, since starting a compiler is slow. */
class TextStaysTextTest {
    private static final int VALUES = 60;

    private Path folder;

    @BeforeTry
    void makeFolder() throws IOException {
        folder = Files.createTempDirectory("text");
    }

    @AfterTry
    void deleteFolder() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }

    @Provide
    Arbitrary<List<String>> texts() {
        return Arbitraries.of(
                        "\"",
                        "\\",
                        "\\u0022",
                        "\\u000a",
                        "\\u",
                        "\\x0a",
                        "*/",
                        "/*",
                        "${X}",
                        "$(X)",
                        "$ENV{HOME}",
                        "@X@",
                        ";",
                        "<b>",
                        "&amp;",
                        "{@link",
                        "\n",
                        "\r",
                        "\t",
                        " ",
                        "#",
                        "=",
                        "'",
                        "??/",
                        "%s",
                        "é",
                        "日本",
                        "😀",
                        "\u2028",
                        "\u001b",
                        "n",
                        "0")
                .list()
                .ofMaxSize(6)
                .map(parts -> String.join("", parts))
                .list()
                .ofSize(VALUES);
    }

    /** The texts are the values, and as far as a line can hold them also the title, the prompts and the help. */
    private Configuration configure(List<String> texts) {
        StringBuilder tree = new StringBuilder("mainmenu \"t" + quoted(texts.get(0))
                + "\"\nconfig HEX\n\tdef_hex 0xffffffffffffffff\nconfig BARE\n\tdef_hex 100\n");
        Assignments values = Assignments.none();
        for (int i = 0; i < VALUES; i++) {
            tree.append("config S")
                    .append(i)
                    .append("\n\tstring \"p")
                    .append(quoted(texts.get(i)))
                    .append("\"\n\thelp\n\t  h")
                    .append(texts.get(i).replaceAll("[\n\r]", "\n\t  "))
                    .append('\n');
            values = values.with("S" + i, texts.get(i));
        }
        return Trees.load(folder, tree.toString()).resolve(values);
    }

    private static String quoted(String text) {
        return text.replaceAll("[\n\r]", " ").replaceAll("[\\\\\"$]", "\\\\$0");
    }

    private static List<String> collect(Function<String, String> valueOf) {
        return IntStream.range(0, VALUES)
                .mapToObj(i -> valueOf.apply("CONFIG_S" + i))
                .toList();
    }

    @Property(tries = 30, seed = "1")
    void dotConfigJsonAndProperties(@ForAll("texts") List<String> texts) throws IOException {
        Configuration config = configure(texts);
        Configuration again = config.kconfig().resolve(Assignments.parse(config.render(Format.DOT_CONFIG), ".config"));
        assertThat(collect(again::value)).isEqualTo(texts);
        assertThat(again.diagnostics()).isEmpty();
        assertThat(Trees.text(config, Format.AUTO_CONF).lines()).hasSize(4 + 2 + VALUES);

        JsonObject json = new GsonBuilder()
                .setStrictness(com.google.gson.Strictness.STRICT)
                .create()
                .fromJson(Trees.text(config, Format.JSON), JsonObject.class);
        assertThat(collect(name -> json.get(name).getAsString())).isEqualTo(texts);
        assertThat(json.get("CONFIG_HEX").getAsBigInteger()).hasToString("18446744073709551615");
        assertThat(json.get("CONFIG_BARE").getAsInt()).isEqualTo(256);

        Properties properties = new Properties();
        properties.load(new ByteArrayInputStream(config.render(Format.PROPERTIES)));
        assertThat(collect(properties::getProperty)).isEqualTo(texts);
    }

    @Property(tries = 4, seed = "2", shrinking = ShrinkingMode.OFF)
    void javac(@ForAll("texts") List<String> texts) throws Exception {
        Path source = folder.resolve("Config.java");
        configure(texts).write(Format.javaClass("Config"), source);
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-encoding",
                                "ascii",
                                "-Xlint:all",
                                "-Xdoclint:all/public",
                                "-Werror",
                                source.toString()))
                .isZero();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            Class<?> type = loader.loadClass("Config");
            for (int i = 0; i < VALUES; i++) {
                assertThat(type.getField("CONFIG_S" + i).get(null)).isEqualTo(texts.get(i));
            }
            assertThat(type.getField("CONFIG_HEX").get(null)).isEqualTo(-1L);
            assertThat(type.getField("CONFIG_BARE").get(null)).isEqualTo(256L);
        }
    }

    @Property(tries = 4, seed = "3", shrinking = ShrinkingMode.OFF)
    void gcc(@ForAll("texts") List<String> texts) {
        Tools.require("gcc");
        configure(texts).write(Format.AUTOCONF_H, folder.resolve("autoconf.h"));
        Tools.write(
                folder.resolve("main.c"),
                "#include <stdio.h>\n#include \"autoconf.h\"\nint main(void) {\n"
                        + String.join("", collect(name -> "printf(\"%s|\", " + name + ");\n"))
                        + "printf(\"%d\", CONFIG_BARE);\n}\n");
        Tools.succeed(folder, "gcc", "-std=c99", "-Wall", "-Werror", "main.c");
        assertThat(Tools.succeed(folder, "./a.out")).isEqualTo(String.join("|", texts) + "|256");
    }

    @Property(tries = 4, seed = "4", shrinking = ShrinkingMode.OFF)
    void cmake(@ForAll("texts") List<String> texts) {
        Tools.require("cmake");
        configure(texts).write(Format.CMAKE, folder.resolve("config.cmake"));
        Tools.write(
                folder.resolve("read.cmake"),
                "cmake_minimum_required(VERSION 3.10)\nset(X wrong)\ninclude(config.cmake)\n"
                        + String.join("", collect(name -> "file(APPEND out \"${" + name + "}|\")\n")));
        Tools.succeed(folder, "cmake", "-P", "read.cmake");
        assertThat(Tools.read(folder.resolve("out"))).isEqualTo(String.join("|", texts) + "|");
    }
}
