package io.github.kconfig4j.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.Kconfig;
import io.github.kconfig4j.diagnostic.Diagnostic;
import io.github.kconfig4j.diagnostic.Location;
import io.github.kconfig4j.model.Explanation;
import io.github.kconfig4j.model.MenuNode;
import io.github.kconfig4j.model.Select;
import io.github.kconfig4j.model.Symbol;
import io.github.kconfig4j.model.Tristate;
import io.github.kconfig4j.probe.Probe;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;

/** What report.js reads. Empty members are left out, since Linux's tree has some twenty thousand entries. */
final class ReportData {
    private final Configuration config;
    private final Kconfig kconfig;

    ReportData(Configuration config) {
        this.config = config;
        kconfig = config.kconfig();
    }

    JsonObject toJson() {
        JsonObject data = new JsonObject();
        data.addProperty("prefix", kconfig.prefix());
        data.add("root", entry(kconfig.menu()));
        data.add("symbols", array(kconfig.symbols(), this::symbol));
        data.add(
                "diagnostics",
                array(
                        Stream.concat(kconfig.diagnostics().stream(), config.diagnostics().stream())
                                .toList(),
                        ReportData::diagnostic));
        data.add(
                "probes",
                array(
                        Stream.concat(kconfig.probes().stream(), config.probes().stream())
                                .toList(),
                        ReportData::probe));
        return data;
    }

    private JsonObject entry(MenuNode node) {
        JsonObject entry = new JsonObject();
        put(
                entry,
                "kind",
                node.kind() == MenuNode.Kind.CONFIG ? "" : node.kind().name().toLowerCase(Locale.ROOT));
        put(entry, "name", node.symbol().map(Symbol::name).orElse(""));
        put(entry, "prompt", node.prompt().orElse(""));
        put(entry, "help", node.help().orElse(""));
        put(entry, "at", place(node.location()));
        put(
                entry,
                "needs",
                node.dependency().toString().equals("y")
                        ? ""
                        : node.dependency().toString());
        put(
                entry,
                "picked",
                node.choice().flatMap(config::picked).map(Symbol::name).orElse(""));
        put(entry, "hidden", config.evaluate(node.visibility()) == Tristate.N);
        put(entry, "children", array(node.children(), this::entry));
        return entry;
    }

    private JsonObject symbol(Symbol symbol) {
        JsonObject out = new JsonObject();
        put(out, "name", symbol.name());
        put(out, "type", symbol.type().toString());
        put(out, "value", config.value(symbol.name()));
        put(out, "on", config.isEnabled(symbol.name()));
        put(out, "changed", config.differsFromDefault(symbol));
        put(
                out,
                "range",
                config.range(symbol)
                        .map(range -> range.low() + " to " + range.high())
                        .orElse(""));
        put(out, "selectedBy", sources(symbol.selectedBy()));
        put(out, "impliedBy", sources(symbol.impliedBy()));
        put(out, "why", array(config.explain(symbol).causes(), ReportData::reason));
        return out;
    }

    /** Stops at other symbols: the page links to their own reasons. */
    private static JsonObject reason(Explanation step) {
        JsonObject out = new JsonObject();
        put(out, "text", step.text().replace(" (see above)", ""));
        put(out, "at", step.location().map(ReportData::place).orElse(""));
        put(out, "causes", array(step.symbol().isPresent() ? List.of() : step.causes(), ReportData::reason));
        return out;
    }

    private static JsonObject diagnostic(Diagnostic diagnostic) {
        JsonObject out = new JsonObject();
        put(out, "severity", diagnostic.severity().name().toLowerCase(Locale.ROOT));
        put(out, "at", place(diagnostic.location()));
        put(out, "message", diagnostic.message());
        put(out, "notes", String.join("\n", diagnostic.notes()));
        return out;
    }

    private static JsonObject probe(Probe probe) {
        JsonObject out = new JsonObject();
        put(out, "call", probe.call());
        put(out, "at", place(probe.location()));
        put(out, "command", probe.command());
        out.addProperty("status", probe.exitStatus());
        put(out, "output", probe.output());
        put(out, "errors", probe.errors());
        return out;
    }

    private static JsonArray sources(List<Select> selects) {
        JsonArray names = new JsonArray();
        selects.stream().map(select -> select.source().name()).distinct().forEach(names::add);
        return names;
    }

    private static String place(Location location) {
        return new Location(location.file(), location.line(), 0).toString();
    }

    private static <T> JsonArray array(List<T> items, Function<T, JsonObject> convert) {
        JsonArray array = new JsonArray();
        items.stream().map(convert).forEach(array::add);
        return array;
    }

    private static void put(JsonObject object, String name, String text) {
        if (!text.isEmpty()) {
            object.addProperty(name, text);
        }
    }

    private static void put(JsonObject object, String name, boolean flag) {
        if (flag) {
            object.addProperty(name, 1);
        }
    }

    private static void put(JsonObject object, String name, JsonArray array) {
        if (!array.isEmpty()) {
            object.add(name, array);
        }
    }
}
