assert new File(basedir, 'started.txt').readLines() == ['true true true', 'false false false']
