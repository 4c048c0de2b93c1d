package io.github.kconfig4j.proof.project;

import io.github.kconfig4j.solver.space.Condition;
import java.nio.file.Path;

/** An entry of a class path. */
public sealed interface Dependency {
    /** Returns a condition under which it is there. */
    Condition when();

    /** A jar or a folder of classes. */
    record Library(String name, Path file, Condition when) implements Dependency {}

    /** The main code or the tests of another module. */
    record Sibling(String module, boolean tests, Condition when) implements Dependency {}
}
