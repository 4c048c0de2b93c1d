def (plan, editions) = new File(basedir, 'build.log').text.split('Scanning for projects').drop(1)
def results = new File(basedir, 'target/kconfig-matrix')

assert plan.contains('4 configurations cover 12 pairs')
assert !plan.contains('Building pair-')

// The personal file would have cured the failure, and CACHE has no part in it.
assert editions =~ /free +passed/ && editions =~ /paid +FAILED/
assert editions.contains('cannot find symbol')
assert editions =~ /mvn .*compile jar:jar.* -DCONFIG_SEARCH=y -Dkconfig.ignorePersonal=true/
assert !(editions =~ /mvn .*CACHE/)

assert results.list().findAll { !it.startsWith('.') }.sort() == ['free', 'matrix.json', 'paid']
assert new File(results, 'free').list().sort() == ['.config', 'build.log', 'matrix-1.jar']
assert new File(results, 'paid/.config').text.contains('# CONFIG_INDEX is not set')
assert new groovy.json.JsonSlurper().parse(new File(results, 'matrix.json')) == [include: ['free', 'paid'].collect {
    [name: it, args: '-Dkconfig.edition=' + it + ' -Dkconfig.ignorePersonal=true']
}]

assert new File(basedir, 'target/kconfig/.config').text.contains('CONFIG_INDEX=y')
assert !new File(basedir, 'target/matrix-1.jar').exists()

// A matrix that is killed leaves no process, and the user's build is as it was.
def maven = [new File(mavenHome.toString(), 'bin/mvn').path, '-o', '-B', '-gs', '../interpolated-settings.xml',
        "-Dmaven.repo.local=$localRepositoryPath".toString(), "-Djava.io.tmpdir=$basedir/target".toString(), 'kconfig:matrix']
def childLog = new File(results, 'free/build.log')
assert childLog.delete()
def process = new ProcessBuilder(maven).directory(basedir).redirectErrorStream(true).redirectOutput(new File(basedir, 'ended.log')).start()
while (process.alive && childLog.length() == 0) {
    sleep 20
}
def children = process.descendants().toList()
assert children
process.destroyForcibly().waitFor()
children.each { it.onExit().get(20, java.util.concurrent.TimeUnit.SECONDS) }
assert new File(basedir, 'target/kconfig/.config').text.contains('CONFIG_INDEX=y')

// The build did not come to its end, and the copy's links are not for other tools to find.
def copy = new File(basedir, 'target').listFiles().find { it.name.startsWith('kconfig-matrix-') }
assert new File(copy, "copy$basedir/pom.xml").exists() && !new File(copy, "copy$basedir/target/matrix-1.jar").exists()
assert ['rm', '-rf', copy.path].execute().waitFor() == 0
