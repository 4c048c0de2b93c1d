package io.github.kconfig4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.kconfig4j.testkit.Tools;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the command line in this process. */
class MainTest {
    private static final String TREE = """
            config MODULES
            \tdef_bool y
            \tmodules
            config BUS
            \ttristate "Bus"
            \thelp
            \t  Carries data.
            config RADIO
            \ttristate "Radio"
            \tdepends on BUS
            config SLOTS
            \tint "Slots"
            \trange 2 8
            \tdefault 4
            choice
            \tprompt "Size"
            config SMALL
            \tbool "Small"
            config LARGE
            \tbool "Large"
            endchoice
            """;

    @TempDir
    Path folder;

    private final Map<String, String> environment = new HashMap<>();
    private String input = "";
    private String output = "";

    @BeforeEach
    void writeTree() {
        write("Kconfig", TREE);
    }

    @Test
    void aReportFitsAScreenUnlessVerbose() {
        write("Kconfig", numbered("config P@\n\tbool \" p\"\nconfig C@\n\tbool \"c\"\n\tdepends on P@\n"));
        write(".config", numbered("CONFIG_C@=y\n"));
        write("mine", "# CONFIG_C0 is not set\n");
        assertThat(run("--strict", "--merge=mine")).isOne();
        assertThat(output.lines()).hasSizeLessThanOrEqualTo(50);
        assertThat(output)
                .contains("CONFIG_C1=y does not hold", "--verbose shows all", "99 errors")
                .doesNotContain("overrides");
        assertThat(run("--verbose", "--merge=mine")).isZero();
        assertThat(output).contains("CONFIG_C99=y does not hold", "(mine:1) overrides CONFIG_C0=y (.config:1)");
    }

    private static String numbered(String lines) {
        return IntStream.range(0, 100).mapToObj(i -> lines.replace("@", "" + i)).collect(Collectors.joining());
    }

    @Test
    void overwritingKeepsTheVeryFile() throws IOException {
        write(".config", "# " + "long ".repeat(200) + "\n");
        Path outside = Files.createLink(folder.resolve("outside"), folder.resolve(".config"));
        environment.put("KCONFIG_OVERWRITECONFIG", "1");
        assertThat(run("--olddefconfig")).isZero();
        assertThat(outside).content().contains("CONFIG_SLOTS=4").doesNotContain("long");
    }

    @Test
    void aGuessedEncodingMattersOnlyToTheUnicodeOutputs() throws IOException {
        write("Kconfig", "config NAME\n\tstring \"n\"\n");
        Files.writeString(folder.resolve(".config"), "CONFIG_NAME=\"Да\"\n", Charset.forName("windows-1251"));
        run("-s", "--savedefconfig=saved", "--write=autoconf-h:h");
        assertThat(output).isEmpty();
        run("-s", "--savedefconfig=saved", "--write=json:json");
        assertThat(output).startsWith(".config:1: warning: the text of NAME is not UTF-8");
        run("-s", "--savedefconfig=saved", "--write=json:json", "--encoding=windows-1251");
        assertThat(output).isEmpty();
        assertThat(folder.resolve("json")).content().contains("\\u0414\\u0430");
    }

    private int run(String... arguments) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        PrintStream out = new PrintStream(bytes, true, UTF_8);
        int status = Main.run(
                List.of(arguments),
                new Host(folder, environment, new ByteArrayInputStream(input.getBytes(UTF_8)), out, out, false));
        output = bytes.toString(UTF_8);
        return status;
    }

    /** Returns the lines of .config that set something, without their prefix. */
    private String values(String... arguments) {
        assertThat(run(arguments)).as(output).isZero();
        return read(".config")
                .lines()
                .filter(line -> line.startsWith("CONFIG_") && !line.contains("MODULES"))
                .map(line -> line.substring(7))
                .collect(Collectors.joining(" "));
    }

    private void write(String name, String text) {
        Tools.write(folder.resolve(name), text);
    }

    private String read(String name) {
        return Tools.read(folder.resolve(name));
    }

    @ParameterizedTest
    @CsvSource({
        "--olddefconfig, BUS=y RADIO=m SLOTS=4 SMALL=y", "--allnoconfig, SLOTS=4 SMALL=y",
                "--alldefconfig, SLOTS=4 SMALL=y", "--allyesconfig, BUS=y RADIO=y SLOTS=4 SMALL=y",
                "--allmodconfig, BUS=m RADIO=m SLOTS=4 SMALL=y",
        "--yes2modconfig, BUS=m RADIO=m SLOTS=4 SMALL=y", "--mod2yesconfig, BUS=y RADIO=y SLOTS=4 SMALL=y",
                "--mod2noconfig, BUS=y SLOTS=4 SMALL=y", "--oldconfig, BUS=y RADIO=m SLOTS=4 SMALL=y",
                "--oldaskconfig, BUS=y RADIO=m SLOTS=4 SMALL=y",
        "--defconfig=large, SLOTS=4 LARGE=y", "--merge=large, BUS=y RADIO=m SLOTS=4 LARGE=y"
    })
    void eachMode(String mode, String expected) {
        write(".config", "CONFIG_BUS=y\nCONFIG_RADIO=m\n");
        write("large", "CONFIG_LARGE=y\n");
        assertThat(values(mode, "--strict", "Kconfig")).isEqualTo(expected);
        assertThat(read(".config.old")).isEqualTo("CONFIG_BUS=y\nCONFIG_RADIO=m\n");
    }

    private void writeTreeWithOptionProbes() {
        Tools.require("sh");
        environment.put("PATH", System.getenv("PATH"));
        write("Kconfig", """
                config TOOL
                \tstring "Tool"
                \tdefault "echo"
                config WIDE
                \tbool "Wide"
                config FAST
                \tbool "Fast"
                \tdepends on $(success test $WIDE = y)
                config NOTE
                \tstring "Note"
                \tdefault "$(shell $TOOL $WIDE)"
                """);
    }

    @Test
    void theQuestionsFollowAProbeThatReadsAnOptionAndRefuseAValueThatBreaksIt() {
        writeTreeWithOptionProbes();
        input = "no-such-tool\n\ny\ny\n\n";
        assertThat(values("--syncconfig")).isEqualTo("TOOL=\"echo\" WIDE=y FAST=y NOTE=\"y\"");
        assertThat(output).contains("no-such-tool", "exit status 127");
        assertThat(read("include/config/auto.conf")).contains("CONFIG_FAST=y");
        assertThat(run("--savedefconfig=saved")).isZero();
        assertThat(read("saved")).isEqualTo("CONFIG_WIDE=y\nCONFIG_FAST=y\n");
    }

    @Test
    void aValueThatBreaksAProbeWritesNothingUnlessNoValueNeedsIt() {
        writeTreeWithOptionProbes();
        write(".config", "CONFIG_TOOL=\"false\"\n");
        for (String mode : List.of("--olddefconfig", "--oldconfig", "--syncconfig", "--explain=NOTE")) {
            assertThat(run(mode)).as(mode).isOne();
            assertThat(output).contains("Kconfig:11", "TOOL is 'false'");
            assertThat(read(".config")).isEqualTo("CONFIG_TOOL=\"false\"\n");
        }
        write(".config", "CONFIG_TOOL=\"false\"\nCONFIG_NOTE=\"\"\n");
        assertThat(run("--savedefconfig=saved")).isZero();
        assertThat(read("saved")).isEqualTo(read(".config"));
    }

    @Test
    void aRandomConfigurationAgreesWithItsProbes() {
        writeTreeWithOptionProbes();
        Set<String> drawn = new HashSet<>();
        for (int seed = 0; seed < 12; seed++) {
            environment.put("KCONFIG_SEED", Integer.toString(seed));
            String random = values("--randconfig");
            assertThat(values("--olddefconfig", "--strict")).isEqualTo(random);
            drawn.add(random.replace("TOOL=\"echo\" ", ""));
        }
        assertThat(drawn).containsOnly("NOTE=\"n\"", "WIDE=y NOTE=\"y\"", "WIDE=y FAST=y NOTE=\"y\"");
    }

    @Test
    void oldconfigAsksUntilAnAnswerFits() {
        input = "?\nmaybe\nm\ny\n\n50\n5\n9\n2\n";
        assertThat(values("--oldconfig")).isEqualTo("BUS=m SLOTS=5 LARGE=y");
        assertThat(output)
                .contains(
                        "Bus (BUS) [N/m/y/?] (NEW) ?",
                        "Carries data.",
                        "takes y, m or n",
                        "Radio (RADIO) [N/m/?]",
                        "outside the range 2 to 8",
                        "> 1. Small (SMALL) (NEW)");
        input = "";
        values("-s", "--oldconfig");
        assertThat(output).isEmpty();
    }

    @Test
    void oldconfigAsksForTheModeOfAnOlderChoice() {
        write("Kconfig", TREE.replace("prompt \"Size\"", "tristate \"Size\"").replace("bool \"", "tristate \""));
        input = "\n\nm\nm\nm\n";
        assertThat(values("--dialect=linux-6.1", "--oldaskconfig")).isEqualTo("SLOTS=4 SMALL=m LARGE=m");
        input = "\n\ny\n2\n";
        assertThat(values("--dialect=linux-6.1", "--oldaskconfig")).isEqualTo("SLOTS=4 LARGE=y");
    }

    @Test
    void listingNewSymbolsWritesNothing() {
        write("Kconfig", TREE + "config NEW\n\tbool \"New\"\n\tdefault OLD\nconfig OLD\n\tbool\n\ttransitional\n");
        write(".config", "CONFIG_SLOTS=3\nCONFIG_SMALL=y\nCONFIG_OLD=y\n");
        run("--listnewconfig");
        assertThat(output).isEqualTo("CONFIG_BUS=n\nCONFIG_LARGE=n\n");
        run("--helpnewconfig");
        assertThat(output).contains("CONFIG_BUS:\n\nCarries data.", "Defined at Kconfig:4");
        assertThat(folder.toFile().list()).containsOnly("Kconfig", ".config");
    }

    @Test
    void savedefconfig() {
        write(".config", "CONFIG_BUS=y\nCONFIG_SLOTS=4\n");
        assertThat(run("--savedefconfig", "saved")).isZero();
        assertThat(read("saved")).isEqualTo("CONFIG_BUS=y\n");
    }

    @Test
    void randconfigRepeatsBySeedAndFollowsTheOdds() {
        Set<String> drawn = new HashSet<>();
        for (int seed = 0; seed < 20; seed++) {
            environment.put("KCONFIG_SEED", "0x" + seed);
            String first = values("--randconfig");
            assertThat(values("--randconfig")).isEqualTo(first).isEqualTo(values("--olddefconfig", "--strict"));
            drawn.add(first);
        }
        assertThat(drawn).hasSizeGreaterThan(4);
        environment.put("KCONFIG_PROBABILITY", "0:100");
        assertThat(values("--randconfig")).startsWith("BUS=m RADIO=m");
        environment.put("KCONFIG_PROBABILITY", "70:70");
        assertThat(run("--randconfig")).isOne();
    }

    @Test
    void syncconfigTouchesOnlyWhatChanged() throws IOException {
        write("Kconfig", "mainmenu \"$(BOARD)\"\n" + TREE);
        environment.put("BOARD", "rev2");
        values("--allyesconfig");
        for (String name : List.of("BUS", "RADIO", "SLOTS")) {
            Files.setLastModifiedTime(folder.resolve("include/config/" + name), FileTime.fromMillis(0));
        }
        write(
                ".config",
                read(".config")
                        .replace("CONFIG_RADIO=y", "# CONFIG_RADIO is not set")
                        .replace("SLOTS=4", "SLOTS=5"));
        values("--syncconfig");
        assertThat(Stream.of("BUS", "RADIO", "SLOTS")
                        .map(name -> folder.resolve("include/config/" + name)
                                        .toFile()
                                        .lastModified()
                                > 0))
                .containsExactly(false, true, true);
        assertThat(read("include/generated/autoconf.h")).contains("#define CONFIG_SLOTS 5");
        assertThat(read("include/config/auto.conf.cmd")).contains("\tKconfig \\\n", "ifneq \"$(BOARD)\" \"rev2\"");

        Path autoConf = Files.setLastModifiedTime(folder.resolve("include/config/auto.conf"), FileTime.fromMillis(0));
        values("--syncconfig");
        assertThat(Files.getLastModifiedTime(autoConf))
                .as("or make would never settle")
                .isGreaterThanOrEqualTo(Files.getLastModifiedTime(folder.resolve(".config")));
    }

    @Test
    void variablesNameTheFilesAndThePrefix() {
        write("src/Top", TREE);
        write("src/base", "X_BUS=y\n");
        environment.putAll(Map.of(
                "srctree",
                "src",
                "CONFIG_",
                "X_",
                "KCONFIG_CONFIG",
                "out/my.config",
                "KCONFIG_DEFCONFIG_LIST",
                "none base",
                "KCONFIG_AUTOCONFIG",
                "a/conf",
                "KCONFIG_AUTOHEADER",
                "a/h",
                "KCONFIG_RUSTCCFG",
                "a/rs",
                "KCONFIG_OVERWRITECONFIG",
                "1"));
        assertThat(run("--syncconfig", "Top")).isZero();
        assertThat(List.of(read("out/my.config"), read("a/conf"), read("a/h"), read("a/rs")))
                .allMatch(text -> text.contains("X_BUS"));
        assertThat(run("--allnoconfig", "Top")).isZero();
        assertThat(folder.resolve("out/my.config.old")).doesNotExist();
    }

    @Test
    void allconfigFixesValues() {
        environment.put("KCONFIG_ALLCONFIG", "1");
        assertThat(run("--allnoconfig")).isOne();
        write("all.config", "CONFIG_BUS=m\n");
        assertThat(values("--allyesconfig")).startsWith("BUS=m RADIO=m");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aByteOrderMarkIsNoReasonForAnExplicitUpdate(String encoding) throws IOException {
        values("--olddefconfig");
        Path file = folder.resolve(".config");
        Files.write(
                file, ("\uFEFF" + Files.readString(file).replace("\n", "\r\n")).getBytes(Charset.forName(encoding)));
        environment.put("KCONFIG_NOSILENTUPDATE", "1");
        assertThat(run("--syncconfig")).isZero();
    }

    @Test
    void noSilentUpdate() {
        environment.put("KCONFIG_NOSILENTUPDATE", "1");
        write(".config", "CONFIG_BUS=y\n");
        assertThat(run("--syncconfig")).isOne();
        values("--olddefconfig");
        assertThat(run("--syncconfig")).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "CONFIG_RADIO=y, '', 0",
        "CONFIG_RADIO=y, KCONFIG_WERROR, 0",
        "CONFIG_SLOTS=x, KCONFIG_WERROR, 1",
        "CONFIG_NONE=y, KCONFIG_WERROR, 0",
        "CONFIG_NONE=y, KCONFIG_WERROR KCONFIG_WARN_UNKNOWN_SYMBOLS, 1"
    })
    void aDroppedValueAlwaysWarnsAndFailsOnlyWhereConfWouldOrWithStrict(String line, String variables, int status) {
        write(".config", line);
        assertThat(run("-s", "--strict", "--olddefconfig")).isOne();
        assertThat(read(".config")).isEqualTo(line);
        Stream.of(variables.split(" ")).forEach(name -> environment.put(name, "1"));
        assertThat(run("-s", "--olddefconfig")).isEqualTo(status);
        assertThat(output).startsWith(".config:1: ");
    }

    @Test
    void explainEnableLintAndReport() {
        assertThat(run("--explain=RADIO")).isZero();
        assertThat(output).startsWith("RADIO=n\n  depends on BUS  (Kconfig:10)");
        assertThat(values("--enable=RADIO", "--enable=SMALL=n", "--apply")).isEqualTo("BUS=y RADIO=y SLOTS=4 LARGE=y");
        assertThat(run("--enable=SLOTS=99")).isOne();
        assertThat(run("--report=r.html")).isZero();
        assertThat(read("r.html")).contains("Carries data.");
        assertThat(run("--lint")).isZero();
        write("Kconfig", TREE + "config DEAD\n\tbool\n");
        assertThat(run("--lint", "--sarif=out.sarif")).isOne();
        assertThat(read("out.sarif")).contains("\"ruleId\": \"never-on\"");
        assertThat(run("--lint", "--skip-check=never-on")).isZero();
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '"',
            value = {
                "--nonsense, unknown option",
                "--jobs=0, above 0",
                "--dialect=x, the dialects are",
                "--defconfig, needs a value",
                "--defconfig=none, no such file",
                "--apply, goes with --enable",
                "--lint --oldconfig, together",
                "--olddefconfig none, cannot read",
                "--explain=BSU, did you mean BUS?"
            })
    void misuseGetsAMessage(String arguments, String message) {
        assertThat(run(arguments.split(" ", -1))).isOne();
        assertThat(output).contains(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--oldconfig", "--oldaskconfig", "--syncconfig", "--mod2yesconfig", "--enable=BUS --apply"})
    void noModeHidesAFaultyLineByReplacingIt(String mode) {
        write(".config", "CONFIG_SLOTS=0x10\nCONFIG_RADIO=m\n");
        assertThat(run(("--strict " + mode).split(" ", -1))).isOne();
        assertThat(output).contains(".config:1: error", ".config:2: error");
    }

    @Test
    void aBackupThatIsALinkLeavesItsTargetAlone() throws IOException {
        write("keep", "mine");
        write(".config", "# before");
        Files.createSymbolicLink(folder.resolve(".config.old"), Path.of("keep"));
        values("--olddefconfig");
        assertThat(List.of(read("keep"), read(".config.old"))).containsExactly("mine", "# before");
    }

    @Test
    void aPairwiseSampleReplacesAnEarlierOneAndNothingElse() {
        write("sample/pair-99.config", "");
        write("sample/mine.config", "");
        assertThat(run("--pairwise=sample", "--vary=BUS,LARGE")).isZero();
        assertThat(output).isEqualTo("6 configurations cover 14 pairs; the tree forbids 2 more\n");
        assertThat(folder.resolve("sample").toFile().list()).hasSize(7).contains("mine.config", "pair-6.config");
        assertThat(folder.resolve("sample/pair-1.config")).content().contains("CONFIG_SLOTS=4");
        assertThat(folder.resolve(".config")).doesNotExist();
    }
}
