package io.github.kconfig4j.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.kconfig4j.testkit.Tools;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Drives the language server from real editors, set up with the lines of its manual. */
class EditorsIT {
    private static final Path LAUNCHER = Path.of(System.getProperty("kconfig.launcher"));

    @TempDir
    Path folder;

    private Path project;

    @BeforeEach
    void writeProject() {
        project = folder.resolve("a project");
        Tools.write(
                project.resolve("Kconfig"),
                "config NET\n\tbool \"Networking\"\n\thelp\n\t  Talks to others.\n\nsource \"radio/Kconfig\"\n");
        Tools.write(project.resolve("radio/Kconfig"), "config RADIO\n\tbool \"📻 radio\" if NET\n");
        Tools.write(project.resolve("defconfig"), "# Ours\nCONFIG_RADIO=y\n");
        Tools.succeed(project, "git", "init", "-q");
    }

    @Test
    void neovim() {
        Tools.require("nvim");
        drive("nvim", "--headless", "--clean", "-u", documented("lua"), "-c", "luafile " + driver("neovim.lua"));
    }

    @Test
    void emacs() {
        Tools.require("emacs");
        drive("emacs", "--batch", "-f", "package-initialize", "-l", documented("elisp"), "-l", driver("emacs.el"));
    }

    private String documented(String language) {
        Matcher block = Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Tools.read(Path.of("../../docs/language-server.md")));
        assertThat(block.find()).isTrue();
        return Tools.write(folder.resolve(language.equals("lua") ? "init.lua" : "init.el"), block.group(1))
                .toString();
    }

    private static String driver(String name) {
        return Path.of("src/test/resources/editors", name).toAbsolutePath().toString();
    }

    /** Each driver prints the warning and a hover, applies the quick fix, renames NET from its use, and saves. */
    private void drive(String... command) {
        Map<String, String> environment = Map.of(
                "PATH",
                LAUNCHER.getParent() + ":" + System.getenv("PATH"),
                "HOME",
                folder.toString(),
                "LC_ALL",
                "C.UTF-8");
        assertThat(Tools.succeed(project, environment, List.of(command)))
                .contains("CONFIG_RADIO=y does not hold", "Talks to others.");
        assertThat(Tools.read(project.resolve("defconfig"))).isEqualTo("# Ours\nCONFIG_RADIO=y\nCONFIG_LINK=y\n");
        assertThat(Tools.read(project.resolve("radio/Kconfig"))).endsWith("📻 radio\" if LINK\n");
        Tools.succeed(project, LAUNCHER.toString(), "--strict", "--defconfig=defconfig");
    }
}
