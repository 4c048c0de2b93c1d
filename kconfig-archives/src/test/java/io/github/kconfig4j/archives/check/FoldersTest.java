package io.github.kconfig4j.archives.check;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.kconfig4j.testkit.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FoldersTest {
    @Test
    void listingFollowsLinksButNoCircle(@TempDir Path top) throws IOException {
        Tools.write(top.resolve("shared/own.txt"), "");
        Tools.write(top.resolve("further/deep.txt"), "");
        Path folder = Files.createSymbolicLink(top.resolve("resources"), Path.of("shared"));
        Files.createSymbolicLink(top.resolve("shared/inner"), Path.of("../further"));
        Files.createSymbolicLink(top.resolve("shared/circle"), Path.of("."));
        Files.createSymbolicLink(top.resolve("shared/broken"), Path.of("nowhere"));
        assertThat(Folders.filesIn(folder))
                .containsExactly(folder.resolve("inner/deep.txt"), folder.resolve("own.txt"));
    }
}
