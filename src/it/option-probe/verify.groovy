import io.github.kconfig4j.testkit.Tools

new File(basedir, 'size.c').text = '#include <stdio.h>\n#include <sys/stat.h>\nint main(void) { printf("%zu", sizeof(struct stat)); }\n'
def nativeSize = Tools.succeed(basedir.toPath(), 'sh', '-c', 'gcc size.c -o size && ./size')

def log = new File(basedir, 'build.log').text
assert (log =~ /C compiler +(\S+): .*gcc/).collect { it[1] } == ['gcc', 'aarch64-linux-gnu-gcc']
assert (log =~ /\$\(cc-sizeof sys\/stat.h, struct stat\) +(\d+) +Kconfig:17/).collect { it[1] } == [nativeSize, '128']
assert log.count('The requirement is met') == 2
assert new File(basedir, 'target/kconfig/probes.log').text.contains('| aarch64-linux-gnu-gcc ')
assert new File(basedir, 'target/kconfig/include/autoconf.h').text.contains('#define CONFIG_STAT_SIZE 128')
