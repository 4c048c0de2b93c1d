package io.github.kconfig4j.model;

import io.github.kconfig4j.diagnostic.Location;

/**
 * A {@code default} statement.
 *
 * @param value the value
 * @param condition its {@code if}, with all the dependencies of its entry
 * @param location its place
 */
public record Default(Expr value, Expr condition, Location location) {}
