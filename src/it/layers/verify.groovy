def log = new File(basedir, 'build.log').text
assert new File(basedir, 'target/kconfig/.config').readLines().drop(4) == [
        'CONFIG_A="default"', 'CONFIG_B="defconfig"', 'CONFIG_C="first"', 'CONFIG_D="second"',
        'CONFIG_E="pom"', 'CONFIG_F="personal"', 'CONFIG_G="typed"']
assert log.contains('Using your own choices from .config')
def context = new groovy.json.JsonSlurper().parse(new File(basedir, 'target/kconfig/kconfig_context.json'))
assert context.top == '../../src/main/kconfig/Kconfig'
assert context.layers.collect { it.file?.replaceAll('.*/', '') ?: it.value }.unique() ==
        ['defconfig', 'first.config', 'second.config', 'pom', 'default.config', '.config', 'typed']
