package io.github.kconfig4j.maven.matrix;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.kconfig4j.Assignments;
import io.github.kconfig4j.Kconfig;
import io.github.kconfig4j.testkit.Tools;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OptionsTest {
    private static final Variant OFF = Variant.of("off", Map.of("AUDIT", "n"));

    @TempDir
    Path root;

    private Options options(Map<String, String> typed, String commandLine) {
        Kconfig kconfig = Kconfig.loader().load(Tools.write(root.resolve("Kconfig"), """
                config AUDIT
                \tbool "Audit"
                \tdefault y
                config DAYS
                \tint "Days"
                \tdepends on AUDIT
                config FOLDER
                \tstring "Folder"
                config DB_PASSWORD
                \tstring "Password"
                config KEY_SIZE
                \tint "Bits"
                config TOKEN_LOGIN
                \tbool "Log in with a token"
                """));
        MatrixTrees trees = new MatrixTrees(
                List.of(new MatrixTrees.Tree(
                        null, kconfig.resolve(Assignments.none().with("DAYS", "7")), null)),
                typed);
        return new Options(
                trees,
                new Options.Origins(
                        root, commandLine, "-DCONFIG_DAYS=7 -Dstanding=1", "<name>cloud</name> ${standing} ${out}"));
    }

    @Test
    void anOptionThatAVariantDefeatsIsTakenBack() {
        Options options = options(Map.of("CONFIG_DAYS", "7", "standing", "1"), "");
        assertThat(List.of(options.forChild(OFF), options.forPerson(OFF), options.forJob(OFF)))
                .containsOnly(Map.of("CONFIG_AUDIT", "n", "kconfig.unset", "CONFIG_DAYS"));
    }

    @Test
    void aStringThatMavenWouldExpandIsEncoded() {
        assertThat(options(Map.of(), "").forJob(Variant.of("", Map.of("FOLDER", "${env.HOME}"))))
                .isEqualTo(Map.of("kconfig.set", "CONFIG_FOLDER=%24%7Benv.HOME%7D"));
    }

    @Test
    void aJobGetsWhatThePomsUseWithPathsThatSuitAnyMachine() {
        Map<String, String> typed = Map.of(
                "cloud",
                "true",
                "skipTests",
                "true",
                "out",
                root + "-2/a",
                "kconfig.fragments",
                root + "/a," + root + "/b",
                "CONFIG_FOLDER",
                root + "/c");
        assertThat(options(typed, null).forJob(Variant.of("", Map.of())))
                .isEqualTo(Map.of(
                        "cloud",
                        "true",
                        "out",
                        root + "-2/a",
                        "CONFIG_FOLDER",
                        root + "/c",
                        "kconfig.fragments",
                        "${maven.multiModuleProjectDirectory}/a,${maven.multiModuleProjectDirectory}/b"));
    }

    @Test
    void onlyTheChildGetsASecretAndASwitchIsNone() {
        Options options = options(
                Map.of("CONFIG_DB_PASSWORD", "made-up-1", "db.pwd", "made-up-2", "CONFIG_TOKEN_LOGIN", "y"), null);
        assertThat(options.forChild(OFF)).containsKeys("CONFIG_DB_PASSWORD", "db.pwd");
        assertThat(List.of(options.forPerson(OFF), options.forJob(OFF)))
                .containsOnly(Map.of("CONFIG_AUDIT", "n", "CONFIG_TOKEN_LOGIN", "y"));
        assertThat(options.secretsOf(OFF)).containsExactly("CONFIG_DB_PASSWORD");
        assertThat(options.secrets.mask("CONFIG_DB_PASSWORD=\"from \\\"a\\\" file\" TOKEN_LOGIN=y url=x:made-up-2@y"))
                .isEqualTo("CONFIG_DB_PASSWORD=*** TOKEN_LOGIN=y url=x:***@y");
    }

    @Test
    void aSecretIsFoundWithinAValueAndInTheTreeButASizeIsNone() {
        Options options = options(
                Map.of(
                        "argLine",
                        "-Xmx1g -Ddb.password=made-up-1",
                        "url",
                        "db://me:made-up-2@host",
                        "CONFIG_KEY_SIZE",
                        "4096"),
                null);
        assertThat(options.forPerson(OFF)).containsOnlyKeys("CONFIG_AUDIT", "CONFIG_KEY_SIZE");

        options.secrets.learn(Kconfig.loader()
                .load(root.resolve("Kconfig"))
                .resolve(Assignments.none().with("DB_PASSWORD", "made-up-3")));
        assertThat(options.secrets.mask("made-up-1, made-up-2, made-up-3, -DCONFIG_DB_PASSWORD=x KEY_SIZE=4096"))
                .isEqualTo("***, ***, ***, -DCONFIG_DB_PASSWORD=*** KEY_SIZE=4096");
    }
}
