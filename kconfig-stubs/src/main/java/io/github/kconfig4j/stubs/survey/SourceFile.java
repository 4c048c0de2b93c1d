package io.github.kconfig4j.stubs.survey;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The names in one file. Where syntax cannot tell, a set holds too many and never too few.
 *
 * @param declares the names by which another file gets at what this one declares
 * @param gives the names in the types that it hands to its users, or inherits from
 * @param takes the names of its parameters' own types, which a caller that does not name them can only meet with a lambda
 * @param packages those that it imports whole or exports, and which must therefore exist
 */
public record SourceFile(
        Path path,
        String packageName,
        Set<String> declares,
        boolean hasInterface,
        Set<String> words,
        Set<String> gives,
        Set<String> takes,
        Set<String> packages) {
    /** Whether a name of that package may be meant here: the file is in it, or spells it out. */
    public boolean sees(String otherPackage) {
        return packageName.equals(otherPackage)
                || (!otherPackage.isEmpty() && words.containsAll(List.of(otherPackage.split("\\.", -1))));
    }

    /** Returns the source root, unless the file lies elsewhere than its package says. */
    Optional<Path> root() {
        String folder = String.valueOf(path.getParent());
        String tail = packageName.isEmpty() ? "" : File.separator + packageName.replace('.', File.separatorChar);
        return folder.endsWith(tail)
                ? Optional.of(Path.of(folder.substring(0, folder.length() - tail.length())))
                : Optional.empty();
    }
}
