package io.github.kconfig4j.stubs.write;

import io.github.kconfig4j.stubs.model.FeatureSources;
import io.github.kconfig4j.stubs.model.Omissions;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;

/** What the writers of one type's constructors, fields and methods share. */
final class TypeStub {
    final FeatureSources feature;
    final TypeElement type;
    final Code out;
    final Annotations annotations;
    final Names names;
    final Results results;
    final Failure failure;

    /** The members of a live stub that do less than the real ones. */
    final Set<String> emptied = new LinkedHashSet<>();

    TypeStub(FeatureSources feature, TypeElement type, Code out) {
        this.feature = feature;
        this.type = type;
        this.out = out;
        annotations = new Annotations(feature, type);
        names = new Names(feature);
        failure = new Failure(feature, type);
        results = new Results(
                feature,
                type,
                FeatureSources.outermost(type),
                feature.settingsOf(type).nullObjects());
    }

    String thrown(ExecutableElement method) {
        if (Omissions.anyGone(method.getThrownTypes())) {
            out.line(feature.omissions.leaveOutPart(method, "an exception"));
        }
        return names.list(" throws ", method.getThrownTypes(), "");
    }

    /** An empty tag gives an empty body where that is one, and else only has the member stubbed. */
    Optional<String> custom(Element member) {
        Optional<String> code = feature.stubTag(member)
                .filter(text -> !text.isEmpty()
                        || (member instanceof ExecutableElement method
                                && method.getReturnType().getKind() == TypeKind.VOID));
        code.ifPresent(feature.selection::needWordsOf);
        return code.map(out::tag);
    }
}
