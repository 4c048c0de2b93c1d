package io.github.kconfig4j.proof.search;

import io.github.kconfig4j.diagnostic.Location;
import java.util.List;
import java.util.Set;

/**
 * What a search found.
 *
 * @param unresolved the lines that use what no Java source or library has in any configuration, where the build may generate it
 * @param undecided the files on which time ran out
 * @param files how many other files are in some configuration
 * @param configurations how many were compiled
 */
public record Findings(
        List<Fault> faults, Set<Location> unresolved, Set<Location> undecided, int files, int configurations) {}
