package io.github.kconfig4j.macro;

import io.github.kconfig4j.diagnostic.text.Suggestions;
import io.github.kconfig4j.diagnostic.text.Text;
import io.github.kconfig4j.probe.Shell;
import io.github.kconfig4j.record.ClassPathRecords;
import io.github.kconfig4j.record.Libraries;
import io.github.kconfig4j.record.RecordFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The probes that ask about Java. Each gives its answer as output, and its reason as errors. */
final class JavaProbes {
    private static final Pattern RELEASE = Pattern.compile("(?:--release|-?-target)[ =](?:1\\.)?(\\d{1,4})\\b");
    private static final Pattern CHOOSES_RELEASE = Pattern.compile("(--release|-?-source|-?-target)(=.*)?");

    private final JavaTarget target;
    private final Javac javac;
    private final Map<String, Shell.Result> answers = new HashMap<>();
    private @Nullable List<Path> classPath;
    private boolean usedClassPath;
    private boolean compilerWorks;

    /** The question has no answer, for a reason that its author can mend. */
    static final class BadQuestion extends RuntimeException {
        private static final long serialVersionUID = 1;

        BadQuestion(String message) {
            super(message);
        }
    }

    JavaProbes(JavaTarget target) {
        this.target = target;
        javac = new Javac(target.home());
    }

    /** Answers one of {@link Builtins#JAVA}. It throws if the compiler is needed and does not work. */
    synchronized Shell.Result ask(String name, List<String> arguments) throws IOException {
        String question = name + arguments;
        Shell.Result known = answers.get(question);
        if (known == null) {
            known = switch (name) {
                case "java-version" -> text(Runtime.version().feature());
                case "java-release" -> text(release());
                case "os-name" -> text(System.getProperty("os.name"));
                case "os-arch" -> text(System.getProperty("os.arch"));
                case "dependency-value" ->
                    dependencyValue(arguments.get(0).strip(), arguments.get(1).strip());
                case "java-has-class" -> hasClass(arguments.get(0).strip());
                default -> javacOption(arguments.get(0).strip());
            };
            answers.put(question, known);
        }
        return known;
    }

    synchronized boolean hasUsedClassPath() {
        return usedClassPath;
    }

    private int release() throws IOException {
        Matcher given = RELEASE.matcher(String.join(" ", target.options()));
        return given.find() ? Integer.parseInt(given.group(1)) : javac.version();
    }

    private Shell.Result javacOption(String text) throws IOException {
        List<String> asked = List.of(text.split("\\s+"));
        List<String> options = new ArrayList<>(asked);
        if (asked.stream().noneMatch(CHOOSES_RELEASE.asMatchPredicate())) {
            options.addAll(0, target.options());
        }
        return compiles(options, "");
    }

    private Shell.Result compiles(List<String> options, String source) throws IOException {
        Shell.Result result = javac.compile(options, source);
        // A compiler that refuses the build's own options would say n to everything.
        if (result.exitStatus() != 0 && !compilerWorks) {
            Shell.Result control = javac.compile(target.options(), "class Probe {}");
            if (control.exitStatus() != 0) {
                throw new IOException("'javac " + String.join(" ", target.options())
                        + "' fails even on an empty class: " + control.errors().strip());
            }
            compilerWorks = true;
        }
        return answer(result.exitStatus() == 0, result.errors());
    }

    private boolean inJdk(String name, List<String> spellings) throws IOException {
        if (javac.isRunning() && release() == Runtime.version().feature()) {
            boolean found = spellings.stream().anyMatch(JavaProbes::inRuntime);
            if (!found || target.options().isEmpty()) {
                return found;
            }
        }
        // Only the compiler knows what another release has, and what is a preview or internal there.
        String source = "class Probe { " + name.replace('$', '.') + " field; }";
        return !spellings.isEmpty() && compiles(target.options(), source).exitStatus() == 0;
    }

    private Shell.Result hasClass(String name) throws IOException {
        List<String> spellings = spellings(name);
        // Every class of a JDK has a package. The compiler would take 'int' and 'String' too.
        if (name.contains(".") && inJdk(name, spellings)) {
            return answer(true, "");
        }
        String reason = " is neither in the JDK nor in the " + classPath().size() + " entries of the class path";
        for (Path entry : classPath()) {
            for (String spelling : spellings) {
                if (!holds(entry, spelling)) {
                    continue;
                } else if (ClassPathRecords.in(entry).stream().noneMatch(record -> record.isStub(spelling))) {
                    return answer(true, "");
                }
                reason = " is only a stub in " + entry.getFileName();
            }
        }
        return answer(false, name + reason);
    }

    private List<Path> classPath() {
        usedClassPath = true;
        if (classPath == null) {
            classPath = target.classPath().get();
        }
        return classPath;
    }

    private Shell.Result dependencyValue(String library, String symbol) {
        if (!library.matches("[\\w-][\\w.-]*:[\\w-][\\w.-]*")) {
            throw new BadQuestion(
                    "a library is named as GROUP:ARTIFACT, not as '" + Text.abbreviate(library, 80) + "'");
        }
        usedClassPath = true;
        Libraries libraries = target.classPath() instanceof Libraries known ? known : new ClassPathRecords(classPath());
        List<RecordFile> records = libraries.recordsOf(library).orElse(null);
        if (records == null) {
            return answer(false, library + " is not on the class path");
        } else if (records.isEmpty()) {
            throw new BadQuestion(
                    library
                            + " is on the class path, but has no record of its values; build it with the output archive-config");
        }
        Set<String> values = new HashSet<>();
        for (RecordFile record : records) {
            String bare = record.values().containsKey(symbol) || !symbol.startsWith(record.prefix())
                    ? symbol
                    : symbol.substring(record.prefix().length());
            Optional.ofNullable(record.values().get(bare)).ifPresent(values::add);
        }
        if (values.isEmpty()) {
            throw new BadQuestion(library + " has no option '" + Text.abbreviate(symbol, 80) + "'"
                    + Suggestions.didYouMean(
                            symbol,
                            records.stream()
                                    .flatMap(each -> each.values().keySet().stream())
                                    .toList()));
        } else if (values.size() > 1) {
            throw new BadQuestion(
                    library + " was built from several trees, which give " + symbol + " different values");
        }
        return new Shell.Result(
                0,
                values.iterator().next(),
                "from the record of " + library + ":" + records.get(0).version());
    }

    /** {@code a.B.C} may be the class file a/B/C or a/B$C. */
    private static List<String> spellings(String name) {
        List<String> spellings = new ArrayList<>();
        if (!name.isEmpty()
                && name.length() < 1000
                && !name.startsWith(".")
                && name.chars().allMatch(c -> c == '.' || (c > ' ' && Character.isJavaIdentifierPart(c)))) {
            StringBuilder path = new StringBuilder(name.replace('.', '/'));
            spellings.add(path.toString());
            for (int slash; (slash = path.lastIndexOf("/")) >= 0; ) {
                spellings.add(path.replace(slash, slash + 1, "$").toString());
            }
        }
        return spellings;
    }

    private static boolean inRuntime(String path) {
        String packageName =
                path.substring(0, Math.max(0, path.lastIndexOf('/'))).replace('/', '.');
        for (ModuleReference module : ModuleFinder.ofSystem().findAll()) {
            if (module.descriptor().packages().contains(packageName)) {
                try (ModuleReader reader = module.open()) {
                    return reader.find(path + ".class").isPresent();
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        }
        return false;
    }

    private static boolean holds(Path entry, String path) {
        return ClassPathRecords.holds(entry, path + ".class")
                || (Files.isDirectory(entry) && Files.exists(entry.resolve(path + ".java")));
    }

    private static Shell.Result text(Object value) {
        return new Shell.Result(0, value.toString(), "");
    }

    private static Shell.Result answer(boolean yes, String reason) {
        return new Shell.Result(yes ? 0 : 1, yes ? "y" : "n", reason);
    }
}
