import io.github.kconfig4j.testkit.Archives
import io.github.kconfig4j.testkit.Tools

def builds = new File(basedir, 'build.log').text.split('Scanning for projects').drop(1)
def published = { Archives.published(basedir.toPath().resolve("out/$it")) }
def paid = published('paid'), free = published('free')
def record = { all, name -> all["$name-1.jar!META-INF/kconfig/it.shipping/$name/default.properties".toString()].readLines() }

// The probes of app know a module that is not built yet.
assert record(paid, 'app').containsAll(['value.REPORTS=y', 'value.HAS_EXPORT=y'])
assert record(free, 'app').containsAll(['value.REPORTS=n', 'value.HAS_EXPORT=n'])
assert record(free, 'lib-core').containsAll(['feature.0.state=stubs', 'stub.0=it.Export'])

assert builds[2].contains('app-1-leak.tar.gz: error: it holds app-1/conf/paid.key of a feature that is off (PAID)')
assert !published('leak').containsKey('app-1.jar')

assert paid['editions-shipping-1.pom'].contains('<artifactId>extra<')
assert !free['editions-shipping-1.pom'].contains('<artifactId>extra<')

// The library was installed with other values between the two builds of separate.
assert Tools.java(basedir.toPath(), 'separate/target/separate-1.jar', 'it.Main') == '5'
assert !Archives.entries(basedir.toPath().resolve('separate/target/separate-1.jar')).containsKey('paid.key')

assert builds[5].contains('lib-core was last built with other features')
assert !(builds[0] =~ /Downloading.*lib-core-1.jar/)

// A goal for which neither the extension nor generate-config resolves the other module.
assert new File(basedir, 'app/target/kconfig/report.html').text.contains('from the record of it.shipping:lib-core:1')

// The goal that is typed knows what the extension left out.
assert builds[7].contains('it holds app-1/extra.txt of the module it.shipping:extra, which is off')
