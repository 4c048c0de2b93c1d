def log = new File(basedir, 'build.log').text
assert new File(basedir, 'target/kconfig/.config').readLines().containsAll(['CONFIG_NET=y', 'CONFIG_USB=y'])
assert new File(basedir, 'src/main/kconfig/defconfig').text == 'CONFIG_NET=y\n'
assert log.contains('kconfig:check-compiler')
