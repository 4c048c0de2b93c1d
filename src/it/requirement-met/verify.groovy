def log = new File(basedir, 'build.log').text
assert log =~ /C compiler +sh .\/logging-cc: gcc/
assert log =~ /\$\(cc-option -fstack-protector\) +y +Kconfig:2/
assert log.contains('All 2 requirements are met')
assert new File(basedir, 'runs.txt').readLines() == ['ran']
assert new File(basedir, 'compiler-calls.txt').readLines().count { it.contains('-fstack-protector') } == 1

def probes = new groovy.json.JsonSlurper().parse(new File(basedir, 'target/kconfig/probes.json'))
assert probes.size() == 3 && probes[0].line == 2 && probes[0].exitStatus == 0
assert ['probes.log', 'probes.json'].every { !new File(basedir, "target/kconfig/$it").text.contains('never-used') }
