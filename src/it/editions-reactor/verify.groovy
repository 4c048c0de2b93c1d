def builds = new File(basedir, 'build.log').text.split('Scanning for projects').drop(1)
def values = { new File(basedir, "$it/target/kconfig/.config").readLines().drop(4) }
assert values('first') == ['CONFIG_WRAPS=y', 'CONFIG_MINE=y']
assert values('second') == ['CONFIG_WRAPS=y', '# CONFIG_MINE is not set']
assert values('other') == ['CONFIG_OTHER=y', 'CONFIG_MADE=y']

// Once in each of the first two builds.
assert new File(basedir, 'calls.txt').readLines().count { it.contains('-fwrapv') } == 2
assert builds[0].count('this defconfig is not read') == 1
assert builds[2] =~ /pom.xml:\d+: warning: -Dkconfig.fragments replaces/
assert builds[1].count('CONFIG_NOBODY=true has no effect') == 1 && !builds[1].contains('kconfig:enable')
