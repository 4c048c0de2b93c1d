def log = new File(basedir, 'build.log').text
assert log.contains('src/main/kconfig/Kconfig:8:2: error: APP can force DRIVER past its dependency BUS [unmet-select]')
assert log.contains('shown by: CONFIG_APP=y') && log.contains('No findings')

def result = new groovy.json.JsonSlurper().parse(new File(basedir, 'target/kconfig/lint.sarif')).runs[0].results[0]
assert result.ruleId == 'unmet-select'
assert result.locations[0].physicalLocation.artifactLocation.uri.endsWith('src/main/kconfig/Kconfig')
