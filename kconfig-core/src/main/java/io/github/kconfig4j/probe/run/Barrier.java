package io.github.kconfig4j.probe.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Holds a command that may have an effect back until the earlier probes that it could collide with have ended. */
final class Barrier {
    private final List<Job> exposed = new ArrayList<>();

    /** These read only their own text and a compiled tool, so they share no file with a command like {@code date}. */
    private final List<Job> selfContained = new ArrayList<>();

    private final Map<Path, String> toolStamps = new HashMap<>();

    void add(Job probe, Footprint footprint) {
        if (footprint.isSelfContained(probe.command)) {
            selfContained.add(probe);
            for (Path tool : footprint.inputs) {
                toolStamps.computeIfAbsent(tool, Fingerprints::stamp);
            }
        } else {
            exposed.add(probe);
        }
    }

    void awaitAll() {
        await(exposed);
        await(selfContained);
        toolStamps.clear();
    }

    /** Returns whether self-contained probes are still under way. */
    boolean awaitAllButSelfContained() {
        await(exposed);
        selfContained.removeIf(Job::isDone);
        return !selfContained.isEmpty();
    }

    /** After a command that ran beside probes: had it changed their tool, their results would depend on timing. */
    void checkToolsUnchanged() throws IOException {
        for (Map.Entry<Path, String> tool : toolStamps.entrySet()) {
            if (!Fingerprints.stamp(tool.getKey()).equals(tool.getValue())) {
                throw new IOException(
                        "it changed " + tool.getKey() + " while earlier probes were using it; set jobs to 1");
            }
        }
    }

    private static void await(List<Job> probes) {
        for (int i = probes.size() - 1; i >= 0; i--) {
            probes.get(i).hurry();
        }
        for (Job probe : probes) {
            try {
                probe.await();
            } catch (IOException reportedByWhoeverAskedForIt) {
                // This only keeps the order.
            }
        }
        probes.clear();
    }
}
