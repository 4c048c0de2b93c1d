package io.github.kconfig4j.maven;

import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/** Resolves the configuration and writes the outputs, as part of a build. */
@Mojo(name = "generate-config", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
public class GenerateConfigMojo extends GenerateMojo {
    /** Maven fills the fields. */
    public GenerateConfigMojo() {}
}
