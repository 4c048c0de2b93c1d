def log = new File(basedir, 'build.log').text
assert log.contains('every configuration that varies JSON.')
assert log.contains('The code of checked-extra uses com.google.errorprone:error_prone_annotations, which needs JSON:')
assert log =~ /To repeat it: mvn .*compile .*-DCONFIG_EXTRA=y\n/
assert log.contains('To end it: add "depends on JSON" to config EXTRA (Kconfig:4)')
assert log.contains('A test of app/src/web uses checked-extra, which needs EXTRA:')
assert log =~ /To repeat it: mvn .*test-compile .*-DCONFIG_JSON=y -DCONFIG_WEB=y\n/
assert log.contains('package com.google.errorprone.annotations does not exist')

def results = new groovy.json.JsonSlurper().parse(new File(basedir, 'target/kconfig/features.sarif')).runs[0].results
assert results*.level == ['error', 'error']
assert results*.locations*.physicalLocation*.artifactLocation*.uri.flatten() == [
        'extra/src/main/java/extra/Extra.java', 'app/src/web/test/java/app/WebTest.java']
