package io.github.kconfig4j.maven;

import io.github.kconfig4j.OutputFiles;
import io.github.kconfig4j.maven.values.ModuleValues;
import io.github.kconfig4j.report.HtmlReport;
import java.io.File;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Writes one self-contained HTML page with the configuration, its reasons, diagnostics and probes. */
@Mojo(name = "report", threadSafe = true)
public class ReportMojo extends ValuesMojo {
    /** The file to write. */
    @Parameter(property = "kconfig.report", defaultValue = "${project.build.directory}/kconfig/report.html")
    private File report;

    /** Maven fills the fields. */
    public ReportMojo() {}

    @Override
    void run() {
        ModuleValues values = values();
        values.tree
                .module()
                .write(new OutputFiles().add(report.toPath(), HtmlReport.render(values.resolve(values.load()))));
        getLog().info("Wrote " + report);
    }
}
