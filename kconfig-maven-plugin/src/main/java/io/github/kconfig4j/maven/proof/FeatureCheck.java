package io.github.kconfig4j.maven.proof;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.kconfig4j.OutputFiles;
import io.github.kconfig4j.diagnostic.KconfigException;
import io.github.kconfig4j.maven.generate.Generator;
import io.github.kconfig4j.maven.matrix.MatrixTrees;
import io.github.kconfig4j.maven.matrix.Repetition;
import io.github.kconfig4j.maven.matrix.Variant;
import io.github.kconfig4j.maven.project.BuildModule;
import io.github.kconfig4j.maven.project.BuildSession;
import io.github.kconfig4j.maven.project.Disk;
import io.github.kconfig4j.maven.project.Messages;
import io.github.kconfig4j.maven.project.ModuleGraph;
import io.github.kconfig4j.proof.Proof;
import io.github.kconfig4j.proof.project.ProjectModule;
import io.github.kconfig4j.proof.project.Tree;
import io.github.kconfig4j.proof.report.Group;
import io.github.kconfig4j.proof.report.Verdict;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.apache.maven.toolchain.ToolchainManager;

/** The job of check-features. */
public record FeatureCheck(
        MavenSession session,
        Log log,
        Function<MavenProject, List<Generator>> generators,
        ProjectDependenciesResolver resolver,
        ToolchainManager toolchains) {

    /** Checks some modules, and writes the report into the build directory of {@code home}. */
    public void run(List<MavenProject> checked, MavenProject home, List<String> vary, Duration timeout, boolean verbose)
            throws MojoFailureException {
        Path report = BuildModule.buildDirectory(home).resolve("kconfig/features.sarif");
        Path root = session.getRequest()
                .getMultiModuleProjectDirectory()
                .toPath()
                .toAbsolutePath()
                .normalize();
        try {
            Reactor reactor = new Reactor(BuildSession.of(session), generators);
            Repetition repetition = Repetition.ofCompiling(session, MatrixTrees.of(reactor.trees));
            Verdict verdict = prove(reactor, checked, vary, timeout);
            Function<Group, String> commands =
                    group -> repetition.line(goalsFor(group), Variant.of("", group.changes()));
            write(report, verdict.sarif(commands, root));
            if (!verdict.groups().isEmpty()) {
                throw new MojoFailureException(
                        "\n" + verdict.faults(commands, verbose ? Integer.MAX_VALUE : Messages.MAX_LINES));
            } else if (verdict.findings().undecided().isEmpty()) {
                log.info(verdict.proved());
            } else {
                log.warn(verdict.proved());
            }
        } catch (KconfigException | IllegalArgumentException | UncheckedIOException e) {
            // An earlier run's report must not pass for this one's.
            write(report, Verdict.sarifOfFailure(home.getFile().toPath(), String.valueOf(e.getMessage()), root));
            throw new MojoFailureException(e.getMessage(), e);
        }
    }

    private Verdict prove(Reactor reactor, List<MavenProject> checked, List<String> vary, Duration timeout) {
        Path top = Path.of(session.getExecutionRootDirectory()).normalize();
        Function<Path, String> names = file -> Disk.nameOf(file, top);
        List<Tree> trees = reactor.trees.stream()
                .map(tree -> new Tree(tree.base(), tree::edited))
                .toList();
        try (Graphs graphs = new Graphs(reactor, session.getRepositorySession(), resolver)) {
            List<ProjectModule> modules = reactor.build.graph().modules().stream()
                    .map(project -> new Description(project, reactor, graphs, session, toolchains, names)
                            .module(checked.contains(project)))
                    .toList();
            return new Proof(trees, modules, vary, timeout, names).run(log::info);
        }
    }

    private List<String> goalsFor(Group group) {
        String goal = group.isOfTests() || sharesTests() ? "test-compile" : "compile";
        // A module from a repository would have other values.
        boolean lacksUpstream = !session.getRequest().getSelectedProjects().isEmpty()
                && session.getRequest().getMakeBehavior() == null;
        return lacksUpstream ? List.of("-am", goal) : List.of(goal);
    }

    /** Where a module uses another's tests, a plugin that resolves them fails a build that does not compile them. */
    private boolean sharesTests() {
        ModuleGraph graph = BuildSession.of(session).graph();
        return graph.modules().stream()
                .flatMap(module -> module.getDependencies().stream())
                .anyMatch(each -> graph.named(ModuleGraph.nameOf(each)).isPresent()
                        && (each.getType().equals("test-jar") || "tests".equals(each.getClassifier())));
    }

    private static void write(Path file, String text) {
        new OutputFiles().add(file, text.getBytes(UTF_8)).write();
    }
}
