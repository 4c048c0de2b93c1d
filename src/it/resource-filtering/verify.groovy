assert new File(basedir, 'target/classes/app.txt').text.trim() == 'n a b 0x100'
