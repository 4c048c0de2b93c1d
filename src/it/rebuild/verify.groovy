import io.github.kconfig4j.testkit.Tools

assert Tools.java(basedir.toPath(), 'target/rebuild-1.jar', 'it.Main') == 'level 2'

def builds = new File(basedir, 'build.log').text.split('Scanning for projects').drop(1)
assert builds.take(3).collect { it.contains('Compiling ') } == [true, true, false]
assert builds[2].contains('all outputs are up to date')

// An output that is no longer wanted leaves no copy behind.
assert builds[0].contains('Copying 2 resources')
assert !new File(basedir, 'target/classes/it/kconfig.properties').exists()
assert !new File(basedir, 'target/classes/META-INF/kconfig/it/rebuild/default.properties').exists()
assert new File(basedir, 'target/classes/it/Config.class').exists()
