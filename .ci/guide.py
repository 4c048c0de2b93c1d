"""Follows docs/guide.md in an empty folder: makes each edit, runs each command, and looks for the output shown."""

import re
import subprocess
import sys
import tempfile
from pathlib import Path

BLOCK = re.compile(r"(?:<!-- (?P<edit>[^\n]*) -->\n)?```(?P<language>\w*)\n(?P<text>.*?)```", re.S)


def edit(folder: Path, instruction: str, text: str) -> None:
    verb, name, anchor = re.fullmatch(r"(write|append to|insert in) (\S+)(?: after (.*))?", instruction).groups()
    file = folder / name
    file.parent.mkdir(parents=True, exist_ok=True)
    before = "" if verb == "write" else file.read_text()
    cut = before.index(anchor) + len(anchor) if anchor else len(before)
    file.write_text(before[:cut] + "\n" * bool(anchor) + text + before[cut:])


def run(folder: Path, command: str, shown: list[str]) -> None:
    print("$", command, flush=True)
    done = subprocess.run(command, shell=True, cwd=folder, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
    output = re.sub(r"\x1b\[[\d;]*m", "", done.stdout)
    lines = iter(output.splitlines())
    for wanted in shown:
        pattern = ".*".join(map(re.escape, wanted.split("...")))
        if not any(re.fullmatch(pattern, line.rstrip()) for line in lines):
            sys.exit(f"{output}\nThe guide shows a line that is not in this output:\n{wanted}")
    if bool(done.returncode) != any(line.startswith("[ERROR]") for line in shown):
        sys.exit(f"{output}\nThe guide does not expect exit status {done.returncode}")


commands = 0
with tempfile.TemporaryDirectory() as name:
    for block in BLOCK.finditer((Path(__file__).resolve().parent.parent / "docs/guide.md").read_text()):
        if block["language"] != "console":
            edit(Path(name), block["edit"], block["text"])
            continue
        for step in re.split(r"^\$ ", block["text"], flags=re.M)[1:]:
            command, *shown = step.splitlines()
            run(Path(name), command, shown)
            commands += 1
print(f"{commands} commands gave what the guide shows")
sys.exit(not commands)
