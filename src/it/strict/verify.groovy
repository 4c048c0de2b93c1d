def builds = new File(basedir, 'build.log').text.split('Scanning for projects').drop(1)
assert builds[0] =~ /WARNING.*RADIO=y does not hold/
assert builds[0].contains('overrides')
assert builds[1].contains('src/main/kconfig/defconfig:1: error: CONFIG_RADIO=y does not hold')
assert builds[1].contains('depends on BUS  (Kconfig:5)')
assert builds[1] =~ /pom.xml:\d+: error: SLOTS=50 does not hold/
assert builds[1].contains('-Dkconfig.strict=false')
assert new File(basedir, 'target/kconfig/.config').text.contains('CONFIG_SLOTS=3')
assert builds[2].contains('RADIO=n') && builds[2].contains('BUS=n')
