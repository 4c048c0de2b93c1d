package io.github.kconfig4j.maven.generate;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.Kconfig;
import io.github.kconfig4j.OutputFiles;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.maven.project.Disk;
import io.github.kconfig4j.maven.values.Resolved;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Tells whether the outputs on disk were made from this very configuration. For a large tree, rendering them only to
 * compare would take longer than resolving it.
 */
final class OutputStamp {
    private final Path file;
    private final Collection<Path> outputs;
    private final String inputs;

    /** {@code settings} is all else that the outputs depend on, such as the plugin's version. */
    OutputStamp(
            Path file, Collection<Path> outputs, Resolved resolved, String settings, Map<String, String> environment) {
        this.file = file;
        this.outputs = outputs;
        Configuration config = resolved.config;
        Kconfig kconfig = config.kconfig();
        StringBuilder answers = new StringBuilder();
        kconfig.environmentVariables()
                .forEach(name -> answers.append(environment.get(name)).append('\0'));
        Stream.concat(kconfig.probes().stream(), config.probes().stream())
                .forEach(probe -> answers.append(probe.exitStatus())
                        .append(' ')
                        .append(probe.output())
                        .append('\0'));
        // The values go in whole, so that no accident of a checksum can keep an old one.
        inputs = String.join(
                "\n",
                settings,
                kconfig.dialect().toString(),
                kconfig.prefix(),
                Long.toHexString(kconfig.filesChecksum()),
                Disk.checksum(answers.toString()),
                resolved.dotConfig());
    }

    boolean isCurrent() {
        try {
            return Arrays.equals(Files.readAllBytes(file), content());
        } catch (IOException noStampOrNoOutput) {
            return false;
        }
    }

    /** Records the outputs as they have just been written. */
    void save() {
        try {
            new OutputFiles().add(file, content()).write();
        } catch (IOException | KconfigException unwritable) {
            // The next build renders them again.
        }
    }

    private byte[] content() throws IOException {
        StringBuilder text = new StringBuilder(inputs);
        for (Path output : outputs) {
            BasicFileAttributes attributes = Files.readAttributes(output, BasicFileAttributes.class);
            text.append('\n')
                    .append(output)
                    .append(' ')
                    .append(attributes.size())
                    .append(' ')
                    .append(attributes.lastModifiedTime().to(TimeUnit.NANOSECONDS));
        }
        return text.toString().getBytes(UTF_8);
    }
}
