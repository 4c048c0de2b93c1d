package io.github.kconfig4j.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.kconfig4j.testkit.Linux;
import io.github.kconfig4j.testkit.Tmux;
import io.github.kconfig4j.testkit.Tools;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Drives the terminal editor on Linux's tree. */
class LinuxEditorIT {
    @Test
    void whatItSavesIsWhatConfWouldWrite(@TempDir Path folder) {
        Linux linux = Linux.release("6.12");
        Map<String, String> environment = linux.environment("x86", "gcc");
        Tools.succeed(
                folder,
                environment,
                List.of(linux.conf().toString(), "-s", "--defconfig=" + Linux.X86_64_DEFCONFIG, "Kconfig"));
        try (Tmux terminal = new Tmux(folder, environment)) {
            terminal.run(System.getProperty("kconfig.launcher") + " --menuconfig; echo status $?")
                    .await("General setup  --->");
            terminal.type("/ath11k_pci")
                    .await("ATH11K_PCI=n")
                    .press("Enter")
                    .type("f")
                    .await("> ATH11K=y, ATH11K_PCI=y")
                    .press("Enter")
                    .await("Applied")
                    .type("q")
                    .await("before leaving?")
                    .type("y")
                    .await("status 0");
        }
        String saved = Tools.read(folder.resolve(".config"));
        Tools.succeed(folder, environment, List.of(linux.conf().toString(), "-s", "--olddefconfig", "Kconfig"));
        assertThat(saved).contains("CONFIG_ATH11K_PCI=y").isEqualTo(Tools.read(folder.resolve(".config")));
    }
}
