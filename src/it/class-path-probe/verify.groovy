def log = new File(basedir, 'build.log').text
assert log.contains('no-such-cc: not found')
assert log.contains('The requirement is met')
