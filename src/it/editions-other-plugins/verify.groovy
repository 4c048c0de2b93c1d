import io.github.kconfig4j.testkit.Archives

def builds = new File(basedir, 'build.log').text.split('Scanning for projects').drop(1)
def published = { version, ending -> new File(basedir, "out/it/app/$version/app-$version$ending") }
def seen = { new File(basedir, "app/${it}.txt").text }

assert published('1-paid', '.pom').text.contains('<classifier>pro')
for (version in ['1-free', '1-plain']) {
    def jar = Archives.entries(published(version, '.jar').toPath())
    for (pom in [published(version, '.pom').text, jar['META-INF/maven/it/app/pom.xml']]) {
        assert pom.contains('<artifactId>lib<') && !pom.contains('<classifier>pro')
    }
    assert jar.containsKey('index.html') && !jar.containsKey('it/Paid.class')
}
assert published('1-free', '.pom').text.contains('<version>1-free<')
assert new File(basedir, 'app/target/kconfig/.config').text.contains('CONFIG_FOLDER="${revision}"')

assert seen('roots-1-paid').contains('src/paid/java') && !seen('roots-1-free').contains('src/paid/java')
assert seen('file-1-plain').strip() == new File(basedir, 'app/pom.xml').path

assert new File(basedir, 'extra/pom.xml').text.contains('<marker>new<')
assert builds[0].contains('Every feature is on') && builds[0].contains("does not go with 'maven-jar-plugin:jar'")
assert !builds[0].contains('left out')
