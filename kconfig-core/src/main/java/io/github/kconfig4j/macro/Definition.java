package io.github.kconfig4j.macro;

import static java.util.Objects.requireNonNull;

import io.github.kconfig4j.diagnostic.text.Text;
import io.github.kconfig4j.diagnostic.text.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** A variable or function. */
final class Definition {
    enum Flavor {
        /** {@code :=}: expanded once. */
        SIMPLE,
        /** {@code =}: expanded at each use. */
        RECURSIVE,
        /** {@code macro}: like {@code =}, and its body may hold {@code ${NAME}}. */
        DRAFT,
        /** One of ours. Its calls reach our definitions whatever the tree redefines. */
        PREDEFINED
    }

    final String name;
    final Flavor flavor;
    final Value body;
    final Set<String> commands;
    final String origin;

    /** How many expansions of it are under way. */
    int active;

    Definition(String name, Flavor flavor, Value body, Set<String> commands, String origin) {
        this.name = name;
        this.flavor = flavor;
        this.body = body;
        this.commands = commands;
        this.origin = origin;
    }

    static Map<String, Definition> predefined() {
        Map<String, Definition> definitions = new TreeMap<>();
        try (InputStream in = requireNonNull(Definition.class.getResourceAsStream("predefined.kconfig"))) {
            for (String line :
                    Text.decode(TextFiles.normalize(in.readAllBytes())).split("\n", -1)) {
                if (!line.isEmpty() && !line.startsWith("#")) {
                    int equals = line.indexOf(" = ");
                    String name = line.substring(0, equals);
                    definitions.put(
                            name,
                            new Definition(
                                    name,
                                    Flavor.PREDEFINED,
                                    new Value(line.substring(equals + 3)),
                                    Set.of(),
                                    "predefined"));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return definitions;
    }
}
