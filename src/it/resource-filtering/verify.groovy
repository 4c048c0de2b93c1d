assert new File(basedir, 'target/classes/app.txt').text.trim() == 'n a b 0x100'
assert new File(basedir, 'target/classes/config.json').exists()
assert new File(basedir, 'target/kconfig/kconfig_context.json').exists()
assert !new File(basedir, 'target/classes/kconfig_context.json').exists()
