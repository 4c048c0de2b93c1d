package io.github.kconfig4j.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.kconfig4j.Assignments;
import io.github.kconfig4j.Configuration;
import io.github.kconfig4j.Kconfig;
import io.github.kconfig4j.testkit.Tools;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Puts the same questions to the predefined probes and to Meson. */
class MesonIT {
    /** Our function, Meson's call, and the arguments to try, parted by bars. */
    private static final String QUESTIONS = """
            cc-option => cc.has_argument('%s') => -Og|-Wundef|-Wno-undef|-Wno-absent|-Wno-duplicated-cond|-Wcomma|-msse4.2\
            |-mgeneral-regs-only|-fno-absent|-std=gnu++14|-fcf-protection=full|-Wno-non-virtual-dtor|-Werror=absent
            cc-link-option => cc.has_link_argument('%s') => -Wl,--as-needed|-Wl,--absent|-Wl,-z,relro|-Wl,-z,absent|-lm|-labsent
            cc-has-header => cc.has_header('%s') => fcntl.h|cpuid.h|arm_neon_absent.h|windows.h
            cc-has-function => cc.has_function('%s') => getrandom|chflags|stty|pledge|__builtin_popcount|__builtin_absent
            cc-has-symbol => cc.has_header_symbol('%s', '%s') => fcntl.h, O_CLOEXEC|stdlib.h, qsort|sys/socket.h, SOCK_STREAM\
            |stddef.h, size_t|sys/syscall.h, SYS_open|stdlib.h, absent
            cc-has-type => cc.has_type('%2$s', prefix: '#include <%1$s>') => dirent.h, struct dirent|dirent.h, DIR|stddef.h, __float80
            cc-has-member => cc.has_member('%2$s', '%3$s', prefix: '#include <%1$s>') => dirent.h, struct dirent, d_type\
            |dirent.h, struct dirent, d_namlen|sys/stat.h, struct stat, st_atim.tv_nsec
            cc-has-type => cc.has_type('%2$s', prefix: '#include <' + '>\\n#include <'.join('%1$s'.split()) + '>') => stdio.h sys/socket.h, struct ucred\
            |stdio.h, struct ucred
            cc-sizeof => cc.sizeof('%2$s', prefix: '#include <%1$s>') => setjmp.h, jmp_buf|stdarg.h, va_list|pthread.h, pthread_mutex_t
            cc-compiles => cc.compiles('%s') => _Thread_local int a;|int a[(char) 200 > 0 ? 1 : -1];
            cc-links => cc.links('%s') => int main(void) { return 1; }|int no_main;
            """;

    private static final String CPPFLAGS = "-D_GNU_SOURCE";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"gcc", "clang", "aarch64-linux-gnu-gcc"})
    void theAnswersAgree(String compiler) {
        Tools.require("meson", "ninja", compiler);
        List<String> calls = new ArrayList<>();
        StringBuilder tree = new StringBuilder();
        StringBuilder project = new StringBuilder("project('p', 'c')\ncc = meson.get_compiler('c')\n");
        for (String line : QUESTIONS.lines().toList()) {
            String[] parts = line.split(" => ", -1);
            for (String arguments : parts[2].split("\\|", -1)) {
                String call = "$(" + parts[0] + " " + arguments + ")";
                tree.append("config Q%d\n\tdef_string %s\n".formatted(calls.size(), call));
                calls.add(call);
                project.append(
                        "message('ANSWER', %s)\n".formatted(parts[1].formatted((Object[]) arguments.split(", ", -1))));
            }
        }
        List<String> theirs = meson(compiler, project.toString());
        Configuration ours = Kconfig.loader()
                .environment(Map.of("CC", compiler, "CPPFLAGS", CPPFLAGS))
                .load(Tools.write(folder.resolve("Kconfig"), tree.toString()))
                .resolve(Assignments.none());

        assertThat(theirs).hasSameSizeAs(calls).contains("y", "n");
        List<String> differences = new ArrayList<>();
        for (int i = 0; i < calls.size(); i++) {
            if (!ours.value("Q" + i).equals(theirs.get(i))) {
                differences.add(calls.get(i) + " gives " + ours.value("Q" + i) + ", and Meson " + theirs.get(i));
            }
        }
        assertThat(differences).isEmpty();
    }

    private List<String> meson(String compiler, String project) {
        Tools.write(folder.resolve("meson.build"), project);
        List<String> command = new ArrayList<>(List.of("meson", "setup", "build"));
        boolean cross = compiler.startsWith("aarch64");
        if (cross) {
            command.add("--cross-file=" + Tools.write(folder.resolve("cross"), """
                    [binaries]
                    c = '%s'
                    [host_machine]
                    system = 'linux'
                    cpu_family = 'aarch64'
                    cpu = 'aarch64'
                    endian = 'little'
                    """.formatted(compiler)));
        }
        return Pattern.compile("ANSWER (\\S+)")
                .matcher(Tools.succeed(folder, Map.of("CC", cross ? "gcc" : compiler, "CPPFLAGS", CPPFLAGS), command))
                .results()
                .map(found -> found.group(1).replaceFirst("(?i)true", "y").replaceFirst("(?i)false", "n"))
                .toList();
    }
}
