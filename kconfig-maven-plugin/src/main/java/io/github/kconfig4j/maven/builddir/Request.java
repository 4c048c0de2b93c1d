package io.github.kconfig4j.maven.builddir;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.kconfig4j.OutputFiles;
import io.github.kconfig4j.maven.project.Disk;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** A claim on a directory, and the file that says what the last build's claim was. */
record Request(Claim claim, Layout module, BuildDirectory directory, Path record) {
    boolean isRecorded() {
        return Files.exists(record);
    }

    boolean differs() {
        return !Arrays.equals(Disk.contentOf(record), content());
    }

    /** Whether what is there cannot serve. */
    boolean isStale() {
        return claim.isOutdated() || differs();
    }

    /** Whether the last build is known to have had another state. */
    boolean isSwitch() {
        return differs() && isRecorded();
    }

    String recorded() {
        return new String(Disk.contentOf(record), ISO_8859_1);
    }

    boolean agreesAsFarAsItGoes() {
        return recorded().startsWith(claim.state()) || claim.state().startsWith(recorded());
    }

    Request withState(String state) {
        return new Request(
                new Claim(claim.module(), state, claim.lacksParts(), claim.label(), claim.isOutdated()),
                module,
                directory,
                record);
    }

    void save() {
        if (differs()) {
            new OutputFiles().add(record, content()).write();
        }
    }

    private byte[] content() {
        return claim.state().getBytes(ISO_8859_1);
    }
}
