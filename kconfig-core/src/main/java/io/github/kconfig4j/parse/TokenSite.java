package io.github.kconfig4j.parse;

import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.macro.Site;
import io.github.kconfig4j.model.tree.SourceFile;

/** A token, as the place of an expansion. */
final class TokenSite extends Site {
    private final SourceFile file;
    final Token token;

    TokenSite(SourceFile file, Token token) {
        this.file = file;
        this.token = token;
    }

    @Override
    public Location location() {
        return file.location(token.line(), token.start());
    }

    @Override
    public Diagnostic error(String code, String message) {
        return file.error(code, token.line(), token.start(), message);
    }

    String expandsToNothing() {
        return token.describe() + " expands to nothing";
    }
}
