package io.github.kconfig4j.lsp.text;

/** A place that spells a symbol's name. The offsets leave out any prefix, which starts at {@code wordStart}. */
public record Mention(String name, int wordStart, int start, boolean defines) {
    public int end() {
        return start + name.length();
    }
}
