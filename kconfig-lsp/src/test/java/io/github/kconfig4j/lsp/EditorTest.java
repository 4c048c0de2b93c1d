package io.github.kconfig4j.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a folder with an awkward name, and ends its server. */
abstract class EditorTest {
    static final String TREE = """
            //- Kconfig
            config NET
            \tbool "Networking"
            \thelp
            \t  Lets NET talk, as CONFIG_NET says.

            config NET_NAME
            \tstring "Name"
            \tdefault "home"

            config PORT
            \tint "Port"
            \trange 1 99
            \tdefault 8

            config HIDDEN
            \tbool

            source "radio/Kconfig"
            //- radio/Kconfig
            config RADIO
            \tbool "📻 radio"
            \tdepends on NET
            //- other/Kconfig
            config BOARD
            \tbool "Another board"
            \tselect NET
            """;

    Path root;
    Editor editor;

    @BeforeEach
    void makeRoot(@TempDir Path folder) throws IOException {
        root = Files.createDirectory(folder.toRealPath().resolve("a [b]"));
    }

    Editor open(String files) {
        editor = new Editor(root, files);
        return editor;
    }

    @AfterEach
    void endServer() throws IOException {
        editor.close();
        assertThat(editor.client.messages).noneMatch(message -> message.contains("could not check"));
    }
}
