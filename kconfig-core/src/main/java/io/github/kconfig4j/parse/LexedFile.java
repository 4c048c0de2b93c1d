package io.github.kconfig4j.parse;

import io.github.kconfig4j.model.tree.Rules;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** A file's bytes and its lines of tokens. A large file is lexed only as it is parsed, to spare memory. */
final class LexedFile {
    private static final int MAX_EAGER_BYTES = 512 << 10;

    final Path path;
    final byte[] bytes;
    final Deque<Token[]> ready = new ArrayDeque<>();
    private final Lexer lexer;

    LexedFile(Path path, byte[] bytes, Rules rules) {
        this.path = path;
        this.bytes = bytes;
        lexer = new Lexer(bytes, rules);
    }

    void lexAhead() {
        for (Token[] line; bytes.length <= MAX_EAGER_BYTES && (line = lexer.nextLine()) != null; ) {
            ready.add(line);
        }
    }

    Token @Nullable [] nextLine() {
        return ready.isEmpty() ? lexer.nextLine() : ready.remove();
    }
}
