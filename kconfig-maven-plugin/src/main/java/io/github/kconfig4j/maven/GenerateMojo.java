package io.github.kconfig4j.maven;

import io.github.kconfig4j.maven.generate.Generation;
import io.github.kconfig4j.maven.generate.Generator;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Resolves the configuration and writes the outputs. The same job as generate-config, for typing. */
@Mojo(name = "generate", threadSafe = true)
public class GenerateMojo extends ValuesMojo {
    /** The qualified name of the Java class. By default it is <code>Config</code> in the package of the group id. */
    @Parameter(property = "kconfig.className")
    private @Nullable String className;

    /** What to produce: config, auto-conf, json, cmake, headers, rustc-cfg, java, properties, project-properties, archive-config. By default, all but rustc-cfg. */
    @Parameter(property = "kconfig.outputs")
    private List<String> outputs = List.of();

    /** What is built only under a <code>condition</code>: a <code>root</code> or <code>directory</code>, which may have <code>stubs</code>, and <code>dependencies</code> and <code>modules</code>. */
    @Parameter
    private List<Feature> features = List.of();

    /** Maven fills the fields. */
    public GenerateMojo() {}

    @Override
    void run() throws MojoFailureException {
        generation().run();
    }

    private Generation generation() {
        return new Generation(
                values(),
                className,
                outputs,
                features.stream().map(Feature::declared).toList());
    }

    Generator generator() {
        return new Generator(
                top(), features.stream().anyMatch(feature -> !feature.modules.isEmpty()), this::generation);
    }
}
