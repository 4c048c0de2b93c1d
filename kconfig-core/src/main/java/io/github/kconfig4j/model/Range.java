package io.github.kconfig4j.model;

import io.github.kconfig4j.diagnostic.Location;

/**
 * A {@code range} statement.
 *
 * @param low the least value: a symbol or a constant
 * @param high the greatest value
 * @param condition its {@code if}, with all the dependencies of its entry
 * @param location its place
 */
public record Range(Expr low, Expr high, Expr condition, Location location) {}
