package io.github.kconfig4j.proof.project;

import io.github.kconfig4j.solver.space.Condition;
import io.github.kconfig4j.solver.space.Point;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * One module of a build.
 *
 * @param built when it is part of the build
 * @param isChecked false if it only serves others
 * @param sourceHome the folder in which all code may call its stubs, whether or not a part names it
 * @param mayGenerate whether its build may give javac classes that no Java source or library has
 * @param constants give the sources of its classes of constants, by their full names
 */
public record ProjectModule(
        String name,
        Condition built,
        boolean isChecked,
        Path sourceHome,
        List<Part> parts,
        Compiler main,
        Compiler tests,
        boolean mayGenerate,
        boolean isJavaModule,
        Map<String, Function<Point, String>> constants,
        ClassPaths classPaths) {
    public Compiler compiler(boolean ofTests) {
        return ofTests ? tests : main;
    }
}
