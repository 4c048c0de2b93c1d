package io.github.kconfig4j.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.Gson;
import io.github.kconfig4j.Configuration;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** One self-contained page that shows a configuration with its reasons, diagnostics and probes. */
public final class HtmlReport {
    private HtmlReport() {}

    /** Returns the page as UTF-8. The same configuration and probe results give the same bytes. */
    public static byte[] render(Configuration config) {
        // Gson escapes "<", so no text of the user's can end the script element. The data goes in last, and is never
        // searched.
        return resource("report.html")
                .replace("/*style*/", resource("report.css"))
                .replace("/*script*/", resource("report.js"))
                .replace("/*data*/", new Gson().toJson(new ReportData(config).toJson()))
                .getBytes(UTF_8);
    }

    private static String resource(String name) {
        try (InputStream in = requireNonNull(HtmlReport.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
