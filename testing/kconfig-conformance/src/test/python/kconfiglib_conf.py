"""Gives Kconfiglib conf's command line: --MODE[=FILE] Kconfig, and --merge=FILE,FILE for layers."""

import importlib
import os
import sys

import kconfiglib

mode, _, file = sys.argv.pop(1).removeprefix("--").partition("=")
if mode.startswith("all"):
    importlib.import_module(mode).main()
else:
    tree = kconfiglib.Kconfig(sys.argv[1], warn=False)
    for each in file.split(",") if mode in ("defconfig", "merge") else [".config"]:
        tree.load_config(each, replace=False)
    if mode == "savedefconfig":
        tree.write_min_config(file)
    elif mode == "syncconfig":
        os.makedirs("include/generated", exist_ok=True)
        tree.sync_deps("include/config")
        tree.write_autoconf("include/generated/autoconf.h")
    else:
        tree.write_config(".config")
