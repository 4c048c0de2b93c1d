"""Gives Kconfiglib conf's command line: --MODE[=FILE] Kconfig."""

import importlib
import sys

import kconfiglib

mode, _, file = sys.argv.pop(1).removeprefix("--").partition("=")
if mode.startswith("all"):
    importlib.import_module(mode).main()
else:
    tree = kconfiglib.Kconfig(sys.argv[1], warn=False)
    tree.load_config(file if mode == "defconfig" else ".config")
    if mode == "savedefconfig":
        tree.write_min_config(file)
    else:
        tree.write_config(".config")
