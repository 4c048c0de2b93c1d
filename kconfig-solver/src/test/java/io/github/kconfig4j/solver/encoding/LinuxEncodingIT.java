package io.github.kconfig4j.solver.encoding;

import io.github.kconfig4j.Assignments;
import io.github.kconfig4j.Dialect;
import io.github.kconfig4j.Kconfig;
import io.github.kconfig4j.testkit.Linux;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The conformance profile runs this. */
class LinuxEncodingIT {
    @Test
    void theCircuitAgreesWithTheEvaluatorOnRandomConfigurationsOfLinux(@TempDir Path folder) {
        Linux linux = Linux.release("6.12");
        Kconfig kconfig = Kconfig.loader()
                .dialect(Dialect.LINUX)
                .environment(linux.environment("x86", "gcc"))
                .workingDirectory(folder)
                .load(Path.of("Kconfig"));
        EncodingCheck.compare(
                kconfig.resolve(Assignments.read(linux.tree().resolve(Linux.X86_64_DEFCONFIG))), 1, "Linux 6.12");
    }
}
