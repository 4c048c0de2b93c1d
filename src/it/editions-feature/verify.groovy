import io.github.kconfig4j.testkit.Archives

def builds = new File(basedir, 'build.log').text.split('Scanning for projects').drop(1)
def published = { edition, ending -> new File(basedir, "out/$edition/it/editions-feature/1/editions-feature-1$ending") }
def paid = Archives.entries(published('paid', '.jar').toPath())
def free = Archives.entries(published('free', '.jar').toPath())

assert paid['META-INF/services/java.lang.Runnable'] == 'it.Plain\nit.Audit\n'
assert builds[0].contains('Tests run: 1, Failures: 0') && published('paid', '.pom').text.contains('gson')
assert !published('paid', '-sources.jar').exists()

assert free['META-INF/services/java.lang.Runnable'] == 'it.Plain\n'
assert !free.any { name, text -> name.contains('Audit') || text.contains('gson') }
assert !builds[1].contains('Tests run') && !published('free', '.pom').text.contains('gson')
assert published('free', '.pom').text.contains('junit-jupiter') && published('free', '-sources.jar').exists()
assert builds[1].contains('command line (-D) supersedes CONFIG_DAYS=365') && builds[1] =~ /Deleted .*app-paid.jar/
assert builds[1] =~ /WARNING.*did you mean -DCONFIG_DAYS/

// Neither a goal that builds nothing nor a build that fails deletes the last one's files.
assert new File(basedir, 'target/app-paid.jar').exists()
assert new File(basedir, 'src/main/kconfig/editions/trial.config').text == 'CONFIG_AUDIT=y\nCONFIG_DAYS=7\n'
assert builds[3].count("there is no edition 'piad'; the editions are paid, trial") == 1
