# Calls a module's Kconfig functions for kconfig4j. Arguments: the module's name, then more folders to search.
# A message is a count and that many texts, each as its length and its UTF-8 bytes; numbers have 4 bytes, high first.
# A request is a file, a line, a function's name and its arguments. An answer is a kind, a text and what was printed.
import sys

# The tree's own folder must not hide the standard library.
sys.path[:] = [folder for folder in sys.path if folder]

import importlib
import os
import tempfile
import traceback
import types

LIMIT = 1 << 20

# The module gets other streams, so that neither it nor a program that it starts can disturb the messages.
requests = os.fdopen(os.dup(0), "rb")
answers = os.fdopen(os.dup(1), "wb")
printed = tempfile.TemporaryFile(buffering=0)
sys.stdout.flush()
os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
os.dup2(printed.fileno(), 1)
os.dup2(printed.fileno(), 2)


def number():
    data = requests.read(4)
    if len(data) < 4:
        sys.exit()
    return int.from_bytes(data, "big")


def answer(kind, text):
    sys.__stdout__.flush()
    sys.__stderr__.flush()
    printed.seek(0)
    stray = printed.read(LIMIT)
    printed.seek(0)
    printed.truncate()
    parts = [kind.encode(), text.encode("utf-8", "surrogateescape"), stray]
    answers.write(len(parts).to_bytes(4, "big") + b"".join(len(part).to_bytes(4, "big") + part for part in parts))
    answers.flush()


def serve(work, *arguments):
    try:
        answer("value", work(*arguments))
    except Refusal as refusal:
        answer("error", str(refusal))
    except BaseException as error:
        frames = [frame for frame in traceback.extract_tb(error.__traceback__) if not frame.filename.startswith("<")]
        place = " ({}:{})".format(frames[-1].filename, frames[-1].lineno) if frames else ""
        answer("error", "{}: {}{}".format(type(error).__name__, error, place))


class Refusal(Exception):
    pass


def load():
    sys.path.extend(sys.argv[2:])
    functions.update(importlib.import_module(sys.argv[1]).functions)
    return "\n".join(functions)


def call(file, line, name, *arguments):
    function, least, most = functions[name]
    if len(arguments) < least or (most is not None and len(arguments) > most):
        wanted = "{} or more".format(least) if most is None else least if least == most else "{} to {}".format(least, most)
        raise Refusal("it takes {} arguments and got {}".format(wanted, len(arguments)))
    kconf.filename, kconf.linenr = file, int(line)
    result = function(kconf, name, *arguments)
    if not isinstance(result, str):
        raise Refusal("it returned {!r}, which is no string".format(result))
    return result


functions = {}
kconf = types.SimpleNamespace(filename=None, linenr=0)
answers.write(b"\0")
serve(load)
while True:
    serve(call, *[requests.read(number()).decode("utf-8", "surrogateescape") for _ in range(number())])
