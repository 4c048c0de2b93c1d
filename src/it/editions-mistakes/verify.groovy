def pom = new File(basedir, 'pom.xml').readLines()
def builds = new File(basedir, 'build.log').text.split('Scanning for projects').drop(1)
[
        ['need <extensions>true</extensions>', '<feature>'],
        ['declares no such dependency', 'gson:gsno'],
        ['no module of this build', '<module>nowhere'],
        ['holds only resources', '<feature>'],
        ['Maven merges these features', '<feature>'],
        ['fixes the edition', '<edition>']
].eachWithIndex { expected, i ->
    def lines = builds[i].readLines().findAll { it.contains(expected[0]) }
    assert lines.size() == 1
    assert pom[(lines[0] =~ /pom.xml:(\d+): error/)[0][1].toInteger() - 1].contains(expected[1])
}
assert builds.size() == 6
