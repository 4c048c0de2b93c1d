package io.github.kconfig4j.model;

import io.github.kconfig4j.diagnostic.Location;

/**
 * A {@code select} or {@code imply} statement.
 *
 * @param source the symbol whose entry holds it
 * @param target the symbol that it names
 * @param condition its {@code if}, with all the dependencies of its entry
 * @param location its place
 */
public record Select(Symbol source, Symbol target, Expr condition, Location location) {}
