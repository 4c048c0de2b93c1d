def log = new File(basedir, 'build.log').text
assert log =~ /pom.xml:\d+: error: requirement not met: CC_HAS_WARP && CC_VERSION >= 40000/
assert log.contains('Install a compiler with a warp drive.')
assert log.contains('CC_HAS_WARP=n') && log =~ /CC_VERSION=\d{5}/
assert log =~ /command: .*gcc .*-fwarp-drive/
assert log =~ /\| gcc: error: .*-fwarp-drive/
assert new File(basedir, 'target/kconfig/probes.log').text =~ /stderr: gcc: error: .*-fwarp-drive/
