package io.github.kconfig4j.maven.project;

import io.github.kconfig4j.Kconfig;
import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.model.Expr;
import java.net.URI;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** Finds the lines in the POM of a goal's parameters. */
public record PomPlaces(Xpp3Dom configuration, Path basedir) {
    /** Returns the place of a parameter's child; each further index goes one level down. */
    public Location of(String parameter, int index, String... below) {
        Xpp3Dom list = configuration.getChild(parameter);
        Xpp3Dom element = list == null || index >= list.getChildCount() ? null : list.getChild(index);
        return of(below.length == 0 || element == null ? element : childWithText(element, below[0], below[1]));
    }

    /** Returns the place of a parameter's child by its name. */
    public Location of(String parameter, String child) {
        Xpp3Dom parent = configuration.getChild(parameter);
        return of(parent == null ? null : parent.getChild(child));
    }

    /** Returns the place of a parameter. */
    public Location of(String parameter) {
        return of(configuration.getChild(parameter));
    }

    /** Returns whether the POM gives a parameter a value that its property does not change. */
    public boolean fixes(String parameter, String property) {
        Xpp3Dom element = configuration.getChild(parameter);
        return element != null
                && element.getValue() != null
                && !element.getValue().contains("${" + property + "}");
    }

    public boolean hasChildren(String parameter) {
        Xpp3Dom list = configuration.getChild(parameter);
        return list != null && list.getChildCount() > 0;
    }

    private static Xpp3Dom childWithText(Xpp3Dom element, String listName, String text) {
        Xpp3Dom list = element.getChild(listName);
        return Stream.of(list == null ? new Xpp3Dom[0] : list.getChildren())
                .filter(child -> text.equals(child.getValue()))
                .findFirst()
                .orElse(element);
    }

    /** By reflection, since Maven 3 and Maven 4 keep the same facts in unrelated classes. */
    private Location of(@Nullable Xpp3Dom element) {
        Object place = element == null ? null : element.getInputLocation();
        if (ask(ask(place, "getSource"), "getLocation") instanceof String file
                && ask(place, "getLineNumber") instanceof Integer line) {
            Path pom = file.startsWith("file:") ? Path.of(URI.create(file)) : Path.of(file);
            return new Location(Disk.nameOf(pom, basedir), Math.max(0, line), 0);
        }
        return Location.of("pom.xml");
    }

    private static @Nullable Object ask(@Nullable Object target, String getter) {
        try {
            return target == null ? null : target.getClass().getMethod(getter).invoke(target);
        } catch (ReflectiveOperationException unknownMaven) {
            return null;
        }
    }

    /** Parses an expression from the POM, and puts a fault in it at its place there. */
    public static Expr expression(Kconfig kconfig, String text, Location place) {
        try {
            return kconfig.expression(text);
        } catch (KconfigException e) {
            throw new KconfigException(Diagnostic.error(
                    "expression",
                    place,
                    "in '" + text + "': " + e.diagnostics().get(0).message()));
        }
    }
}
