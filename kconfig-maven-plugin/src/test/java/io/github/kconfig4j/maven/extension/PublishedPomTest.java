package io.github.kconfig4j.maven.extension;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.kconfig4j.maven.project.DependencyName;
import io.github.kconfig4j.maven.project.ModuleGraph;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.Model;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PublishedPomTest {
    private static final String PRO =
            "<dependency><groupId>${project.groupId}</groupId><artifactId>lib</artifactId><classifier>${tier}</classifier></dependency>";
    private static final String PLAIN = "<dependency><groupId>demo</groupId><artifactId>lib</artifactId></dependency>";

    @TempDir
    Path folder;

    private static Dependency lib(String classifier) {
        Dependency dependency = new Dependency();
        dependency.setGroupId("demo");
        dependency.setArtifactId("lib");
        dependency.setVersion("1");
        dependency.setClassifier(classifier);
        return dependency;
    }

    private Departures departures(String name, Dependency... all) {
        Model model = new Model();
        model.setGroupId("demo");
        model.setDependencies(new ArrayList<>(List.of(all)));
        MavenProject project = new MavenProject(model);
        project.setFile(folder.resolve("pom.xml").toFile());
        return new Departures(project, each -> DependencyName.isAmong(Set.of(name), each), new Properties());
    }

    private Optional<String> publish(byte[] pom, Departures departures, Dependency... inherited) throws IOException {
        return new PublishedPom(
                        departures::includes,
                        List.of(inherited),
                        Set.of("PAID && !FREE"),
                        !departures.gone.isEmpty(),
                        each -> ModuleGraph.nameOf(departures.expand(each)).equals("demo:extra"))
                .from(Files.write(folder.resolve("pom.xml"), pom))
                .map(bytes ->
                        new String(bytes, UTF_8).replaceFirst("<\\?xml version=\"1.0\" encoding=\"UTF-8\"\\?>\n", ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "ISO-8859-1", "UTF-16"})
    void allElseStaysAsItWasWritten(String encoding) throws IOException {
        String pom = """
                <!-- Licence: <none> & free -->
                <!DOCTYPE project SYSTEM "nowhere.dtd">
                <?m2e ignore?>
                <project xsi:schemaLocation='a &amp; b'>\r
                  <name>Sm&oslash;rrebrød &#248; &#x1F600; <![CDATA[<&>]]></name>
                  <properties><empty/><blank ></blank ></properties>
                  <dependencies>%s
                    <!-- Kept. -->%s
                  </dependencies>
                </project>
                """;
        String declaration = "<?xml version='1.0' encoding='" + encoding + "'?>\n";
        byte[] bytes = (declaration + pom.formatted("\n    " + PRO, PLAIN)).getBytes(encoding);
        assertThat(publish(bytes, departures("demo:lib:jar:pro", lib("pro"), lib(null))))
                .contains(pom.formatted("", PLAIN));
        assertThat(publish(bytes, departures("demo:other", lib("pro"), lib(null))))
                .isEmpty();
    }

    @Test
    void aShortNameTakesAllOfALibrarysFilesAlsoFromProfilesThatAreNotActive() throws IOException {
        String pom = "<project><profiles><profile><dependencies>%s</dependencies></profile></profiles></project>";
        assertThat(publish(pom.formatted(PRO + PLAIN).getBytes(UTF_8), departures("demo:lib")))
                .contains(pom.formatted(""));
    }

    @Test
    void aPropertyThatCouldMeanEitherIsAnError() {
        byte[] pom = ("<project><dependencies>" + PRO + "</dependencies></project>").getBytes(UTF_8);
        assertThatThrownBy(() -> publish(pom, departures("demo:lib:jar:pro", lib("pro"), lib("lite"))))
                .hasMessageContaining("cannot tell whether the dependency demo:lib:jar:${tier}");
    }

    @Test
    void theFeaturesThatAreOffGoAndWhatAParentPassesOnIsForTestsOnly() throws IOException {
        String pom =
                "<project><parent/><build><plugins><plugin><artifactId>kconfig-maven-plugin</artifactId><configuration><features>"
                        + "<feature><condition>FREE</condition></feature>%s</features></configuration></plugin></plugins></build>%s</project>";
        String before =
                pom.formatted("<feature><condition>PAID &amp;&amp; !FREE</condition></feature>", "<dependencies/>");
        String after = pom.formatted(
                "",
                "<dependencies><dependency><groupId>demo</groupId><artifactId>lib</artifactId><version>1</version>"
                        + "<type>jar</type><scope>test</scope></dependency></dependencies>");
        assertThat(publish(before.getBytes(UTF_8), departures("demo:lib", lib(null)), lib(null)))
                .contains(after);
        assertThat(publish(after.getBytes(UTF_8), departures("demo:lib", lib(null)), lib(null)))
                .isEmpty();
    }

    @Test
    void aBomLacksAModuleThatIsOff() throws IOException {
        String pom = "<project><dependencyManagement><dependencies>%s" + PLAIN
                + "<dependency><groupId>demo</groupId><artifactId>extra</artifactId><type>pom</type><scope>import</scope></dependency></dependencies></dependencyManagement></project>";
        String extra = "<dependency><groupId>${project.groupId}</groupId><artifactId>extra</artifactId></dependency>";
        assertThat(publish(pom.formatted(extra).getBytes(UTF_8), departures("demo:lib")))
                .contains(pom.formatted(""));
    }
}
