package io.github.kconfig4j.proof.search;

import io.github.kconfig4j.diagnostic.Location;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a search found.
 *
 * @param files those that some configuration has
 * @param unresolved the lines that use what no Java source or library has in any configuration, where the build may generate it
 * @param undecided the files on which time ran out
 * @param usersOfGenerated the files that use sources which were generated for one configuration
 * @param configurations how many were compiled
 */
public record Findings(
        List<Fault> faults,
        Set<Location> files,
        Set<Location> unresolved,
        Set<Location> undecided,
        List<Location> usersOfGenerated,
        int configurations) {

    /** Counts the files of which nothing is left open. */
    public long provedFiles() {
        Set<String> open = Stream.of(unresolved, undecided, usersOfGenerated)
                .flatMap(Collection::stream)
                .map(Location::file)
                .collect(Collectors.toSet());
        return files.stream().filter(each -> !open.contains(each.file())).count();
    }
}
