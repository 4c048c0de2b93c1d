package io.github.kconfig4j.stubs.job;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The part of the remaining code that can reach the features' types.
 *
 * @param own the Java files that are compiled with the stubs
 * @param callers the Java files of tests and of other modules
 * @param roots the source roots in which those find their other classes
 * @param texts the files that javac does not resolve: other languages, and descriptors
 * @param withLombok the further files that are compiled with the stubs and to which Lombok adds
 * @param kotlinTypes by their full names, the Kotlin classes that the features name, as Java classes without members
 */
public record RemainingCode(
        List<String> own,
        List<String> callers,
        List<String> roots,
        List<String> texts,
        List<String> withLombok,
        Map<String, Set<String>> wordsByPackage,
        Map<String, String> kotlinTypes)
        implements Serializable {
    public boolean names(CharSequence word) {
        return wordsByPackage.keySet().stream().anyMatch(each -> namesIn(each, word));
    }

    public boolean namesIn(CharSequence packageName, CharSequence word) {
        return wordsByPackage.getOrDefault(packageName.toString(), Set.of()).contains(word.toString());
    }
}
