"$@" -dumpmachine
