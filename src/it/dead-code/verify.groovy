def bytes = new File(basedir, 'target/classes/it/Main.class').getText('ISO-8859-1')
assert bytes.contains('cache is on')
assert !bytes.contains('audit is on')
