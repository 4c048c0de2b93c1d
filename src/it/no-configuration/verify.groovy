import io.github.kconfig4j.testkit.Tools

assert Tools.java(basedir.toPath(), 'target/no-configuration-1.jar', 'it.Main') == 'true 8080 false true'

def outputs = ['kconfig/.config', 'kconfig/auto.conf', 'kconfig/config.json', 'kconfig/config.cmake',
        'kconfig/include/autoconf.h', 'generated-sources/kconfig/it/Config.java', 'classes/it/kconfig.properties']
outputs.each {
    def text = new File(basedir, "target/$it").text
    assert text.contains('8080')
    assert !text.contains(basedir.path) && !text.contains(java.time.Year.now().toString())
}
assert new File(basedir, 'target/generated-sources/kconfig/it/Config.java').text.contains('Talks to the world.')
