def probes = new groovy.json.JsonSlurper().parse(new File(basedir, 'target/kconfig/probes.json'))
assert probes*.origin == ['cached', 'ran', 'cached']
assert probes[0].result == probes[1].result && probes[0].result.contains('-')
assert new File(basedir, 'build.log').text =~ /\$\(ld-option --gc-sections\) +y +Kconfig:6/
