package io.github.kconfig4j.proof.search;

import io.github.kconfig4j.proof.javac.Declaration;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * What a file needs of a type that varies.
 *
 * @param used the declarations that its names resolved to
 * @param minds whether a member of some name could change that
 */
record Reliance(String type, Sighting seen, Set<Declaration> used, Predicate<String> minds) {

    /** Whether the file resolves the same with another form of the type. A stub only lacks what its source has, which changes no choice. */
    boolean isMetBy(Sighting other) {
        return other.equals(seen)
                || (other.shape().containsAll(used)
                        && ((other.isStub() && other.origin().equals(seen.origin()))
                                || minded(other).equals(minded(seen))));
    }

    private Set<Declaration> minded(Sighting sighting) {
        return sighting.shape().stream().filter(each -> minds.test(each.name())).collect(Collectors.toSet());
    }
}
