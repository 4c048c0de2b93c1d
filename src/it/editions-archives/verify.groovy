import io.github.kconfig4j.testkit.Archives
import io.github.kconfig4j.testkit.Tools

def published = { Archives.published(basedir.toPath().resolve("out/$it")) }
def on = published('first'), off = published('clean-off')
assert Archives.differences(off, published('switched-off')) == []
assert Archives.differences(on, published('switched-on')) == []

def paidParts = { all -> all.keySet().findAll { it =~ /(?i)audit|paid|gson/ } }
for (archive in ['library-1.jar', 'library-1-sources.jar', 'library-1-javadoc.jar', 'web-1.war', 'app-1-shaded.jar', 'app-1-jar-with-dependencies.jar', 'app-1-boot.jar']) {
    assert paidParts(on).any { it.startsWith("$archive!") }
    assert off.keySet().any { it.startsWith("$archive!") }
}
assert on.containsKey('web-1.war!audit.html') && on.containsKey('paid-1.pom')
assert paidParts(off).isEmpty()
assert !off['library-1.pom'].contains('gson') && !off['app-1.pom'].contains('paid')
assert Tools.java(basedir.toPath(), 'out/switched-off/it/app/1/app-1.jar', 'it.app.Main') == 'false'

// Three modules in each of four builds.
assert new File(basedir, 'build.log').text.count('found nothing of a feature or module that is off') == 12
