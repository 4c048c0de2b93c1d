package io.github.kconfig4j.stubs.model;

import io.github.kconfig4j.stubs.job.Note;
import io.github.kconfig4j.stubs.job.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** What the remaining code uses of the features, each with the first place that does. */
public final class Uses {
    /** The features' types and members. */
    public final Map<Element, Place> declarations = new LinkedHashMap<>();

    /** Names that javac could not resolve, and that may mean any member. A type's stands for its constructors too. */
    public final Map<String, Place> names = new HashMap<>();

    /** Names after an expression whose type javac could not tell, which may mean any member that is not static. */
    public final Map<String, Place> instanceNames = new HashMap<>();

    /** The names of the methods that are called on a feature's type or overridden in a subtype, whoever declares them. */
    public final Set<String> inherited = new HashSet<>();

    /** The words of other languages in lower case, which may stand for a getter or a setter. */
    public final Map<String, Place> properties = new HashMap<>();

    /** The remaining classes that inherit from a feature's type. */
    public final Map<TypeElement, Place> subtypes = new LinkedHashMap<>();

    /** The packages that must exist, even if nothing in them is used. */
    public final Set<String> packages = new TreeSet<>();

    /** What the user should know of how they were found. */
    public final List<Note> notes = new ArrayList<>();

    /** A lambda whose interface is unknown, if there may be one. */
    public @Nullable Place unknownLambda;
}
