package io.github.kconfig4j.maven.matrix;

import io.github.kconfig4j.maven.values.Layers;
import io.github.kconfig4j.maven.values.ModuleValues;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.maven.execution.MavenSession;

/** Spells the command with which a person builds a variant here. */
public final class Repetition {
    private final MavenSession session;
    private final MatrixTrees trees;
    private final Options spelling;

    /** Returns one for builds that only compile. It leaves out the caller's options that no POM, tree or compiler reads. */
    public static Repetition ofCompiling(MavenSession session, MatrixTrees trees) {
        Options.Origins origins = Options.Origins.of(session);
        Map<String, String> typed = new LinkedHashMap<>(trees.typed());
        typed.keySet()
                .removeIf(name -> name.matches("kconfig\\.(verbose|solverTimeout)")
                        || !(trees.isOurs(name) || origins.isUsedByPoms(name) || name.startsWith("maven.")));
        MatrixTrees fewer = new MatrixTrees(trees.all(), typed);
        return new Repetition(session, fewer, new Options(fewer, origins));
    }

    Repetition(MavenSession session, MatrixTrees trees, Options spelling) {
        this.session = session;
        this.trees = trees;
        this.spelling = spelling;
    }

    public String line(List<String> goals, Variant variant) {
        Map<String, String> options = spelling.forPerson(variant);
        if (session.getProjects().stream()
                        .anyMatch(
                                each -> Files.exists(each.getBasedir().toPath().resolve(Layers.PERSONAL)))
                || trees.all().stream()
                        .anyMatch(tree -> Files.exists(tree.values().layers.personal()))) {
            options.put(ModuleValues.IGNORE_PERSONAL_PROPERTY, "true");
        }
        return new MavenCommand(session, spelling.origins()).line(goals, options);
    }
}
