package io.github.kconfig4j.stubs.uses;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TreePath;
import io.github.kconfig4j.stubs.job.Note;
import io.github.kconfig4j.stubs.model.FeatureSources;
import io.github.kconfig4j.stubs.model.Uses;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads the remaining code: with javac where it can, and else as words. */
public final class UseFinder {
    private UseFinder() {}

    public static Uses find(
            FeatureSources feature, List<CompilationUnitTree> units, List<String> texts, Charset encoding) {
        Uses uses = new Uses();
        JavaUses scanner = new JavaUses(feature, uses);
        List<String> unresolved = new ArrayList<>(texts);
        for (CompilationUnitTree unit : units) {
            try {
                scanner.scan(new TreePath(unit), null);
            } catch (RuntimeException | AssertionError javacGaveUp) {
                // It is not made for going on with code that lacks its libraries.
                String file = unit.getSourceFile().getName();
                unresolved.add(file);
                uses.notes.add(new Note(
                        Note.Level.INFO,
                        file,
                        0,
                        "javac cannot resolve " + file + " yet (" + javacGaveUp
                                + "), so each of its words counts as a use"));
            }
        }
        scanner.finish();
        unresolved.forEach(file -> TextUses.read(feature, uses, Path.of(file), encoding));
        return uses;
    }
}
