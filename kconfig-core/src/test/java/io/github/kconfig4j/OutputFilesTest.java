package io.github.kconfig4j;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.testkit.Tools;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFilesTest {
    private static final byte[] NEW = "new".getBytes(UTF_8);

    @TempDir
    Path folder;

    @Test
    void anUnchangedFileKeepsItsTime() throws IOException {
        Path file = Files.setLastModifiedTime(Tools.write(folder.resolve("a"), "new"), FileTime.fromMillis(1000));
        assertThat(new OutputFiles()
                        .add(file, NEW)
                        .add(folder.resolve("sub/b"), NEW)
                        .write())
                .containsExactly(folder.resolve("sub/b"));
        assertThat(Files.getLastModifiedTime(file).toMillis()).isEqualTo(1000);
    }

    @Test
    void linksAndPermissionsSurvive() throws IOException {
        Path real = Files.setPosixFilePermissions(
                Tools.write(folder.resolve("real"), "old"), PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("real"));
        Path dangling = Files.createSymbolicLink(folder.resolve("dangling"), Path.of("unborn"));
        new OutputFiles().add(link, NEW).add(dangling, NEW).write();
        assertThat(List.of(link, dangling)).allMatch(Files::isSymbolicLink);
        assertThat(real).hasContent("new");
        assertThat(folder.resolve("unborn")).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
                .isEqualTo("rw-r-----");
    }

    @Test
    void oneFailureLeavesAllFilesAsTheyWere() {
        Path first = Tools.write(folder.resolve("first"), "old");
        assertThatThrownBy(() -> new OutputFiles()
                        .add(first, NEW)
                        .add(first.resolve("below"), NEW)
                        .write())
                .isInstanceOf(KconfigException.class)
                .hasMessageContaining("below");
        assertThat(first).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("first");
    }

    @Test
    void aWriteReplacesTheFileAndNeverChangesTheOldOne() throws IOException {
        Path file = Tools.write(folder.resolve("file"), "old");
        try (InputStream reader = Files.newInputStream(file)) {
            new OutputFiles().add(file, NEW).write();
            assertThat(reader).hasContent("old");
        }
    }
}
