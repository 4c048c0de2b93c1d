package io.github.kconfig4j.maven.inspect;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import io.github.kconfig4j.probe.Probe;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The commands of a load, for people and for programs. It holds no environment but what commands spell out. */
record ProbeLog(List<Probe> probes) {
    private static final int MAX_ROWS = 20;
    private static final int CALL_WIDTH = 56;
    private static final int RESULT_WIDTH = 16;

    String text() {
        StringBuilder out = new StringBuilder();
        for (Probe probe : probes) {
            out.append(probe.location())
                    .append(": ")
                    .append(probe.call())
                    .append("\n  command: ")
                    .append(probe.command());
            out.append("\n  result: ")
                    .append(probe.result())
                    .append("\n  exit status: ")
                    .append(probe.exitStatus())
                    .append("\n  time: ")
                    .append(probe.time().toMillis())
                    .append(" ms (")
                    .append(origin(probe))
                    .append(")\n");
            probe.output()
                    .lines()
                    .forEach(line -> out.append("  stdout: ").append(line).append('\n'));
            probe.errors()
                    .lines()
                    .forEach(line -> out.append("  stderr: ").append(line).append('\n'));
            out.append('\n');
        }
        return out.toString();
    }

    String json() {
        JsonArray all = new JsonArray();
        for (Probe probe : probes) {
            JsonObject one = new JsonObject();
            one.addProperty("file", probe.location().file());
            one.addProperty("line", probe.location().line());
            one.addProperty("call", probe.call());
            one.addProperty("command", probe.command());
            one.addProperty("result", probe.result());
            one.addProperty("exitStatus", probe.exitStatus());
            one.addProperty("stdout", probe.output());
            one.addProperty("stderr", probe.errors());
            one.addProperty("millis", probe.time().toMillis());
            one.addProperty("origin", origin(probe));
            all.add(one);
        }
        return new GsonBuilder()
                        .setPrettyPrinting()
                        .disableHtmlEscaping()
                        .create()
                        .toJson(all) + "\n";
    }

    List<String> table(String logName) {
        List<String> rows = new ArrayList<>();
        for (Probe probe : probes.subList(0, Math.min(MAX_ROWS, probes.size()))) {
            rows.add("  " + cell(probe.call(), CALL_WIDTH) + " " + cell(probe.result(), RESULT_WIDTH) + " "
                    + probe.location().file() + ":" + probe.location().line());
        }
        String count = probes.size() + (probes.size() == 1 ? " probe" : " probes");
        rows.add(
                probes.isEmpty()
                        ? "No probes"
                        : count + (probes.size() > MAX_ROWS ? ", the first " + MAX_ROWS + " shown" : "")
                                + "; details in " + logName);
        return rows;
    }

    private static String cell(String text, int width) {
        String plain = text.replaceAll("\\p{Cntrl}", " ");
        return plain.length() > width
                ? plain.substring(0, width - 3) + "..."
                : plain + " ".repeat(width - plain.length());
    }

    private static String origin(Probe probe) {
        return probe.origin().name().toLowerCase(Locale.ROOT);
    }
}
