package io.github.kconfig4j.maven.matrix;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import io.github.kconfig4j.Format;
import io.github.kconfig4j.OutputFiles;
import io.github.kconfig4j.maven.project.Disk;
import io.github.kconfig4j.maven.values.ModuleValues;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.maven.execution.MavenSession;

/** The folder target/kconfig-matrix of the top module. */
final class MatrixResults {

    static final String PLAN = "matrix.json";

    /** Holds the builds that reduce a failure. No edition's name starts with a dot. */
    static final String FURTHER = ".reduced";

    final Path folder;

    private final MavenSession session;
    private final MatrixTrees trees;

    MatrixResults(MavenSession session, MatrixTrees trees, Path folder) {
        this.session = session;
        this.trees = trees;
        this.folder = folder;
    }

    String nameOf(Path file) {
        return Disk.nameOf(file, Path.of(session.getExecutionRootDirectory()));
    }

    /** Writes the configurations, and a list of them in the form that CI services take. */
    void plan(List<Variant> variants, Options spelling) {

        JsonArray jobs = new JsonArray();
        for (Variant variant : variants) {
            writeConfigs(variant, folder.resolve(variant.name()));
            Map<String, String> options = spelling.forJob(variant);
            options.put(ModuleValues.IGNORE_PERSONAL_PROPERTY, "true");
            JsonObject job = new JsonObject();
            job.addProperty("name", variant.name());
            List<String> words = new ArrayList<>(new MavenCommand(session, spelling.origins()).profileFlag());
            words.addAll(MavenCommand.definitions(options));
            job.addProperty("args", MavenCommand.quote(words));
            JsonArray secrets = new JsonArray();
            spelling.secretsOf(variant).forEach(secrets::add);
            if (!secrets.isEmpty()) {
                job.add("secrets", secrets);
            }
            jobs.add(job);
        }
        JsonObject plan = new JsonObject();
        plan.add("include", jobs);
        new OutputFiles()
                .add(folder.resolve(PLAN), (plan + "\n").getBytes(UTF_8))
                .write();
    }

    void writeConfigs(Variant variant, Path target) {
        for (MatrixTrees.Tree tree : trees.all()) {
            String owner = tree.equals(trees.all().get(0)) ? "" : tree.project().getArtifactId();
            tree.resolve(variant).write(Format.DOT_CONFIG, target.resolve(owner + ".config"));
        }
    }

    /** Each build starts with empty build directories, so the files at their tops are its own. Each comes with its module's name. */
    void keepArtifacts(Map<Path, String> directories, Path target) {
        directories.forEach((directory, module) -> {
            for (Path file : Disk.list(directory)) {
                if (Files.isRegularFile(file) && !file.toFile().getName().startsWith(".")) {
                    Path flat = target.resolve(file.getFileName());
                    Disk.copy(file, Files.exists(flat) ? target.resolve(module).resolve(file.getFileName()) : flat);
                }
            }
        });
    }
}
