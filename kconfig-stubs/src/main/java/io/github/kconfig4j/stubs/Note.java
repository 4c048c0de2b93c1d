package io.github.kconfig4j.stubs;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.Serializable;

/** A diagnostic that needs no class of the core, which another JVM does not have. */
record Note(Level level, String file, int line, String message) implements Serializable {
    enum Level {
        INFO,
        WARNING,
        ERROR
    }

    static Note at(Trees trees, TreePath path, Level level, String message) {
        CompilationUnitTree unit = path.getCompilationUnit();
        long position = Math.max(0, trees.getSourcePositions().getStartPosition(unit, path.getLeaf()));
        return new Note(
                level, unit.getSourceFile().getName(), (int) unit.getLineMap().getLineNumber(position), message);
    }
}
