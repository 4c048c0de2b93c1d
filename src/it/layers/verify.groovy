def log = new File(basedir, 'build.log').text
assert new File(basedir, 'target/kconfig/.config').readLines().drop(4) == [
        'CONFIG_A="default"', 'CONFIG_B="defconfig"', 'CONFIG_C="first"', 'CONFIG_D="second"',
        'CONFIG_E="pom"', 'CONFIG_F="personal"', 'CONFIG_G="typed"']
assert log.contains('Using your own choices from .config')
