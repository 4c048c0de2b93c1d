package io.github.kconfig4j;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.kconfig4j.probe.Probe;
import io.github.kconfig4j.probe.Shell;
import io.github.kconfig4j.testkit.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BrokenBarrierException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Concurrency and the cache never change a result. The compiler here is a script that prints its own name. */
class ProbeCacheTest {
    private static final String TREE = "config A\n\tdef_string $(shell,$(CC) -E -x c /dev/null)\n";

    @TempDir
    Path folder;

    private final Map<String, String> environment = new HashMap<>();
    private List<Path> scripts = List.of();
    private Kconfig loaded;

    @BeforeEach
    void installCompiler() {
        Tools.require("sh");
        compiler("bin/fake-cc", "one");
        environment.putAll(Map.of("CC", "fake-cc", "PATH", folder.resolve("bin") + ":" + System.getenv("PATH")));
    }

    private Path compiler(String path, String answer) {
        return Tools.write(folder.resolve(path), "#!/bin/sh\necho " + answer + "\n");
    }

    private String value(String tree) {
        loaded = Trees.load(
                Kconfig.loader().environment(environment).probeScripts(scripts).probeCache(folder.resolve("cache")),
                folder,
                tree);
        return loaded.resolve(Assignments.none()).value("A");
    }

    private List<Probe.Origin> origins() {
        return loaded.probes().stream().map(Probe::origin).toList();
    }

    private void warm(String tree) {
        assertThat(value(tree)).isEqualTo("one");
        assertThat(value(tree)).isEqualTo("one");
        assertThat(origins()).containsExactly(Probe.Origin.CACHED);
    }

    @Test
    void aCompilerReplacedInPlaceWithTheSameSizeAndTime() throws IOException {
        warm(TREE);
        FileTime time = Files.getLastModifiedTime(folder.resolve("bin/fake-cc"));
        Files.setLastModifiedTime(compiler("bin/fake-cc", "two"), time);
        assertThat(value(TREE)).isEqualTo("two");
    }

    @Test
    void aBinaryReplacedInPlace() throws IOException {
        String tree = "config A\n\tdef_bool $(success $CC -E -x c /dev/null)\n";
        Tools.succeed(folder, "cp", "/bin/true", "bin/fake-cc");
        assertThat(value(tree)).isEqualTo("y");
        Files.write(folder.resolve("bin/fake-cc"), Files.readAllBytes(Path.of("/bin/false")));
        assertThat(value(tree)).isEqualTo("n");
    }

    @Test
    void aRepointedLink() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("bin/linked-cc"), folder.resolve("bin/fake-cc"));
        environment.put("CC", "linked-cc");
        warm(TREE);
        Files.delete(link);
        Files.createSymbolicLink(link, compiler("other/fake-cc", "two"));
        assertThat(value(TREE)).isEqualTo("two");
    }

    @Test
    void anotherPathButNotAnUnrelatedVariable() {
        warm(TREE);
        environment.put("BUILD_NUMBER", "7");
        value(TREE);
        assertThat(origins()).containsExactly(Probe.Origin.CACHED);
        environment.put("PATH", compiler("other/fake-cc", "two").getParent() + ":" + environment.get("PATH"));
        assertThat(value(TREE)).isEqualTo("two");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "exec fake-cc",
                "exec bin/fake-cc",
                "exec \"$(dirname \"$0\")/../bin/fake-cc\"",
                "exec \"$REAL\"",
                "exec ${NONE:-fake-cc}",
                "exec $(echo fake)-$(echo dd | tr d c)"
            })
    void theCompilerBehindAWrapper(String start) {
        environment.put("REAL", folder.resolve("bin/fake-cc").toString());
        environment.put(
                "CC",
                Tools.write(folder.resolve("wrap/wrapper"), "#!/bin/sh\necho \"$@\" >> calls\n" + start + " \"$@\"\n")
                        .toString());
        warm(TREE);
        compiler("bin/fake-cc", "two");
        assertThat(value(TREE)).isEqualTo("two");
    }

    @Test
    void aDeclaredScriptOrTheDeclaredOneThatItCalls() {
        scripts = List.of(folder.resolve("scripts/probe.sh"), folder.resolve("scripts/helper.sh"));
        String tree = "config A\n\tdef_string $(shell,scripts/probe.sh $(CC))\n";
        Tools.write(folder.resolve("scripts/probe.sh"), "#!/bin/sh\nhere=$(dirname $0)\n$here/helper.sh \"$@\"\n");
        Tools.write(folder.resolve("scripts/helper.sh"), "#!/bin/sh\n\"$@\" --version\n");
        warm(tree);
        compiler("scripts/helper.sh", "two");
        assertThat(value(tree)).isEqualTo("two");
        compiler("scripts/probe.sh", "three");
        assertThat(value(tree)).isEqualTo("three");
        compiler("scripts/probe.sh", "$WORD");
        assertThat(value(tree.replace("$(shell,", "\"$(shell,").replace("))", "))\"")))
                .isEmpty();
        environment.put("WORD", "four");
        assertThat(value(tree)).isEqualTo("four");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "$(srctree)/scripts/cc-version.sh $(CC)",
                "env \"CC=$(CC)\" sh scripts/cc-version.sh",
                "scripts/cc-version.sh"
            })
    void linuxsScriptsAreDeclaredInAdvance(String command) {
        String tree = "config A\n\tdef_string $(shell," + command + ")\n";
        Tools.write(folder.resolve("scripts/cc-version.sh"), "#!/bin/sh\n$CC --version\n");
        warm(tree);
        compiler("bin/fake-cc", "two");
        assertThat(value(tree)).isEqualTo("two");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "$CC --version | head -n 1 | cut -d ' ' -f 1 | tr -d x | sed -e 's/a\\/b/c/g' | grep -o 'o.e'",
                "echo 'int a[2];' | LC_ALL=C ${CC} -march=armv8.2-a --param a=1 -Wl,-z,now -x c - -c -o /dev/null 2>&1",
                "trap \"rm -rf .tmp_$$\" EXIT; mkdir .tmp_$$; $(CC) -gsplit-dwarf -c -x c /dev/null -o .tmp_$$/tmp.o"
            })
    void aPipelineThatAsksOnlyTheToolchainIsCached(String command) {
        warm("config A\n\tdef_string $(stdout " + command + ")\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"$CC -E in.c", "$CC -E -Tin.c", "f=in.c; $CC -E $f", "$CC -E -Wl,-T,in.c,-s"})
    void aFileThatTheCommandNames(String command) {
        String tree = "config A\n\tdef_string $(stdout " + command + ")\n";
        Tools.write(folder.resolve("bin/fake-cc"), "#!/bin/sh\ncat i?.c\n");
        Tools.write(folder.resolve("in.c"), "one");
        assertThat(value(tree)).isEqualTo("one");
        Tools.write(folder.resolve("in.c"), "two");
        assertThat(value(tree)).isEqualTo("two");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "date",
                "echo one",
                "$(CC) --version; date",
                "$(CC) --version > out",
                "$(CC) -c in.c",
                "$(CC) -c in.c -o in.o",
                "$(CC) -E -MD -",
                "$(CC) -Iinclude -E -",
                "echo '#include \"a.h\"' | $(CC) -E -",
                "echo __TIME__ | $(CC) -E -",
                "$(CC) --version | tee out",
                "$(CC) --version | sed -n 'w out'",
                "echo '#include <stdio.h>' | $(CC) -E -",
                "$(CC) --version | grep -f patterns",
                "$(CC) --version | grep one file",
                "$(CC) --version | grep -r one",
                "$(CC) --version | head -n 1 file",
                "$(CC) --version | sed 's/a/b/w out'",
                "$(CC) -x c /dev/null -o /dev/null -lm",
                "$(CC) -E -march=native -",
                "$(CC) -E -fsanitize-ignorelist=names -",
                "$(CC) -E @flags -",
                "$(CC) -E -D$$ -",
                "PATH=bin $(CC) --version",
                "./undeclared.sh $(CC)",
                "$(CC) --version `true`"
            })
    void otherCommandsRunEachTime(String command) {
        Tools.write(folder.resolve("undeclared.sh"), "#!/bin/sh\n\"$@\" --version\n");
        String tree = "config A\n\tdef_string \"$(shell,%s)$(shell,%s)\"\n".formatted(command, command);
        value(tree);
        value(tree);
        assertThat(origins()).containsExactly(Probe.Origin.RAN, Probe.Origin.RAN);
    }

    @Test
    void identicalProbesMergeUntilACommandMayHaveChangedSomething() {
        String probe = "$(shell,$(CC) -E -x c /dev/null)";
        Tools.write(folder.resolve("bin/fake-cc"), "#!/bin/sh\nsleep 0.2; echo one\n");
        compiler("next", "two");
        assertThat(value("a := %s\nb := %s\n$(shell,cp next bin/fake-cc)\nconfig A\n\tdef_string \"$(a) $(b) %s\"\n"
                        .formatted(probe, probe, probe)))
                .isEqualTo("one one two");
        assertThat(origins())
                .containsExactly(Probe.Origin.RAN, Probe.Origin.MERGED, Probe.Origin.RAN, Probe.Origin.RAN);
    }

    @Test
    void probesRunTogetherUnlessThereIsOneJob() {
        String tree = "config A\n\tdef_bool $(success $CC -E -a) && $(success $CC -E -b)\n";
        CyclicBarrier both = new CyclicBarrier(2);
        Shell meeting = (command, directory, variables, timeout) -> {
            try {
                both.await(1, TimeUnit.MINUTES);
                return new Shell.Result(0, "", "");
            } catch (InterruptedException | BrokenBarrierException | TimeoutException e) {
                throw new IOException(e);
            }
        };
        assertThat(Trees.defaults(Kconfig.loader().jobs(2).shell(meeting), folder, tree)
                        .isEnabled("A"))
                .isTrue();
        Thread caller = Thread.currentThread();
        Shell sameThread = (command, directory, variables, timeout) ->
                new Shell.Result(Thread.currentThread().equals(caller) ? 0 : 1, "", "");
        assertThat(Trees.defaults(Kconfig.loader().jobs(1).shell(sameThread), folder, tree)
                        .isEnabled("A"))
                .isTrue();
    }

    @Test
    void aFileThatWasReadAheadAndThenRewrittenIsReadAgain() throws IOException {
        Files.setLastModifiedTime(
                Tools.write(folder.resolve("part"), "config A\n\tdef_int 1\n"), FileTime.fromMillis(0));
        assertThat(
                        value(
                                "$(shell,sleep 0.3; touch -r part stamp; printf 'config A\\n\\tdef_int 2\\n' > part; touch -r stamp part)\nsource \"part\"\n"))
                .isEqualTo("2");
    }

    @Test
    void aDamagedOrUnwritableCacheOnlyCostsTime() throws IOException {
        warm(TREE);
        Path file = folder.resolve("cache/probes.cache");
        String good = Files.readString(file, ISO_8859_1);
        for (String damaged : List.of(
                "",
                good.substring(0, good.length() / 2),
                good.replace("one", "own"),
                good.replace("cache 2", "cache 1"))) {
            Files.writeString(file, damaged, ISO_8859_1);
            assertThat(value(TREE)).isEqualTo("one");
            assertThat(origins()).containsExactly(Probe.Origin.RAN);
        }
        Loader blocked = Kconfig.loader().environment(environment).probeCache(file.resolve("below-a-file"));
        assertThat(Trees.defaults(blocked, folder, TREE).value("A")).isEqualTo("one");
    }

    @Test
    void loadsCanShareACacheAndADenyingShellIgnoresIt() {
        Loader loader = Kconfig.loader().environment(environment).probeCache(folder.resolve("cache"));
        Path top = Tools.write(folder.resolve("Kconfig"), "config A\n\tdef_string $(shell,$(CC) -E -D$(N))\n");
        assertThat(IntStream.range(0, 24)
                        .parallel()
                        .mapToObj(i -> loader.environment(Map.of("N", "" + i % 6))
                                .load(top)
                                .resolve(Assignments.none())
                                .value("A")))
                .containsOnly("one");
        assertThat(folder.resolve("cache").toFile().list()).containsExactly("probes.cache");
        assertThatThrownBy(() -> loader.environment(Map.of("N", "1"))
                        .shell(Shell.denying())
                        .load(top))
                .hasMessageContaining("turned off");
    }

    @Test
    void aCommandThatChangesTheCompilerUnseenWhileProbesRunIsAnError() {
        Tools.succeed(folder, "cp", "/bin/true", "bin/fake-cc");
        CountDownLatch changed = new CountDownLatch(1);
        Shell shell = (command, directory, variables, timeout) -> {
            if (command.equals("innocent")) {
                compiler("bin/fake-cc", "two");
                changed.countDown();
            }
            try {
                return new Shell.Result(changed.await(1, TimeUnit.MINUTES) ? 0 : 1, "", "");
            } catch (InterruptedException e) {
                throw new IOException(e);
            }
        };
        Loader loader = Kconfig.loader().environment(environment).jobs(2).shell(shell);
        assertThatThrownBy(() -> Trees.load(
                        loader,
                        folder.resolve("tree"),
                        "config A\n\tdef_bool $(success $CC -E -a)\n$(shell,innocent)\n"))
                .hasMessageContainingAll("Kconfig:3", "set jobs to 1");
    }
}
