package io.github.kconfig4j.stubs.guess;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import io.github.kconfig4j.stubs.job.Note;
import io.github.kconfig4j.stubs.job.Place;
import io.github.kconfig4j.stubs.model.FeatureSources;
import io.github.kconfig4j.stubs.model.Role;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Finds the annotations of the remaining code that may hand a stub to a framework, which no rule for stubs can prevent. */
final class Registrations extends TreePathScanner<@Nullable Void, @Nullable Void> {
    private final FeatureSources feature;
    private final Inertness inertness;
    private int annotationDepth;

    Registrations(FeatureSources feature, Inertness inertness) {
        this.feature = feature;
        this.inertness = inertness;
    }

    @Override
    public @Nullable Void visitAnnotation(AnnotationTree annotation, @Nullable Void unused) {
        annotationDepth++;
        super.visitAnnotation(annotation, null);
        annotationDepth--;
        return null;
    }

    @Override
    public @Nullable Void visitMemberSelect(MemberSelectTree select, @Nullable Void unused) {
        if (annotationDepth > 0
                && select.getIdentifier().contentEquals("class")
                && feature.trees.getElement(new TreePath(getCurrentPath(), select.getExpression()))
                        instanceof TypeElement type
                && feature.declares(type)
                && type.getKind().isClass()
                && feature.roles.of(type) == Role.UNLISTED) {
            inertness
                    .calledThrough(type)
                    .map(parent -> "this annotation names " + type.getSimpleName()
                            + ", so a framework may run its stub as a " + parent.getSimpleName()
                            + "; move it into the feature, or list the type as inert or live")
                    .ifPresent(text -> feature.notes.add(
                            Place.of(feature.trees, getCurrentPath()).note(Note.Level.WARNING, text)));
        }
        return super.visitMemberSelect(select, null);
    }
}
