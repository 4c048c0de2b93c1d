package io.github.kconfig4j.maven.generate;

import io.github.kconfig4j.maven.values.Resolved;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/** Names the modules' classes of constants, and tells where two of them cannot be in one application. */
final class ClassNames {
    /** One module's class. */
    record Use(String module, String className, Resolved values, boolean isJavaModule) {}

    private final Map<String, Use> firstByClass = new HashMap<>();
    private final Map<String, Use> firstJavaModuleByPackage = new HashMap<>();

    /** Follows the Java language's advice for names that are not identifiers. */
    static String legal(String name) {
        return Stream.of(name.split("\\.", -1))
                .map(part -> part.replaceAll("\\W", "_"))
                .map(part -> SourceVersion.isKeyword(part)
                        ? part + "_"
                        : SourceVersion.isIdentifier(part) ? part : "_" + part)
                .collect(Collectors.joining("."));
    }

    /** Mends a name that is made of Maven's ids. Any other fault stays, for the error to name. */
    static String of(String given, String artifactId) {
        boolean isOfIds = given.contains("-") || given.contains(artifactId);
        return isOfIds && !SourceVersion.isName(given) && given.matches("[\\w-]+(\\.[\\w-]+)*") ? legal(given) : given;
    }

    /** Returns the harm that it does beside one of those that were added before. */
    synchronized Optional<String> add(Use use) {
        String packageName = use.className.substring(0, Math.max(0, use.className.lastIndexOf('.')));
        Use namesake = firstByClass.putIfAbsent(use.className, use);
        Use neighbour = use.isJavaModule ? firstJavaModuleByPackage.putIfAbsent(packageName, use) : null;
        String harm;
        if (neighbour != null && !neighbour.module.equals(use.module)) {
            harm = "the Java modules " + neighbour.module + " and " + use.module + " both get a class in the package "
                    + packageName + ", so no JVM loads them together";
        } else if (namesake != null
                && !namesake.module.equals(use.module)
                && !namesake.values.hasValuesOf(use.values)) {
            harm = namesake.module + " and " + use.module + " both get the class " + use.className
                    + ", with other values, so on one class path one hides the other";
        } else {
            return Optional.empty();
        }
        return Optional.of(
                harm
                        + "; give each its own, as with <className>${project.groupId}.${project.artifactId}.Config</className>");
    }
}
