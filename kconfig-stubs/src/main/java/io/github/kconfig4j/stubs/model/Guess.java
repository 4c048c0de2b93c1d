package io.github.kconfig4j.stubs.model;

import com.sun.source.tree.CompilationUnitTree;
import io.github.kconfig4j.stubs.job.Job;
import io.github.kconfig4j.stubs.survey.Cache;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;

/** Decides for the types that no list names, where a feature stubs all that is public. */
public interface Guess {
    /** A service, so that nothing depends on the package that guesses. */
    interface Maker {
        Guess about(FeatureSources feature, Job job, Cache cache);
    }

    /** Whether the type stays known to a framework: to be injected, or to provide what is. */
    boolean isBean(TypeElement type);

    /** Whether a method stays one that gives a bean. */
    boolean provides(Element member);

    /** Whether a declaration in a type, or the type itself, keeps an annotation. */
    boolean keeps(TypeElement type, Element declaration, AnnotationMirror annotation);

    boolean drops(TypeElement type, DeclaredType supertype);

    /** Says how a stub that has to stay a bean can change what the application does. */
    Optional<String> hazard(TypeElement type);

    /** Warns where the remaining code hands a stub to a framework. */
    void review(List<CompilationUnitTree> units);
}
