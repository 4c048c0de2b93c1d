import java.lang.module.ModuleFinder

def describe = {
    def jar = basedir.toPath().resolve("out/$it/it/editions-module-info/1/editions-module-info-1.jar")
    def module = ModuleFinder.of(jar).find('it.app').get().descriptor()
    [module.requires()*.name().sort(), module.exports()*.source().sort(), module.provides()*.providers().flatten()]
}
assert describe('on') == [['com.google.gson', 'java.base', 'java.sql'], ['it', 'it.audit'], ['it.Plain', 'it.audit.Audit']]
assert describe('off') == [['java.base', 'java.sql'], ['it', 'it.audit'], ['it.Plain']]
