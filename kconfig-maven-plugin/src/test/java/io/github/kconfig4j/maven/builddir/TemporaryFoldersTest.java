package io.github.kconfig4j.maven.builddir;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.kconfig4j.testkit.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TemporaryFoldersTest {
    @TempDir
    Path root;

    @Test
    void oneMatrixAtATimeReplacesTheResults() {
        Path old = Tools.write(root.resolve("kconfig-matrix/old/app.jar"), "");
        try (MatrixFolder first = new MatrixFolder(root)) {
            assertThat(old).doesNotExist();
            Path result = Tools.write(first.path().resolve("matrix.json"), "");
            assertThatThrownBy(() -> new MatrixFolder(root)).hasMessageContaining("Another matrix");
            assertThat(result).exists();
        }
        new MatrixFolder(root).close();
    }

    @Test
    void aLinkInThePlaceOfTheResultsIsNotFollowed() throws IOException {
        Path kept = Tools.write(root.resolve("releases/app.jar"), "");
        Files.createSymbolicLink(root.resolve("kconfig-matrix"), kept.getParent());
        new MatrixFolder(root).close();
        assertThat(kept).exists();
    }

    @Test
    void onlyAScratchFolderThatNobodyHoldsIsTakenForAbandoned() throws IOException {
        Path namesake = Tools.write(root.resolve("kconfig-matrix-notes/todo.txt"), "");
        Path abandoned = Tools.write(root.resolve("kconfig-matrix-1/kconfig4j-scratch.lock"), "")
                .getParent();
        Files.createSymbolicLink(abandoned.resolve("copy"), namesake.getParent());
        try (ScratchFolder first = new ScratchFolder(root)) {
            Path inUse = Tools.write(first.fresh().resolve("pom.xml"), "");
            new ScratchFolder(root).close();
            assertThat(inUse).exists();
            assertThat(first.fresh()).doesNotExist();
        }
        assertThat(RealPaths.filesIn(root)).containsExactly(namesake);
    }
}
