return io.github.kconfig4j.testkit.Tools.available('gcc', 'aarch64-linux-gnu-gcc')
