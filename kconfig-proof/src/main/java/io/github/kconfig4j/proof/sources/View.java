package io.github.kconfig4j.proof.sources;

import io.github.kconfig4j.proof.javac.Outline;
import io.github.kconfig4j.proof.project.Dependency;
import io.github.kconfig4j.proof.project.Processors;
import io.github.kconfig4j.proof.project.Purpose;
import io.github.kconfig4j.solver.space.Condition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** All that one unit can see in some configuration. Types are top-level ones, by their full names. */
public final class View {
    public final Unit unit;

    /** The units that it sees, in the order in which javac prefers them. */
    public final List<Unit> units;

    /** The types that are not the same text wherever they are there. */
    public final Set<String> varying = new HashSet<>();

    /** Whether the build has no other classes than those seen here, so that any name that does not resolve is a fault. */
    public final boolean isComplete;

    private final Catalog catalog;
    private final List<Dependency.Library> libraries = new ArrayList<>();
    private final Map<String, List<Provider>> providers = new HashMap<>();
    private final Map<String, List<String>> typesByPackage = new HashMap<>();
    private final Map<String, List<String>> optionalByPackage = new HashMap<>();
    private final Map<String, Condition> presence = new HashMap<>();

    View(Catalog catalog, Unit unit, Purpose purpose) {
        this.catalog = catalog;
        this.unit = unit;
        Map<Unit, Condition> seen = new LinkedHashMap<>(Map.of(unit, Condition.ALWAYS));
        seen.put(catalog.unit(unit.module.name(), false), Condition.ALWAYS);
        for (Dependency dependency : unit.module.classPaths().widest(purpose)) {
            if (dependency instanceof Dependency.Sibling sibling) {
                seen.merge(catalog.unit(sibling.module(), sibling.tests()), sibling.when(), Condition::or);
            } else {
                libraries.add((Dependency.Library) dependency);
            }
        }
        units = List.copyOf(seen.keySet());
        seen.forEach((other, when) -> other.sources.forEach(
                source -> add(new Provider(source, when.and(source.on), when.and(source.stubbed)))));
        isComplete = libraries.stream().noneMatch(each -> catalog.jar(each).hasProcessor())
                && units.stream().noneMatch(each -> each.module.mayGenerate() || !each.foreign.isEmpty());
    }

    private void add(Provider provider) {
        for (String type : provider.source().outline.types()) {
            List<Provider> all = providers.computeIfAbsent(type, unused -> new ArrayList<>());
            if (all.stream().anyMatch(each -> hides(each, provider))) {
                continue;
            }
            all.add(provider);
            if (all.size() == 1) {
                typesByPackage
                        .computeIfAbsent(packageOf(type), unused -> new ArrayList<>())
                        .add(type);
            }
            if (all.size() > 1 || !provider.stubbed().equals(Condition.NEVER)) {
                varying.add(type);
            }
        }
    }

    /** Each module has a class of constants, mostly of one name. */
    private boolean hides(Provider earlier, Provider later) {
        return !earlier.source().unit.equals(later.source().unit)
                && (earlier.real().isConstant() || earlier.real().equals(unit.module.built()));
    }

    /** Whether its build runs an annotation processor that no compilation here does. */
    public boolean lacksProcessors() {
        Processors processors = unit.compiler().processors();
        return processors.hasOthers()
                || (processors.searchesClassPath()
                        && libraries.stream().map(catalog::jar).anyMatch(jar -> jar.hasProcessor() && !jar.isLombok()));
    }

    public static String packageOf(String type) {
        return type.substring(0, Math.max(0, type.lastIndexOf('.')));
    }

    public static String simpleName(String type) {
        return type.substring(type.lastIndexOf('.') + 1);
    }

    /** Returns the sources that declare a type, in the order in which javac prefers them. */
    public List<Provider> providers(String type) {
        return providers.getOrDefault(type, List.of());
    }

    public Stream<Dependency.Library> libraries(String type) {
        return libraries.stream().filter(each -> catalog.jar(each).types().contains(type));
    }

    /** Returns when a source, a stub or a library has a type. */
    public Condition there(String type) {
        return presence.computeIfAbsent(
                type,
                unused -> Condition.anyOf(Stream.concat(
                        providers(type).stream().map(Provider::there),
                        libraries(type).map(Dependency::when))));
    }

    /** Returns when a package has a type that is no stub, or with {@code stubs} when it may have one that is. */
    public Condition packageHas(String name, boolean stubs) {
        Stream<Condition> ofSources = typesByPackage.getOrDefault(name, List.of()).stream()
                .flatMap(type -> providers(type).stream())
                .map(stubs ? Provider::stubbed : Provider::real);
        return Condition.anyOf(
                stubs
                        ? ofSources
                        : Stream.concat(ofSources, librariesWithPackage(name).map(Dependency::when)));
    }

    private Stream<Dependency.Library> librariesWithPackage(String name) {
        return libraries.stream().filter(each -> catalog.jar(each).packages().contains(name));
    }

    /** Returns the types of a package that may be absent or stubbed. */
    public List<String> optionalIn(String name) {
        return optionalByPackage.computeIfAbsent(
                name,
                unused -> Stream.concat(
                                typesByPackage.getOrDefault(name, List.of()).stream(),
                                librariesWithPackage(name)
                                        .filter(each -> !each.when().isConstant())
                                        .flatMap(each -> catalog.jar(each).types().stream())
                                        .filter(type -> packageOf(type).equals(name))
                                        .sorted())
                        .distinct()
                        .filter(type -> varying.contains(type) || !there(type).isConstant())
                        .toList());
    }

    /** Returns those of them that some words of a file may mean. That may be too many, and is never too few. */
    public List<String> optionalAmong(Outline file, Set<String> words) {
        return file.packages().stream()
                .flatMap(name -> optionalIn(name).stream())
                .filter(type -> words.contains(simpleName(type)))
                .sorted()
                .toList();
    }

    /** Whether Kotlin may give a type where no Java does. */
    public boolean isForeign(String type) {
        return units.stream().anyMatch(each -> each.foreignTypes.contains(type));
    }

    /** Returns whose a type is. */
    public List<String> ownersOf(String type) {
        return Stream.concat(
                        providers(type).stream().map(each -> each.source().owner),
                        libraries(type).map(Dependency.Library::name))
                .distinct()
                .toList();
    }
}
