def log = new File(basedir, 'build.log').text
assert new File(basedir, 'target/kconfig/.config').readLines().drop(4) == ['APP_BOARD="rev2"', 'APP_EXTRA=y', '# APP_KEPT is not set']
assert new File(basedir, 'target/generated-sources/kconfig/org/acme/Options.java').text.contains('APP_BOARD = "rev2"')
assert !new File(basedir, 'target/kconfig/config.json').exists()
assert !new File(basedir, 'target/generated-sources/kconfig/it/Old.java').exists()
assert log.contains('repeat it with -Dkconfig.seed=7') && log.contains('Skipped')
