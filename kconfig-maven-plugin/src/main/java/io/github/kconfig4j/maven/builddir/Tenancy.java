package io.github.kconfig4j.maven.builddir;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** The claims that one build holds. It keeps builds with other values out for as long as this one runs. */
final class Tenancy {
    /** By the file that records each. */
    private final Map<Path, Request> granted = new HashMap<>();

    private final Map<BuildDirectory, Set<Path>> records = new HashMap<>();
    private final Set<BuildDirectory> left = new HashSet<>();

    /** Lets no other build look at the directories until the decision is made and the claims are recorded. */
    void decide(List<Request> requests, List<BuildDirectory> others, Runnable decision) {
        // In one order, so that two builds never wait for each other.
        Map<Path, BuildDirectory> doors = new TreeMap<>();
        requests.forEach(request -> doors.put(request.directory().path, request.directory()));
        others.forEach(directory -> doors.put(directory.path, directory));
        try {
            for (BuildDirectory directory : doors.values()) {
                directory.presence.enter();
            }
            decision.run();
            for (Request request : requests) {
                request.save();
                request.directory().presence.stay(request.claim().label());
                granted.put(request.record(), request);
                records.computeIfAbsent(request.directory(), unused -> new HashSet<>())
                        .add(request.record());
            }
        } finally {
            for (BuildDirectory directory : doors.values()) {
                directory.presence.leaveDoor();
            }
        }
    }

    /** Refuses if another build is in the directory. Ask while deciding. */
    static void checkAlone(BuildDirectory directory) {
        Optional<String> other = directory.presence.other();
        if (other.isPresent()) {
            throw new Refusal("Another build is running in " + directory.name() + " with other values (" + other.get()
                    + "), and the two would mix their files. Wait for it or end it, or build in a second checkout.");
        }
    }

    List<Request> heldIn(BuildDirectory directory) {
        return records.getOrDefault(directory, Set.of()).stream()
                .map(record -> requireNonNull(granted.get(record)))
                .toList();
    }

    /** Gives a directory up while the clean plugin deletes it, lock and records included. */
    void suspend(BuildDirectory directory) {
        directory.presence.leave();
        left.add(directory);
    }

    /** Takes a directory back after {@link #suspend}. */
    void resume(BuildDirectory directory) {
        if (left.remove(directory)) {
            decide(heldIn(directory), List.of(), () -> checkUnchanged(directory));
        }
    }

    /** Fails if another build has changed a directory's values, as one can after a clean. */
    void checkUnchanged(BuildDirectory directory) {
        for (Request request : heldIn(directory)) {
            if (request.isSwitch()) {
                throw new Refusal("Another build has used " + directory.name()
                        + " with other values while this one ran, so their files may be mixed."
                        + " Wait for it, and run mvn clean.");
            }
        }
    }

    void leaveAll() {
        records.keySet().forEach(directory -> directory.presence.leave());
    }
}
