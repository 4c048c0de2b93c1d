import io.github.kconfig4j.testkit.Archives

def published = { Archives.published(basedir.toPath().resolve("out/$it")) }
assert Archives.differences(published('clean-off'), published('switched-off')) == []
assert published('first').keySet().containsAll(
        'web-1.war!audit.html', 'web-1.war!WEB-INF/classes/audit.txt', 'web-1-javadoc.jar!it/Audit.html')
assert !published('switched-off').keySet().any { it =~ /(?i)audit/ }
assert !(new File(basedir, 'build.log').text =~ /WARNING.*values changed/)
