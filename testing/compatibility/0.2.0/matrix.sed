# The matrix builds in a copy, so there is no folder of things set aside to wait for.
s/^def childLog = .*/&; childLog.delete()/
s/new File(results, '.own-build').exists() && //
