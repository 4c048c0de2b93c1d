import io.github.kconfig4j.testkit.Tmux

def log = new File(basedir, 'build.log').text
assert log.contains('needs a terminal')

def maven = new File(mavenHome.toString(), 'bin/mvn')
new Tmux(basedir.toPath(), [:]).withCloseable { terminal ->
    terminal.run("$maven -gs ../interpolated-settings.xml -Dmaven.repo.local=$localRepositoryPath kconfig:menuconfig")
    terminal.await('[*] Bus').press('Down').type('y').await('[*] Follower')
    terminal.type('q').await('Save 2 changes before leaving?').type('y').await('BUILD SUCCESS')
}
assert new File(basedir, '.config').text == 'CONFIG_RADIO=y\n'
