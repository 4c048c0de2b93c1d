# a line is quoted as it was typed, with its prefix.
s/error: RADIO=y/error: CONFIG_RADIO=y/
