package io.github.kconfig4j.archives.check;

import io.github.kconfig4j.archives.walk.ArchiveWalk;
import io.github.kconfig4j.archives.walk.Entry;
import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.record.RecordFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Looks into some archives once, and says what they hold that they must not. */
public final class ArchiveCheck {
    private static final Pattern DESCRIPTOR =
            Pattern.compile("(?:.*/)?META-INF/maven/([^/]+)/([^/]+)/pom\\.properties");

    /** What a build is meant to give. */
    public record Expected(
            List<AbsentPart> absent, Remainder remainder, ExpectedValues values, List<LeftLibrary> leftLibraries) {}

    private final Expected expected;
    private final Path home;
    private final Predicate<String> isSkipped;
    private final Suspects suspects;
    private final Findings findings;
    private final Map<String, AbsentPart> absentModules = new HashMap<>();
    private final Map<LeftLibrary, String> libraryPlaces = new HashMap<>();
    private final List<Diagnostic> diagnostics = new ArrayList<>();

    /** The places at which a record shows that a module's classes start. */
    private final Set<String> classRoots = new HashSet<>();

    /** What is to be said if a module's classes start at the place that it is listed under. */
    private final Map<String, List<Runnable>> doubts = new LinkedHashMap<>();

    private final Set<List<Object>> seenRecords = new HashSet<>();
    private int opened;

    /** Archives are named from {@code home}, and {@code isSkipped} is asked for each of those names. */
    public ArchiveCheck(Expected expected, Path home, Predicate<String> isSkipped) {
        this.expected = expected;
        this.home = home;
        this.isSkipped = isSkipped;
        suspects = new Suspects(expected.absent, expected.remainder);
        findings = new Findings(home, expected.remainder);
        for (AbsentPart part : expected.absent) {
            if (part.module != null) {
                absentModules.put(part.module, part);
            }
        }
    }

    /** Returns the errors and warnings. An archive that cannot be read is an error, and the rest are still looked into. {@code knownJars} only save time: see {@link ArchiveWalk}. */
    public List<Diagnostic> run(List<Path> archives, List<Path> knownJars) {
        for (Path archive : archives) {
            String name = Folders.slashed(home.relativize(archive));
            if (!isSkipped.test(name)) {
                noteLibrary(name, name);
                try {
                    opened += 1 + new ArchiveWalk(isSkipped, knownJars).walk(archive, name, this::visit);
                } catch (KconfigException e) {
                    e.diagnostics()
                            .forEach(
                                    each -> diagnostics.add(
                                            each.withNotes(
                                                    List.of(
                                                            "If it is meant to be so, name it in uncheckedArchives. If it is left over, run mvn clean."))));
                }
            }
        }
        doubts.keySet().retainAll(classRoots);
        doubts.values().forEach(each -> each.forEach(Runnable::run));
        diagnostics.addAll(findings.diagnostics());
        for (LeftLibrary library : expected.leftLibraries) {
            if (libraryPlaces.containsKey(library) || !library.route().isEmpty()) {
                diagnostics.add(library.warning(libraryPlaces.get(library)));
            }
        }
        return diagnostics;
    }

    /** Returns how many archives it has looked into, inner ones too. */
    public int opened() {
        return opened;
    }

    private void visit(Entry entry) throws IOException {
        if (RecordFile.isAt(entry.path)) {
            checkRecord(entry);
            return;
        } else if (entry.path.endsWith("/pom.properties")) {
            Matcher ids = DESCRIPTOR.matcher(entry.path);
            checkModule(entry, ids.matches() ? ids.group(1) + ":" + ids.group(2) : "");
        }
        if (!entry.path.endsWith(".class")) {
            noteLibrary(entry.path, entry.place());
        }
        suspects.judge(entry).ifPresent(match -> note(entry.archive, entry.path, match));
    }

    private void note(String archive, String path, Suspects.Match match) {
        AbsentPart.Item item = match.item();
        Runnable finding = () -> findings.add(archive, path, item.part(), match.verdict(), item.file());
        if (match.verdict() != Suspects.Verdict.CHANGED) {
            finding.run();
            return;
        }
        // A name alone, such as index.html, means something only where the part's own file would lie.

        String root = archive + "!/"
                + path.substring(0, path.length() - item.packedPath().length())
                + (item.kind() == AbsentPart.Kind.WEB ? "WEB-INF/classes/" : "");
        doubts.computeIfAbsent(root, unused -> new ArrayList<>()).add(finding);
    }

    private void checkModule(Entry entry, String name) {
        AbsentPart part = absentModules.get(name);
        if (part != null) {
            findings.add(entry.archive, entry.path, part, Suspects.Verdict.SHIPPED, null);
        }
    }

    private void checkRecord(Entry entry) throws IOException {
        String[] steps = entry.path
                .substring(entry.path.lastIndexOf(RecordFile.FOLDER) + RecordFile.FOLDER.length())
                .split("/", -1);
        String name = steps[0] + ":" + steps[1];
        checkModule(entry, name);
        if (absentModules.containsKey(name) || !expected.values.concerns(name)) {
            return;
        }
        classRoots.add(entry.place().substring(0, entry.place().lastIndexOf(RecordFile.FOLDER)));
        RecordFile found = RecordFile.read(entry.open(), entry.place());
        // A WAR may have its record twice.
        if (seenRecords.add(List.of(entry.archive, found))) {
            expected.values.faultOf(found, entry.archive, entry.path).ifPresent(diagnostics::add);
        }
    }

    private void noteLibrary(String path, String place) {
        for (LeftLibrary library : expected.leftLibraries) {
            if (library.isShownBy(path) && (!library.route().isEmpty() || !isOtherLibrary(path))) {
                libraryPlaces.putIfAbsent(library, place);
            }
        }
    }

    /** Another group may have the same artifact id. */
    private boolean isOtherLibrary(String path) {
        return expected.remainder.jars().stream().anyMatch(jar -> path.endsWith(String.valueOf(jar.getFileName())));
    }
}
