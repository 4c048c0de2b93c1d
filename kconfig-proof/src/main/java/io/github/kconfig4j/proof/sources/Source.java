package io.github.kconfig4j.proof.sources;

import io.github.kconfig4j.proof.javac.JavaText;
import io.github.kconfig4j.proof.javac.Outline;
import io.github.kconfig4j.proof.project.Part;
import io.github.kconfig4j.solver.space.Condition;
import java.nio.file.Path;
import java.util.List;

/** One Java file. Each exists once, so it is its own key. */
public final class Source {
    public final Path file;
    public final Unit unit;
    public final Outline outline;

    /** What the user knows its part by. */
    public final String owner;

    /** When it is compiled. */
    public final Condition on;

    /** When a stub may stand in for it. */
    public final Condition stubbed;

    /** A generated file is from one configuration, so it is used but not judged. */
    public final boolean isGenerated;

    /** {@code parts} are those that have the file; none if it is generated. */
    Source(Path file, Unit unit, Outline outline, List<Part> parts) {
        this.file = file;
        this.unit = unit;
        this.outline = outline;
        isGenerated = parts.isEmpty();
        owner = isGenerated ? unit.module.name() : parts.get(0).name();
        Condition built = unit.module.built();
        Condition featured =
                isGenerated ? Condition.ALWAYS : Condition.anyOf(parts.stream().map(Part::on));
        on = built.and(featured);
        stubbed = !unit.isTests && parts.stream().anyMatch(part -> part.stubs() != null)
                ? built.and(featured.not())
                : Condition.NEVER;
    }

    public JavaText skeleton() {
        return new JavaText(file.toString(), outline.types(), outline.skeleton());
    }
}
