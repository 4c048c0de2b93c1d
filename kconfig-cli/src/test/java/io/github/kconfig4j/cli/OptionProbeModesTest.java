package io.github.kconfig4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The modes agree on a tree in which a probe reads an option. */
class OptionProbeModesTest {
    @TempDir
    Path folder;

    private Session cli;

    @BeforeEach
    void tree() {
        cli = new Session(folder);
        cli.write("Kconfig", """
                config WIDE
                \tbool "Wide"
                config FAST
                \tbool "Fast"
                \tdepends on $(success test $(value WIDE) = y)
                \tdefault y
                """);
    }

    @Test
    void anAnswerOpensTheNextQuestionAndTheSavedFilesFollow() {
        cli.input = new ByteArrayInputStream("y\nn\n".getBytes(UTF_8));
        cli.succeed("--oldconfig");
        cli.succeed("--savedefconfig=saved");
        assertThat(cli.read("saved")).isEqualTo("CONFIG_WIDE=y\n# CONFIG_FAST is not set\n");

        cli.write(".config", "CONFIG_WIDE=y\nCONFIG_FAST=y\n");
        cli.succeed("--syncconfig");
        assertThat(cli.read("include/generated/autoconf.h")).contains("#define CONFIG_FAST 1");
    }

    @Test
    void aRandomConfigurationHolds() {
        Set<String> drawn = new HashSet<>();
        for (int seed = 1; seed <= 16; seed++) {
            cli.environment.put("KCONFIG_SEED", Integer.toString(seed));
            cli.succeed("--randconfig");
            String random = cli.read(".config");
            cli.succeed("--olddefconfig", "--strict");
            assertThat(cli.read(".config")).isEqualTo(random);
            drawn.add(random);
        }
        assertThat(drawn).hasSize(3);
    }
}
