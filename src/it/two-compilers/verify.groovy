assert new File(basedir, 'target/gcc/.config').readLines().drop(4) == ['CONFIG_CC_NAME="GCC"']
assert new File(basedir, 'target/clang/.config').readLines().drop(4) == ['CONFIG_CC_NAME="Clang"', 'CONFIG_CC_HAS_EVERYTHING=y']
