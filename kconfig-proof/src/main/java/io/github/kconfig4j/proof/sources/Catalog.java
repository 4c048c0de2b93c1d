package io.github.kconfig4j.proof.sources;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.proof.project.Dependency;
import io.github.kconfig4j.proof.project.ProjectModule;
import io.github.kconfig4j.proof.project.Purpose;
import io.github.kconfig4j.stubs.survey.Cache;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The sources and jars of all modules, each read once. */
public final class Catalog {
    public final Cache cache = new Cache();
    public final List<ProjectModule> modules;
    private final Map<List<Object>, Unit> units = new LinkedHashMap<>();
    private final Map<List<Object>, View> views = new HashMap<>();

    public Catalog(List<ProjectModule> modules) throws IOException {
        this.modules = modules;
        for (ProjectModule module : modules) {
            for (boolean isTests : List.of(false, true)) {
                units.put(List.of(module.name(), isTests), new Unit(module, isTests, cache));
            }
        }
    }

    public Unit unit(String module, boolean isTests) {
        return requireNonNull(units.get(List.of(module, isTests)), module);
    }

    /** Returns the units that are to be judged, the main code of a module before its tests. */
    public List<Unit> checked() {
        return units.values().stream().filter(unit -> unit.module.isChecked()).toList();
    }

    public View view(Unit unit) {
        return view(unit, unit.purpose());
    }

    public View view(Unit unit, Purpose purpose) {
        return views.computeIfAbsent(List.of(unit, purpose), unused -> new View(this, unit, purpose));
    }

    public Jar jar(Dependency.Library library) {
        return cache.of(library.file(), Jar.class, Jar::read);
    }
}
