package io.github.kconfig4j.proof.project;

import io.github.kconfig4j.solver.space.Point;
import java.util.List;

/** The class paths of one module. */
public interface ClassPaths {
    /** Returns one with every feature's dependencies, each with the condition under which it is there in some version. */
    List<Dependency> widest(Purpose purpose);

    /** Returns that of a configuration. The condition of each entry holds in it, and wherever it holds, that very file is there. */
    List<Dependency> at(Point point, Purpose purpose);
}
