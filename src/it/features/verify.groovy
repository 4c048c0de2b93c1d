import io.github.kconfig4j.testkit.Tools

def run = { Tools.java(basedir.toPath(), "target/${it}.jar", 'it.Main') }
def classes = { new java.util.zip.ZipFile(new File(basedir, "target/${it}.jar")).entries()*.name.findAll { it.endsWith('.class') }.sort() }

assert run('on') == '[real] 1'
assert classes('on') == ['it/Config.class', 'it/Extra.class', 'it/Main.class', 'it/Metrics$Store.class', 'it/Metrics.class']
assert run('off') == '[] -1'
assert classes('off') == ['it/Config.class', 'it/Main.class', 'it/Metrics.class']
assert !new File(basedir, 'target/generated-sources/kconfig-stubs/it/Metrics.java').exists()
assert run('on-again') == '[real] 1'
