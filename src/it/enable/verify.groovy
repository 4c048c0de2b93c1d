def log = new File(basedir, 'build.log').text
assert log.contains('1. LITE=n, BUS=y, RADIO=y')
assert new File(basedir, '.config').readLines() == ['# CONFIG_LITE is not set', 'CONFIG_BUS=y', 'CONFIG_RADIO=y']
assert new File(basedir, 'target/kconfig/.config').text.contains('CONFIG_RADIO=y')
assert new File(basedir, 'target/kconfig/report.html').text.contains('RADIO')
assert log.contains('needs ARM64, which this tree never defines')
