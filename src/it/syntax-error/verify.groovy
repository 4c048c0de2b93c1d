def log = new File(basedir, 'build.log').text
assert log.contains("src/main/kconfig/Kconfig:3:2: error: unknown statement 'depend'; did you mean depends?")
assert !log.contains('\tat ')
