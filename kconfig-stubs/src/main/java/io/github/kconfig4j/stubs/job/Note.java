package io.github.kconfig4j.stubs.job;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.Serializable;

/** A diagnostic that needs no class of the core, which another JVM does not have. */
public record Note(Level level, String file, int line, String message) implements Serializable {
    public enum Level {
        INFO,
        WARNING,
        ERROR
    }

    public static Note at(Trees trees, TreePath path, Level level, String message) {
        CompilationUnitTree unit = path.getCompilationUnit();
        long position = Math.max(0, trees.getSourcePositions().getStartPosition(unit, path.getLeaf()));
        return new Note(
                level, unit.getSourceFile().getName(), (int) unit.getLineMap().getLineNumber(position), message);
    }
}
