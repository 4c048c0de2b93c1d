def builds = new File(basedir, 'build.log').text.split('Scanning for projects').drop(1)
def names = { new java.util.zip.ZipFile(new File(basedir, it)).withCloseable { zip -> zip.entries()*.name } }

assert builds[3].contains('partial-core was last built with other values')

// The switch came while app was outside the build.
assert names('app/target/partial-app-1.jar').contains('by-hand.txt')
assert !names('app/target/partial-app-1.jar').contains('audit.txt')

def process = new ProcessBuilder(new File(mavenHome.toString(), 'bin/mvn').path, '-o', '-B', '-gs', '../interpolated-settings.xml',
        "-Dmaven.repo.local=$localRepositoryPath".toString(), 'package', '-pl', 'app').directory(basedir).redirectErrorStream(true).start()
def mixed = process.text
assert !builds[2].contains('other values')
// Maven 4 takes the copy that the last build left, which has these values.
if (!mavenHome.toString().contains('maven-4')) {
    assert process.waitFor() != 0 && mixed.contains('was built with other values. Add -am') && mixed.contains('AUDIT is y and not n')
} else {
    assert process.waitFor() == 0 && !mixed.contains('other values')
}
