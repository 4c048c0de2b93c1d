package io.github.kconfig4j.maven.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.execution.DefaultMavenExecutionRequest;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.io.xpp3.MavenXpp3Reader;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.Test;

class CompilerSettingsTest {
    @SuppressWarnings("deprecation") // Maven's other constructors need a container.
    private static CompilerSettings read(String configuration, boolean ofTests) throws Exception {
        MavenProject project = new MavenProject(new MavenXpp3Reader()
                .read(new StringReader(
                        "<project><build><plugins><plugin><artifactId>maven-compiler-plugin</artifactId><executions><execution>"
                                + "<goals><goal>compile</goal><goal>testCompile</goal></goals><configuration>"
                                + configuration
                                + "</configuration></execution></executions></plugin></plugins></build></project>")));
        project.setFile(new File("pom.xml").getAbsoluteFile());
        return CompilerSettings.of(
                project, new MavenSession(null, null, new DefaultMavenExecutionRequest(), null), ofTests);
    }

    @Test
    void theTestsMayHaveAReleaseOfTheirOwn() throws Exception {
        assertThat(read("<release>8</release><testRelease>11</testRelease>", true)
                        .own("release"))
                .contains("11");
        assertThat(read("<release>8</release><testRelease>11</testRelease>", false)
                        .own("release"))
                .contains("8");
        assertThat(read("<release>8</release>", true).own("release")).contains("8");
    }

    @Test
    void whatTheCompilerIsNotGivenIsNotTaken() throws Exception {
        String excludes = "<excludes><exclude>p/old/</exclude><exclude>**/*Draft.java</exclude></excludes>";
        List<Path> files = Stream.of("p/A.java", "p/old/B.java", "p/CDraft.java")
                .map(Path::of)
                .toList();
        assertThat(files.stream().filter(read(excludes, false).takes())).containsExactly(files.get(0));
        assertThat(files.stream().filter(read(excludes, true).takes())).isEqualTo(files);
        assertThat(files.stream().filter(read("<skip>true</skip>", true).takes()))
                .isEmpty();
    }

    @Test
    void processorsComeFromTheirOwnPathOrElseFromTheClassPath() throws Exception {
        String path =
                "<annotationProcessorPaths><path><groupId>g</groupId><artifactId>a</artifactId></path></annotationProcessorPaths>";
        assertThat(read(path, false).processorPath())
                .extracting(each -> ModuleGraph.nameOf(each))
                .containsExactly("g:a");
        assertThat(read(path, false).searchesForProcessors(17)).isFalse();
        assertThat(read(path + "<proc>none</proc>", false).processorPath()).isEmpty();
        assertThat(read("", false).searchesForProcessors(17)).isTrue();
        assertThat(read("", false).searchesForProcessors(25)).isFalse();
        assertThat(read("<proc>full</proc>", false).searchesForProcessors(25)).isTrue();
    }
}
