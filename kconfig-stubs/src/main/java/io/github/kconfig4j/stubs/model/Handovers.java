package io.github.kconfig4j.stubs.model;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import io.github.kconfig4j.stubs.job.Note;
import io.github.kconfig4j.stubs.job.Place;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import org.jspecify.annotations.Nullable;

/** Says why the compiler is going to refuse a call that hands a stub on as a supertype which it has dropped. */
public final class Handovers extends TreePathScanner<@Nullable Void, @Nullable Void> {
    private final FeatureSources feature;
    private final List<TypeElement> detached;

    private Handovers(FeatureSources feature) {
        this.feature = feature;
        detached = feature.allTypes().stream()
                .filter(type -> feature.hierarchy.real((DeclaredType) type.asType()).stream()
                        .anyMatch(supertype -> feature.roles.drops(type, supertype)))
                .toList();
    }

    public static void check(FeatureSources feature, List<CompilationUnitTree> units) {
        Handovers scanner = new Handovers(feature);
        units.forEach(unit -> scanner.scan(unit, null));
    }

    @Override
    public @Nullable Void visitMethodInvocation(MethodInvocationTree call, @Nullable Void unused) {
        List<? extends ExpressionTree> arguments = detached.isEmpty() ? List.of() : call.getArguments();
        for (int i = 0; i < arguments.size(); i++) {
            // Asking for the method makes javac work the types out.
            if (feature.trees.getElement(new TreePath(getCurrentPath(), call.getMethodSelect()))
                            instanceof ExecutableElement method
                    && feature.trees.getTypeMirror(new TreePath(getCurrentPath(), arguments.get(i)))
                            instanceof DeclaredType given
                    && given.asElement() instanceof TypeElement type
                    && detached.contains(type)
                    && i < method.getParameters().size()
                    && method.getParameters().get(i).asType() instanceof DeclaredType taken
                    && taken.asElement() instanceof TypeElement parent
                    && feature.hierarchy.realAncestors(type).contains(parent)
                    && !feature.hierarchy.keptAncestors(type).contains(parent)) {
                warn("this call needs a " + parent.getSimpleName() + ", which the stub of " + type.getSimpleName()
                        + " is not; move the call into the feature, or list the type as live");
            }
        }
        return super.visitMethodInvocation(call, null);
    }

    private void warn(String message) {
        feature.notes.add(Place.of(feature.trees, getCurrentPath()).note(Note.Level.WARNING, message));
    }
}
