import io.github.kconfig4j.testkit.Tools

assert Tools.java(basedir.toPath(), 'small/target/small-1.jar', 'it.Main') == '2'
assert Tools.java(basedir.toPath(), 'large/target/large-1.jar', 'it.Main') == '64'
