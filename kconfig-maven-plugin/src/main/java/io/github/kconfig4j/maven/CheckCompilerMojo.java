package io.github.kconfig4j.maven;

import io.github.kconfig4j.maven.inspect.CompilerCheck;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Names the toolchain, runs the probes, logs them, and enforces requirements. */
@Mojo(name = "check-compiler", defaultPhase = LifecyclePhase.VALIDATE, threadSafe = true)
public class CheckCompilerMojo extends ValuesMojo {
    /** What must hold: each has a Kconfig <code>expression</code> and may have a <code>message</code>. */
    @Parameter
    private List<Requirement> requirements = List.of();

    /** Maven fills the fields. */
    public CheckCompilerMojo() {}

    @Override
    void run() throws MojoFailureException {
        new CompilerCheck(
                        values(),
                        requirements.stream().map(Requirement::expectation).toList())
                .run();
    }
}
