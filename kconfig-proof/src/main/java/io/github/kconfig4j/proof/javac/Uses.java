package io.github.kconfig4j.proof.javac;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What javac made of one file. Types are top-level ones, by their full names.
 *
 * @param types those of all its expressions and declarations, with their supertypes
 * @param glimpsed those that javac may load besides, to weigh overloads
 * @param whole the types of which every member may matter, such as its supertypes
 * @param declarations what it uses of the types that vary
 * @param blindLines where a type is erroneous, so that javac lets anything pass
 * @param restsOnErrors whether such a type is part of a declaration that it uses
 */
public record Uses(
        List<Problem> problems,
        Set<String> types,
        Set<String> glimpsed,
        Set<String> whole,
        Map<String, Set<Declaration>> declarations,
        Set<Integer> blindLines,
        boolean restsOnErrors)
        implements Serializable {}
