package io.github.kconfig4j.stubs;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.Location;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.*;
import javax.lang.model.util.*;

/** What javac knows of the sources to stub, and which of their types the stubs keep. */
final class FeatureSources {
    final Elements elements;
    final Types types;
    final Trees trees;
    final List<TypeElement> topLevelTypes = new ArrayList<>();

    /** The types that are not public, but that a stub's signature names. */
    final Set<Element> needed = new HashSet<>();

    final Map<String, Diagnostic> errors = new LinkedHashMap<>();

    FeatureSources(JavacTask task, List<CompilationUnitTree> units) {
        elements = task.getElements();
        types = task.getTypes();
        trees = Trees.instance(task);
        for (CompilationUnitTree unit : units) {
            for (Tree declaration : unit.getTypeDecls()) {
                if (trees.getElement(new TreePath(new TreePath(unit), declaration)) instanceof TypeElement type) {
                    topLevelTypes.add(type);
                }
            }
        }
    }

    boolean declares(Element element) {
        Element outermost = element;
        while (outermost.getEnclosingElement() instanceof TypeElement outer) {
            outermost = outer;
        }
        return topLevelTypes.contains(outermost);
    }

    void need(TypeElement type) {
        for (Element each = type; each instanceof TypeElement && declares(each); each = each.getEnclosingElement()) {
            needed.add(each);
        }
    }

    boolean isKept(Element element) {
        return element.getModifiers().contains(Modifier.PUBLIC)
                || element.getModifiers().contains(Modifier.PROTECTED)
                || needed.contains(element);
    }

    /** Returns the text of a member's {@code @stub} tag. */
    Optional<String> stubTag(Element member) {
        String comment = Objects.requireNonNullElse(elements.getDocComment(member), "");
        Matcher tag =
                Pattern.compile("(?ms)(?:^|\\s)@stub\\b(.*?)(?=^\\s*@\\w|\\z)").matcher(comment);
        return tag.find() ? Optional.of(tag.group(1).strip()) : Optional.empty();
    }

    void cannotStub(Element element, String reason) {
        Element placed = element;
        while (trees.getPath(placed) == null) {
            placed = requireNonNull(placed.getEnclosingElement());
        }
        TreePath path = trees.getPath(placed);
        CompilationUnitTree unit = path.getCompilationUnit();
        long position = Math.max(0, trees.getSourcePositions().getStartPosition(unit, path.getLeaf()));
        Location place = new Location(
                unit.getSourceFile().getName(), (int) unit.getLineMap().getLineNumber(position), 0);
        errors.put(place + reason, Diagnostic.error("stub", place, "cannot stub " + element + ": " + reason));
    }
}
