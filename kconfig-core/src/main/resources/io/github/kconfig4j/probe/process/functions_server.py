# Calls a module's Kconfig functions for kconfig4j. Arguments: the module's name, then more folders to search.
# A message is a count and that many texts, each as its length and its UTF-8 bytes; numbers have 4 bytes, high first.
# Requests come in batches, each after its length in bytes, so that neither side writes while the other does.
# A request is a file, a line, a function's name and its arguments. An answer is a kind, a text and what was printed.
import sys

# The tree's own folder must not hide the standard library.
sys.path[:] = [folder for folder in sys.path if folder]

import importlib
import io
import os
import types

LIMIT = 1 << 20


def scratch_file():
    try:
        return os.fdopen(os.memfd_create("printed"), "w+b", buffering=0)
    except (AttributeError, OSError):
        import tempfile  # Only now, since that takes a part of a short run.

        return tempfile.TemporaryFile(buffering=0)


# The module gets other streams, so that neither it nor a program that it starts can disturb the messages.
requests = os.fdopen(os.dup(0), "rb")
answers = os.fdopen(os.dup(1), "wb")
printed = scratch_file()
sys.stdout.flush()
os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
os.dup2(printed.fileno(), 1)
os.dup2(printed.fileno(), 2)


def number(stream):
    return int.from_bytes(stream.read(4), "big")


def answer(kind, text):
    sys.__stdout__.flush()
    sys.__stderr__.flush()
    stray = b""
    if printed.seek(0, os.SEEK_END):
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
        return True
    except Refusal as refusal:
        answer("error", str(refusal))
    except BaseException as error:
        import traceback

        frames = [frame for frame in traceback.extract_tb(error.__traceback__) if not frame.filename.startswith("<")]
        place = " ({}:{})".format(frames[-1].filename, frames[-1].lineno) if frames else ""
        answer("error", "{}: {}{}".format(type(error).__name__, error, place))
    return False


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
# A failure ends the load, so the calls after it are not made.
working = serve(load)
for size in iter(lambda: number(requests), 0):
    batch = io.BytesIO(requests.read(size))
    while working and batch.tell() < size:
        working = serve(call, *[batch.read(number(batch)).decode("utf-8", "surrogateescape") for _ in range(number(batch))])
