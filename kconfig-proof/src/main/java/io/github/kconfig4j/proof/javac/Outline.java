package io.github.kconfig4j.proof.javac;

import java.io.Serializable;
import java.util.List;
import java.util.Set;

/**
 * What the syntax of a Java file tells.
 *
 * @param types the full names of its top-level types
 * @param members the simple names of all that those declare
 * @param words all names that it uses or declares
 * @param signatureWords those that it uses outside of imports and bodies
 * @param packages its own package, and each dotted name that may be one
 * @param wildcards the names that it imports on demand
 * @param skeleton its text without the bodies, which is all that other files need
 */
public record Outline(
        List<String> types,
        Set<String> members,
        Set<String> words,
        Set<String> signatureWords,
        Set<String> packages,
        List<String> wildcards,
        String skeleton)
        implements Serializable {

    public boolean usesLombok() {
        return packages.contains("lombok");
    }
}
