import io.github.kconfig4j.testkit.Archives
import io.github.kconfig4j.testkit.Tools

def builds = new File(basedir, 'build.log').text.split('Scanning for projects').drop(1)
def classes = Archives.entries(basedir.toPath().resolve('core/target/stubs-core-1.jar'))

assert classes.keySet().findAll { it.startsWith('core/') && it.endsWith('.class') }.toList() == ['core/Audit.class', 'core/Entry.class', 'core/Filter.class']
assert classes['core/Audit.class'].findAll(/by(Main|Test|\w+ThatIsO(n|ff))/).sort() == ['byFeatureThatIsOn', 'byMain', 'byTest']
assert Tools.java(basedir.toPath(), "app/target/stubs-app-1.jar${File.pathSeparator}core/target/stubs-core-1.jar", 'app.Main') ==
        'core.Audit is not in this edition: it needs PAID'

// The module got the same stubs with -pl.
assert builds[3].split('Building stubs-app')[0].contains('all outputs are up to date')

assert builds[3].contains("<stubs> takes used, true or false, so 'yes' counts as false")
assert builds.collect { it.contains('The stubs of stubs-core lack what the other modules') } == [false, true, false, false]
