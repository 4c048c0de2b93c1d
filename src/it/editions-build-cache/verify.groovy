import io.github.kconfig4j.testkit.Tools

def builds = new File(basedir, 'build.log').text.split('Scanning for projects').drop(1)
assert builds.collect { it.contains('Skipping plugin execution (cached)') } == [false, false, true, false]
assert Tools.java(basedir.toPath(), 'target/editions-build-cache-1.jar', 'it.Main') == 'false'
assert !new File(basedir, 'target/classes/it/Audit.class').exists()
