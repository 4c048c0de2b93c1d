package io.github.kconfig4j.cli;

import io.github.kconfig4j.archives.BuildRecord;
import io.github.kconfig4j.diagnostic.text.Text;
import java.util.List;

/** Prints what archives say of themselves. */
record Records(Host host) {
    void show(List<String> archives) {
        String gap = "";
        for (String archive : archives) {
            List<BuildRecord> records = BuildRecord.readAll(host.path(archive));
            if (records.isEmpty()) {
                throw new Failure(archive + " holds no record; a Maven build packs one with the output archive-config");
            }
            for (BuildRecord record : records) {
                host.out().print(gap);
                show(record);
                gap = System.lineSeparator();
            }
        }
    }

    private void show(BuildRecord record) {
        line(record.coordinates() + " in " + record.archive());
        line("  edition: " + record.edition());
        record.features().forEach((condition, on) -> line("  feature " + condition + ": " + (on ? "on" : "off")));
        record.stubs().forEach(name -> line("  stub: " + name));
        record.values().forEach((name, value) -> line("  " + name + "=" + value));
    }

    /** An archive may come from anyone, and its text must not steer the terminal or pass for further lines. */
    private void line(String text) {
        host.out().println(Text.printable(text).replace("\n", "\\x0a"));
    }
}
