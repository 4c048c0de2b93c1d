return io.github.kconfig4j.testkit.Tools.available('gcc')
