package io.github.kconfig4j.stubs.job;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;

/** A line of a source file, or the whole file for line 0. */
public record Place(String file, int line) {
    public static Place of(Trees trees, TreePath path) {
        CompilationUnitTree unit = path.getCompilationUnit();
        // What the compiler or Lombok has added may have no position of its own.
        long position = -1;
        for (TreePath each = path; each != null && position < 0; each = each.getParentPath()) {
            position = trees.getSourcePositions().getStartPosition(unit, each.getLeaf());
        }
        return new Place(unit.getSourceFile().getName(), (int) unit.getLineMap().getLineNumber(Math.max(0, position)));
    }

    public Note note(Note.Level level, String message) {
        return new Note(level, file, line, message);
    }
}
