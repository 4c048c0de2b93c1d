package io.github.kconfig4j.model.tree;

/**
 * A former name of a symbol. Neither name has the prefix.
 *
 * @param inverted whether a bool's meaning was turned round
 */
public record Rename(String oldName, String newName, boolean inverted) {}
