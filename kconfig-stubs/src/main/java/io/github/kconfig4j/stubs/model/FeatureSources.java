package io.github.kconfig4j.stubs.model;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import io.github.kconfig4j.stubs.job.Job;
import io.github.kconfig4j.stubs.job.Note;
import io.github.kconfig4j.stubs.job.Place;
import io.github.kconfig4j.stubs.job.RemainingCode;
import io.github.kconfig4j.stubs.survey.SourceFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.*;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.*;
import javax.lang.model.util.*;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;

/** What javac knows of the sources to stub, and which of their declarations the stubs keep. */
public final class FeatureSources {
    private static final Pattern TAG = Pattern.compile("(?ms)(?:^|\\s)@stub\\b(.*?)(?=^\\s*@\\w|\\z)");

    public final Elements elements;
    public final Types types;
    public final Trees trees;
    public final RemainingCode remaining;
    public final Omissions omissions = new Omissions(this);
    public final Hierarchy hierarchy = new Hierarchy(this);
    public final Bodies bodies = new Bodies(this);
    public final Data data = new Data(this);
    public final Exposure exposure = new Exposure(this);
    public final Selection selection = new Selection(this);
    public final Roles roles;
    public final NullObjects nullObjects = new NullObjects(this);
    public final Set<Note> notes = new LinkedHashSet<>();

    /** For each stub, what it keeps and drops of all that a library could see, as a clause. */
    public final Map<TypeElement, String> choices = new HashMap<>();

    private final Map<TypeElement, Job.Feature> topLevel = new LinkedHashMap<>();
    private final List<TypeElement> allTypes = new ArrayList<>();
    private final Map<TypeElement, List<Element>> membersByType = new HashMap<>();
    private final Map<TypeElement, Boolean> ofTheProject = new HashMap<>();
    private final List<Path> folders;

    private final Predicate<String> hasClassFile;
    private final boolean isTrial;

    /** A trial stubs only what is used, whatever the features say. {@code hasClassFile} asks the class path for a top-level type. */
    public FeatureSources(
            JavacTask task,
            Map<CompilationUnitTree, Job.Feature> units,
            Job job,
            Predicate<String> hasClassFile,
            Function<FeatureSources, Guess> guess,
            boolean isTrial) {
        this.hasClassFile = hasClassFile;
        this.isTrial = isTrial;
        roles = new Roles(this, () -> guess.apply(this));
        elements = task.getElements();
        types = task.getTypes();
        trees = Trees.instance(task);
        remaining = job.remaining();
        folders = job.classPath().stream()
                .map(Path::of)
                .filter(Files::isDirectory)
                .toList();
        units.forEach((unit, feature) -> {
            for (Tree declaration : unit.getTypeDecls()) {
                if (trees.getElement(new TreePath(new TreePath(unit), declaration)) instanceof TypeElement type) {
                    topLevel.put(type, feature);
                    addWithNested(type);
                }
            }
        });
    }

    private void addWithNested(TypeElement type) {
        allTypes.add(type);
        ElementFilter.typesIn(type.getEnclosedElements()).forEach(this::addWithNested);
    }

    public Set<TypeElement> topLevelTypes() {
        return topLevel.keySet();
    }

    public List<TypeElement> allTypes() {
        return allTypes;
    }

    /** To javac a missing type equals any other, so it takes some overloads for duplicates, and lists only the first. */
    public List<Element> membersOf(TypeElement type) {
        return membersByType.computeIfAbsent(type, this::findMembers);
    }

    public List<ExecutableElement> constructorsOf(TypeElement type) {
        return ElementFilter.constructorsIn(membersOf(type));
    }

    private List<Element> findMembers(TypeElement type) {
        Set<Element> members = new LinkedHashSet<>(type.getEnclosedElements());
        if (declares(type)) {
            TreePath path = trees.getPath(type);
            for (Tree member : ((ClassTree) path.getLeaf()).getMembers()) {
                if (member instanceof MethodTree
                        && trees.getElement(new TreePath(path, member)) instanceof ExecutableElement method) {
                    members.add(method);
                }
            }
        }
        return List.copyOf(members);
    }

    public static TypeElement outermost(Element element) {
        return element.getEnclosingElement() instanceof TypeElement outer ? outermost(outer) : (TypeElement) element;
    }

    public boolean declares(Element element) {
        return topLevel.containsKey(outermost(element));
    }

    public Job.Feature settingsOf(Element declared) {
        return requireNonNull(topLevel.get(outermost(declared)));
    }

    /** Whether a type has its source in this build, and not in a library or the JDK. */
    public boolean isOfTheProject(TypeElement type) {
        TypeElement top = outermost(type);
        String file = top.getQualifiedName().toString().replace('.', '/') + ".java";
        return ofTheProject.computeIfAbsent(
                top,
                key -> trees.getPath(top) != null
                        || isKotlin(top)
                        || folders.stream().anyMatch(folder -> Files.exists(folder.resolve(file))));
    }

    private boolean isKotlin(TypeElement type) {
        return remaining
                .kotlinTypes()
                .containsKey(outermost(type).getQualifiedName().toString());
    }

    /** Whether a type is in Kotlin and not compiled yet, so that nothing is known of it but its name. */
    public boolean isOutline(TypeElement type) {
        return isKotlin(type) && trees.getPath(type) != null;
    }

    /** Before Java 9 the JDK has no modules, and only the class path tells its classes from a library's. */
    public boolean isOfALibrary(TypeElement type) {
        ModuleElement module = elements.getModuleOf(type);
        String name = outermost(type).getQualifiedName().toString();
        return !name.startsWith("java.")
                && (module == null ? hasClassFile.test(name) : module.isUnnamed())
                && !isOfTheProject(type);
    }

    /** Whether a declaration's feature stubs only what the remaining code uses. */
    public boolean isOnlyUsed(Element declared) {
        return isTrial || settingsOf(declared).onlyUsed();
    }

    /** Whether a package of a feature that stubs only what is used is left without any class. */
    public boolean losesPackage(String name) {
        List<TypeElement> inPackage = topLevel.keySet().stream()
                .filter(type -> elements.getPackageOf(type).getQualifiedName().contentEquals(name))
                .toList();
        return inPackage.stream().anyMatch(this::isOnlyUsed)
                && inPackage.stream().noneMatch(this::isKept)
                && folders.stream()
                        .map(folder -> folder.resolve(name.replace('.', '/')))
                        .noneMatch(folder -> SourceFiles.in(List.of(folder)).stream()
                                .anyMatch(file -> folder.equals(file.getParent())));
    }

    /** Grows while the stubs written so far ask for more. */
    public int demands() {
        return selection.size() + nullObjects.demands();
    }

    /** Whether a stub has the declaration or, for one that is no feature's, whether any package can reach it. */
    public boolean isKept(Element element) {
        return selection.keeps(element);
    }

    static boolean isOpen(Element element) {
        return element.getModifiers().contains(Modifier.PUBLIC)
                || element.getModifiers().contains(Modifier.PROTECTED);
    }

    public boolean inOnePackage(Element one, Element other) {
        return elements.getPackageOf(one).equals(elements.getPackageOf(other));
    }

    /** Returns the text of a member's {@code @stub} tag. Around it, {@code @code} hides what Javadoc would take for HTML. */
    public Optional<String> stubTag(Element member) {
        Matcher tag = TAG.matcher(Objects.requireNonNullElse(elements.getDocComment(member), ""));
        return tag.find()
                ? Optional.of(tag.group(1)
                        .strip()
                        .replaceFirst("(?s)^\\{@code\\s(.*)}$", "$1")
                        .strip())
                : Optional.empty();
    }

    public void cannotStub(Element element, String reason) {
        note(Note.Level.ERROR, element, "cannot stub " + element + ": " + reason);
    }

    public void note(Note.Level level, Element element, String message) {
        notes.add(placeOf(element).note(level, message));
    }

    Place placeOf(Element declared) {
        Element placed = declared;
        while (trees.getPath(placed) == null) {
            placed = requireNonNull(placed.getEnclosingElement());
        }
        return Place.of(trees, trees.getPath(placed));
    }
}
