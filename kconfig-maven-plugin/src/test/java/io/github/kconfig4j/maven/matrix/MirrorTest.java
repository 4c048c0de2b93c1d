package io.github.kconfig4j.maven.matrix;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.kconfig4j.maven.builddir.ScratchFolder;
import io.github.kconfig4j.testkit.Tools;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.maven.model.io.xpp3.MavenXpp3Reader;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MirrorTest {
    @TempDir
    Path root;

    @TempDir
    Path temporary;

    private Mirror mirror;
    private ScratchFolder scratch;
    private Path copy;

    @BeforeEach
    void start() {
        mirror = new Mirror(root);
        scratch = new ScratchFolder(temporary);
        copy = scratch.fresh();
    }

    @AfterEach
    void end() {
        scratch.close();
    }

    private Path file(String name) {
        return Tools.write(root.resolve(name), name);
    }

    private Path copyOf(String name) {
        return Mirror.in(copy, root.resolve(name));
    }

    private void make(String project) {
        mirror.copy(root.resolve(project));
        mirror.leaveOut(root.resolve(project + "/target"));
        Path pom = root.resolve(project + "/pom.xml");
        Optional<GitFolder> git = GitFolder.around(pom);
        git.ifPresent(found -> found.addTo(mirror, pom));
        List<Path> links = mirror.make(copy);
        git.ifPresent(found -> found.settle(copy, links));
    }

    private static String git(Path folder, String arguments) {
        return Tools.succeed(folder, ("git -c user.name=test -c user.email=test@example.com " + arguments).split(" "));
    }

    @Test
    void theProjectIsCopiedItsBuildLeftOutAndItsNeighboursLinked() throws IOException {
        Path pom = file("app/pom.xml");
        assertThat(file("app/run.sh").toFile().setExecutable(true)).isTrue();
        file("app/target/app.jar");
        file("common/Kconfig");
        mirror.link(file("app/.m2/library.jar").getParent());
        Files.createSymbolicLink(root.resolve("app/absolute"), pom);
        make("app");

        Tools.write(copyOf("app/absolute"), "changed");
        assertThat(copyOf("app/pom.xml")).hasContent("changed");
        assertThat(pom).hasContent("app/pom.xml");
        assertThat(copyOf("app/run.sh")).isExecutable();
        assertThat(copyOf("app/target")).doesNotExist();
        assertThat(copyOf("app/../common/Kconfig")).hasContent("common/Kconfig");
        assertThat(copyOf("app/.m2")).isSymbolicLink();
    }

    @Test
    void aBuildDirectoryBesideTheProjectOrBehindALinkIsNotReached() throws IOException {
        file("app/pom.xml");
        file("builds/app/app.jar");
        file("builds/other/other.jar");
        Files.createSymbolicLink(
                root.resolve("app/target"), file("disk/old.jar").getParent());
        mirror.leaveOut(root.resolve("builds/app"));
        make("app");

        assertThat(List.of("app/target", "disk", "builds/app"))
                .noneMatch(name -> Files.exists(copyOf(name), NOFOLLOW_LINKS));
        assertThat(Files.isSymbolicLink(copyOf("builds"))).isFalse();
        assertThat(copyOf("builds/other/other.jar")).exists();
    }

    @Test
    void whatTheBuildReadsFromItsDirectoryIsThere() throws IOException {
        file("app/target/app.jar");
        file("app/vendor/board.config");
        Files.createSymbolicLink(root.resolve("app/target/vendor"), Path.of("../vendor"));
        mirror.need(file("app/target/in/my.config"));
        mirror.need(root.resolve("app/target/vendor/board.config"));
        make("app");

        assertThat(copyOf("app/target/in/my.config")).exists();
        assertThat(copyOf("app/target/vendor/board.config").toRealPath()).startsWith(copy);
        assertThat(copyOf("app/target/app.jar")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"main", "linked"})
    void gitAnswersAsItDoesForTheOriginalAndCannotChangeIt(String workTree) {
        Tools.require("git");
        file("main/app/pom.xml");
        file("main/docs/index.md");
        Tools.write(root.resolve("main/.gitignore"), "target/\nnode_modules/\n");
        for (String step : List.of("init -q", "add .", "commit -qm first", "tag v1", "worktree add -q ../linked")) {
            git(root.resolve("main"), step);
        }
        file(workTree + "/node_modules/library.js");
        make(workTree + "/app");

        Path app = copyOf(workTree + "/app");
        git(app, "diff-index --quiet HEAD");
        assertThat(git(app, "status --porcelain")).isBlank();
        assertThat(git(app, "describe --tags --dirty").strip()).isEqualTo("v1");

        Tools.write(app.resolve("../docs/index.md"), "changed");
        git(app, "commit -qam second");
        assertThat(git(root.resolve(workTree), "describe --tags --dirty").strip())
                .isEqualTo("v1");
    }

    @Test
    void whatAnotherPluginNamesBesideTheModuleIsToBeCopied() throws Exception {
        MavenProject project = new MavenProject(new MavenXpp3Reader().read(new StringReader("""
                <project><build><plugins><plugin><configuration>
                  <fileset><directory>../dist</directory></fileset>
                  <copy todir="%s/app/../web/static"/>
                  <arguments>--out=../docs/*.html ../ https://example.com/../x /opt/jdk/../lib</arguments>
                </configuration></plugin></plugins></build></project>""".formatted(root))));
        project.setFile(root.resolve("app/pom.xml").toFile());
        assertThat(Neighbours.namedBy(project))
                .containsExactly(root.resolve("dist"), root.resolve("web/static"), root.resolve("docs"));
    }
}
