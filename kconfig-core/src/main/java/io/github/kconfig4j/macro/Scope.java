package io.github.kconfig4j.macro;

import io.github.kconfig4j.diagnostic.text.Suggestions;
import io.github.kconfig4j.diagnostic.text.Unknown;
import io.github.kconfig4j.probe.checks.Predefined;
import io.github.kconfig4j.probe.process.Replay;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Where names come from: the tree's definitions, ours, the embedding program's functions and the environment. */
final class Scope {
    private final Map<String, Definition> own = new HashMap<>();
    private final Map<String, String> environment;
    private final @Nullable Replay replay;
    private @Nullable Map<String, Definition> predefined;

    final Map<String, Function<List<String>, String>> functions;

    /** Those that macros read, and those that commands name. */
    final Set<String> variablesRead = new LinkedHashSet<>();

    /** Those that macros read, with the environment's values. One that only a command names may be a secret. */
    final Map<String, @Nullable String> valuesRead = new LinkedHashMap<>();

    Function<String, @Nullable String> moreVariables = name -> null;

    Scope(
            Map<String, String> environment,
            Map<String, Function<List<String>, String>> functions,
            @Nullable Replay replay) {
        this.replay = replay;
        this.environment = environment;
        this.functions = functions;
    }

    void define(Definition definition) {
        own.put(definition.name, definition);
    }

    @Nullable
    Definition own(String name) {
        return own.get(name);
    }

    @Nullable
    Definition predefined(String name) {
        return predefined().get(name);
    }

    @Nullable
    String variable(String name) {
        String value = knownVariable(name);
        return value == null && replay != null && replay.isOpen(name) ? Unknown.TEXT : value;
    }

    @Nullable
    String knownVariable(String name) {
        variablesRead.add(name);
        valuesRead.put(name, environment.get(name));
        return environment.containsKey(name) ? environment.get(name) : moreVariables.apply(name);
    }

    boolean isSet(String name) {
        return environment.containsKey(name) || moreVariables.apply(name) != null;
    }

    String didYouMean(String name) {
        return Suggestions.didYouMean(name, names(true));
    }

    /** {@code draft} adds the functions beyond Linux's. */
    Set<String> names(boolean draft) {
        Set<String> names = new TreeSet<>(own.keySet());
        names.addAll(functions.keySet());
        names.addAll(Builtins.LINUX.keySet());
        if (!draft) {
            return names;
        }
        names.addAll(predefined().keySet());
        names.addAll(Builtins.JAVA.keySet());
        for (Predefined probe : Predefined.values()) {
            names.add(probe.macroName);
        }
        names.add("value");
        names.removeIf(known -> known.startsWith("."));
        return names;
    }

    private Map<String, Definition> predefined() {
        if (predefined == null) {
            predefined = Definition.predefined();
        }
        return predefined;
    }
}
