import io.github.kconfig4j.testkit.Tools

Tools.succeed(basedir.toPath(), 'gcc', '-Wall', '-Werror', '-Itarget/kconfig/include', 'main.c', '-o', 'target/main')
assert Tools.succeed(basedir.toPath(), 'target/main') == '1 say "hi"'
