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

// Ending Maven alone, which unlike Ctrl-C does not reach its children, leaves no process and puts the user's build back.
def maven = [new File(mavenHome.toString(), 'bin/mvn').path, '-o', '-B', '-gs', '../interpolated-settings.xml',
        "-Dmaven.repo.local=$localRepositoryPath".toString(), 'kconfig:matrix']
def process = new ProcessBuilder(maven).directory(basedir).redirectErrorStream(true).redirectOutput(new File(basedir, 'ended.log')).start()
def childLog = new File(results, 'free/build.log')
while (process.alive && !(new File(results, '.own-build').exists() && childLog.length() > 0)) {
    sleep 20
}
def children = process.descendants().toList()
assert children
process.destroy()
process.waitFor()
children.each { it.onExit().get(10, java.util.concurrent.TimeUnit.SECONDS) }
assert !childLog.text.contains('BUILD SUCCESS')
assert new File(basedir, 'target/kconfig/.config').text.contains('CONFIG_INDEX=y')
