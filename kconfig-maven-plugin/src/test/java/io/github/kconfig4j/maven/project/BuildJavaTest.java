package io.github.kconfig4j.maven.project;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.kconfig4j.testkit.Tools;
import java.io.StringReader;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.maven.execution.DefaultMavenExecutionRequest;
import org.apache.maven.execution.MavenExecutionRequest;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.io.xpp3.MavenXpp3Reader;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.Toolchain;
import org.apache.maven.toolchain.ToolchainManager;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildJavaTest {
    private static final String TOOLCHAIN =
            plugin("toolchains", "toolchain", "<toolchains><jdk><version>25</version></jdk></toolchains>");

    @TempDir
    Path folder;

    private final MavenExecutionRequest request = new DefaultMavenExecutionRequest();

    private static String plugin(String name, String goal, String configuration) {
        return "<plugin><artifactId>maven-%s-plugin</artifactId><executions><execution><goals><goal>%s</goal></goals><configuration>%s</configuration></execution></executions></plugin>"
                .formatted(name, goal, configuration);
    }

    private static String compiler(String configuration) {
        return plugin("compiler", "compile", configuration);
    }

    private static <T> T fake(Class<T> type, java.lang.reflect.InvocationHandler answers) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, answers));
    }

    @SuppressWarnings("deprecation") // Maven's other constructors need a container.
    private BuildJava read(String properties, String plugins) throws Exception {
        MavenProject project = new MavenProject(new MavenXpp3Reader()
                .read(new StringReader("<project><properties>" + properties + "</properties><build><plugins>" + plugins
                        + "</plugins></build></project>")));
        project.setFile(folder.resolve("pom.xml").toFile());
        ToolchainManager toolchains = fake(ToolchainManager.class, (manager, method, arguments) -> {
            if (!method.getName().equals("getToolchains")) {
                throw new IllegalStateException("as Maven 4 does before any goal runs");
            }
            String javac = folder.resolve("jdk-" + ((Map<?, ?>) arguments[2]).get("version") + "/bin/javac")
                    .toString();
            return List.of(fake(Toolchain.class, (toolchain, findTool, name) -> javac));
        });
        return BuildJava.of(project, new MavenSession(null, null, request, null), toolchains);
    }

    @Test
    void theReleaseIsTheOneThatTheCompilerPluginGets() throws Exception {
        String property = "<maven.compiler.release>17</maven.compiler.release>";
        assertThat(read(property, "")).isEqualTo(new BuildJava(null, List.of("--release", "17")));
        assertThat(read("<maven.compiler.source>11</maven.compiler.source>", compiler("<target>17</target>"))
                        .options())
                .containsExactly("-source", "11", "-target", "17");
        assertThat(read("", "").probeOptions()).containsExactly("-source", "1.8", "-target", "1.8");

        request.getUserProperties().setProperty("maven.compiler.release", "21");
        assertThat(read(property, compiler("<enablePreview>true</enablePreview>"))
                        .options())
                .containsExactly("--release", "21", "--enable-preview");
        assertThat(read(property, compiler("<release>11</release>")).options()).containsExactly("--release", "11");
    }

    @Test
    void theJdkIsKnownBeforeTheToolchainsPluginRuns() throws Exception {
        assertThat(read("", TOOLCHAIN).home()).isEqualTo(folder.resolve("jdk-25"));
        assertThat(read("", TOOLCHAIN + compiler("<jdkToolchain><version>21</version></jdkToolchain>"))
                        .home())
                .isEqualTo(folder.resolve("jdk-21"));

        List.of("bin/javac", "release", "jre/lib")
                .forEach(file -> Tools.write(folder.resolve("jdk-8").resolve(file), ""));
        assertThat(
                        read(
                                "",
                                TOOLCHAIN
                                        + compiler(
                                                "<release>8</release><fork>true</fork><executable>jdk-8/bin/javac</executable>")))
                .isEqualTo(new BuildJava(folder.resolve("jdk-8"), List.of("-source", "8", "-target", "8")));
    }
}
