package io.github.kconfig4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.kconfig4j.testkit.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The lists of inputs, as make and Ninja read them. */
class InputListsTest {
    private static final String ODD = "net #1 $x:/Kconfig";
    private static final List<String> INPUTS = List.of("Kconfig", ODD, "my defconfig", "more");

    @TempDir
    Path folder;

    private Session cli;

    @BeforeEach
    void writeTree() {
        cli = new Session(folder);
        cli.write("Kconfig", "source \"" + ODD + "\"\nsource \"./" + ODD + "\"\n");
        cli.write(ODD, "config NET\n\tbool \"Net\"\n");
        cli.write("my defconfig", "CONFIG_NET=y\n");
        cli.write("more", "");
    }

    private void configure() {
        cli.succeed(
                "--defconfig=my defconfig", "--merge=more", "--write=kconfig-files:list", "--write=depfile:config.d");
    }

    private void age(String name, int hours) throws IOException {
        Files.setLastModifiedTime(
                folder.resolve(name), FileTime.fromMillis(System.currentTimeMillis() - hours * 3_600_000L));
    }

    @Test
    void eachKconfigFileIsListedOnce() throws IOException {
        configure();
        Path real = folder.toRealPath();
        assertThat(cli.read("list")).isEqualTo(real.resolve("Kconfig") + "\n" + real.resolve(ODD) + "\n");
    }

    @ParameterizedTest
    @CsvSource({"make,make -q .config", "ninja,ninja -n | grep -q 'no work'"})
    void aBuildFollowsEveryInputAndThenRests(String tool, String question) throws IOException {
        Tools.require(tool);
        cli.write("Makefile", ".config:\n\tfalse\ninclude config.d\n");
        cli.write(
                "build.ninja",
                "rule kconfig\n command = false\n depfile = config.d\n generator = 1\nbuild .config: kconfig\n");
        BooleanSupplier isFresh = () ->
                Tools.run(folder, Map.of(), "", List.of("sh", "-c", question)).status() == 0;
        configure();
        for (String changed : INPUTS) {
            for (String input : INPUTS) {
                age(input, 3);
            }
            age(".config", 2);
            assertThat(isFresh.getAsBoolean()).isTrue();
            age(changed, 1);
            assertThat(isFresh.getAsBoolean()).as(changed).isFalse();
            configure();
            assertThat(isFresh.getAsBoolean()).as("with the same values again").isTrue();
        }
    }

    @Test
    void theConfigurationDoesNotDependOnItself() {
        configure();
        cli.succeed("--write=depfile:config.d");
        assertThat(cli.read("config.d")).containsOnlyOnce(".config").doesNotContain("defconfig");
    }

    @Test
    void aListReplacesNoInputAndMisspellsNoName() {
        assertThat(cli.run("--merge=more", "--write=depfile:more")).isOne();
        assertThat(cli.output).contains("would replace");
        cli.write("a=b", "");
        assertThat(cli.run("--merge=a=b", "--write=depfile:config.d")).isOne();
        assertThat(cli.output).contains("no way to spell the '='");
        assertThat(folder.resolve(".config")).doesNotExist();
    }

    @Test
    void linksAreResolvedBeforeTheDotsAfterThem() throws IOException {
        cli.write("deep/er/Kconfig", "");
        cli.write("deep/beside", "");
        Files.createSymbolicLink(folder.resolve("link"), Path.of("deep/er"));
        Files.createSymbolicLink(folder.resolve("alias"), Path.of("deep/er/Kconfig"));
        cli.write("Kconfig", "source \"link/../beside\"\nsource \"alias\"\n");
        cli.succeed("--write=kconfig-files:list");
        assertThat(cli.read("list").replace(folder.toRealPath() + "/", ""))
                .isEqualTo("Kconfig\ndeep/beside\ndeep/er/Kconfig\n");
        assertThat(cli.run("--write=json:link/Kconfig")).isOne();
    }

    @Test
    void theDepfileFollowsALinkThatIsPointedElsewhere() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("defconfig"), Path.of("more"));
        cli.succeed("--defconfig=defconfig", "--write=depfile:config.d");
        assertThat(cli.read("config.d")).contains(link + ":\n", "/more:\n");
    }
}
