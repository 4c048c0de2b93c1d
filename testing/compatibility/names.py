"""Fails if a name that users of one built work tree could type is missing from another. Arguments: the old and the new tree."""

import re
import subprocess
import sys
import tempfile
from pathlib import Path
from xml.etree import ElementTree


def plugin_names(tree: Path) -> set[str]:
    names = set()
    for mojo in ElementTree.parse(tree / "kconfig-maven-plugin/target/classes/META-INF/maven/plugin.xml").iter("mojo"):
        goal = f"goal {mojo.findtext('goal')}"
        names.add(f"{goal} in phase {mojo.findtext('phase')}")
        for parameter in mojo.iterfind("parameters/parameter[editable='true']"):
            name = parameter.findtext("name")
            names.add(f"{goal}, parameter {name} of type {parameter.findtext('type')}")
            if expression := mojo.findtext(f"configuration/{name}"):
                names.add(f"{goal}, parameter {name} from {expression}")
    return names


def flags(tree: Path) -> set[str]:
    text = subprocess.check_output([tree / "kconfig-cli/target/kconfig", "--help"], text=True)
    return {f"flag {flag}" for flag in re.findall(r"^  (--[\w-]+=?)", text, re.M)}


def packages(tree: Path) -> set[str]:
    descriptors = tree.glob("kconfig-*/src/main/java/module-info.java")
    return {f"package {name}" for file in descriptors for name in re.findall(r"exports ([\w.]+);", file.read_text())}


def macros(tree: Path, candidates: set[str]) -> set[str]:
    def is_known(name: str) -> bool:
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "Kconfig").write_text(f"result := $({name} x)\n")
            command = [tree / "kconfig-cli/target/kconfig", "--no-shell", "--alldefconfig"]
            return "unknown function" not in subprocess.run(command, cwd=folder, capture_output=True, text=True).stderr

    return {f"macro {name}" for name in candidates if is_known(name)}


old, new = map(Path, sys.argv[1:])
documented = set(re.findall(r"`([a-z]+(?:-[a-z]+)*)[ `]", (old / "docs/macros.md").read_text().split("## Predefined functions")[1].split("\n## ")[0]))
before, now = (plugin_names(tree) | flags(tree) | packages(tree) | macros(tree, documented) for tree in (old, new))
print(*(f"missing: {name}" for name in sorted(before - now)), f"{len(before & now)} of {len(before)} names are kept", sep="\n")
sys.exit(not before or not before <= now)
