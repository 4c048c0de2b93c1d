package it;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Notes what the application has, and ends dev mode. */
public class Report {
    void started(@Observes StartupEvent event) throws IOException {
        String line = Config.CONFIG_PAID + " " + has("it/Paid") + " " + has("org/apache/commons/csv/CSVFormat") + "\n";
        Files.writeString(Path.of("started.txt"), line, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        Runtime.getRuntime().halt(0);
    }

    private static boolean has(String type) {
        return Thread.currentThread().getContextClassLoader().getResource(type + ".class") != null;
    }
}
