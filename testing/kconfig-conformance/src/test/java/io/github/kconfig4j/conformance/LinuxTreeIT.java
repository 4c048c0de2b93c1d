package io.github.kconfig4j.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.github.kconfig4j.Assignments;
import io.github.kconfig4j.Format;
import io.github.kconfig4j.Kconfig;
import io.github.kconfig4j.testkit.Linux;
import io.github.kconfig4j.testkit.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs conf and our launcher on Linux's own tree, and compares every file that they write. */
class LinuxTreeIT {
    private static final int SAMPLE = Integer.getInteger("conformance.sample", 3);
    private static final int SEED = Integer.getInteger("conformance.seed", 1);
    private static final String CC = System.getProperty("conformance.cc", "gcc");
    private static final String LAUNCHER = System.getProperty("kconfig.launcher");

    /** With a seed, the run starts from conf's random configuration, less a tenth of its lines. */
    record Case(String arch, List<String> modes, int seed) {}

    @TempDir
    Path scratch;

    @TestFactory
    Stream<DynamicTest> sameFilesAsConf() {
        return Stream.of("6.12", "6.1")
                .map(Linux::release)
                .flatMap(linux -> sample(linux).stream()
                        .map(each -> dynamicTest(
                                linux.version() + " " + each, () -> compare(linux, each, linux.dialect()))));
    }

    @Test
    void theExtendedDialectGivesTheSameBytes() throws IOException {
        compare(
                Linux.release("6.12"),
                new Case("x86", List.of("--defconfig=" + Linux.X86_64_DEFCONFIG, "--syncconfig"), 0),
                "extended");
    }

    @Test
    void confAcceptsOurRandomConfigurationUnchanged() {
        Linux linux = Linux.release("6.12");
        Map<String, String> environment = linux.environment("arm64", CC);
        environment.put("KCONFIG_SEED", Integer.toString(SEED));
        Tools.succeed(scratch, environment, List.of(LAUNCHER, "-s", "--randconfig", "Kconfig"));
        String drawn = Tools.read(scratch.resolve(".config"));
        Tools.succeed(scratch, environment, List.of(linux.conf().toString(), "-s", "--olddefconfig", "Kconfig"));
        assertThat(drawn).contains("=y").isEqualTo(Tools.read(scratch.resolve(".config")));
    }

    @Test
    void theJavaClassCompilesWithin96Megabytes() {
        Linux linux = Linux.release("6.12");
        Map<String, String> environment = linux.environment("x86", CC);
        environment.put("KCONFIG_JAVA_OPTS", "-Xmx96m");
        Tools.succeed(
                scratch, environment, List.of(LAUNCHER, "-s", "--defconfig=" + Linux.X86_64_DEFCONFIG, "Kconfig"));
        Kconfig kconfig = Kconfig.loader()
                .environment(environment)
                .workingDirectory(scratch)
                .load(Path.of("Kconfig"));
        Path source = scratch.resolve("Config.java");
        kconfig.resolve(Assignments.read(scratch.resolve(".config"))).write(Format.javaClass("linux.Config"), source);
        assertThat(kconfig.symbols()).hasSizeGreaterThan(17_000);
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-Xlint:all", "-Werror", source.toString()))
                .isZero();
    }

    private static List<Case> sample(Linux linux) {
        Random random = new Random(SEED);
        List<Case> cases = new ArrayList<>();
        for (Path defconfig : linux.find("arch/*/configs/**defconfig")) {
            cases.add(new Case(defconfig.getName(1).toString(), List.of("--defconfig=" + defconfig), 0));
        }
        for (Path top : linux.find("arch/*/Kconfig")) {
            String arch = top.getName(1).toString();
            for (String mode : List.of("--allnoconfig", "--allyesconfig", "--allmodconfig", "--alldefconfig")) {
                cases.add(new Case(arch, List.of(mode), 0));
            }
            for (String mode :
                    List.of("--olddefconfig", "--oldconfig", "--yes2modconfig", "--mod2yesconfig", "--mod2noconfig")) {
                cases.add(new Case(arch, List.of(mode), 1 + random.nextInt(1 << 30)));
            }
            cases.add(new Case(
                    arch,
                    List.of("--olddefconfig", "--savedefconfig=defconfig", "--syncconfig"),
                    1 + random.nextInt(1 << 30)));
        }
        cases.removeIf(each -> !each.toString().contains(System.getProperty("conformance.only", "")));
        Collections.shuffle(cases, random);
        assertThat(cases).isNotEmpty();
        return SAMPLE == 0 ? cases : cases.subList(0, Math.min(SAMPLE, cases.size()));
    }

    private void compare(Linux linux, Case each, String dialect) throws IOException {
        Map<String, String> environment = linux.environment(each.arch, CC);
        List<String> conf = List.of(linux.conf().toString());
        String start = "";
        if (each.seed != 0) {
            environment.put("KCONFIG_SEED", Integer.toString(each.seed));
            Random random = new Random(each.seed);
            start = Tools.read(
                            run(conf, List.of("--randconfig"), environment, "").resolve(".config"))
                    .lines()
                    .filter(line -> random.nextInt(10) > 0)
                    .collect(Collectors.joining("\n", "", "\n"));
        }
        Path expected = run(conf, each.modes, environment, start);
        Path actual = run(List.of(LAUNCHER, "--dialect=" + dialect), each.modes, environment, start);
        assertThat(actual.resolve(".config"))
                .isNotEmptyFile()
                .hasSameTextualContentAs(expected.resolve(".config"))
                .hasSameBinaryContentAs(expected.resolve(".config"));
        assertThat(Tools.read(actual.resolve("defconfig"))).isEqualTo(Tools.read(expected.resolve("defconfig")));
        for (String file :
                List.of("include/config/auto.conf", "include/generated/autoconf.h", "include/generated/rustc_cfg")) {
            assertThat(Tools.read(actual.resolve(file)).lines().sorted().toList())
                    .isNotEmpty()
                    .isEqualTo(
                            Tools.read(expected.resolve(file)).lines().sorted().toList());
        }
        Set<String> files = new TreeSet<>(Tools.files(expected.resolve("include/config")));
        if (dialect.equals("linux-6.1")) {
            // The dialect also serves the fixdep of Linux 5.12 and before, which wants net/slots.h for NET_SLOTS.
            files.addAll(files.stream()
                    .filter(name -> !name.startsWith("auto.conf"))
                    .map(name -> name.toLowerCase(Locale.ROOT).replaceAll("_+", "/") + ".h")
                    .toList());
        }
        assertThat(Tools.files(actual.resolve("include/config"))).isEqualTo(List.copyOf(files));
    }

    private Path run(List<String> program, List<String> modes, Map<String, String> environment, String start)
            throws IOException {
        Path folder = Files.createTempDirectory(scratch, "run");
        if (!start.isEmpty()) {
            Tools.write(folder.resolve(".config"), start);
        }
        for (String mode : modes) {
            Tools.succeed(
                    folder,
                    environment,
                    Stream.concat(program.stream(), Stream.of("-s", mode, "Kconfig"))
                            .toList());
        }
        return folder;
    }
}
