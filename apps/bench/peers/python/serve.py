"""The peer's end of the protocol that src/peers/external.ts describes."""

import json
import platform
import struct
import sys
from importlib.metadata import version
from pathlib import Path
from time import perf_counter_ns

folder, task = Path(sys.argv[1]), sys.argv[2]
parameters = [int(word) for word in sys.argv[3:]]


def operands():
    """Each operand as a list of rows of integers."""
    for path in sorted(folder.glob("[0-9]")):
        data = path.read_bytes()
        rows, columns, width = struct.unpack_from("<3I", data)
        flat = [int.from_bytes(data[at : at + width], "little") for at in range(12, len(data), width)]
        yield [flat[row * columns : (row + 1) * columns] for row in range(rows)]


def serve(run, read, packages):
    """Times `run` on request. `read` turns its result into a flat list of integers."""
    last = None
    for line in sys.stdin:
        request = line.strip()
        if request == "versions":
            answer = json.dumps({"Python": platform.python_version(), **{name: version(name) for name in packages}})
        elif request == "result":
            values = [int(x) for x in read(last)]
            answer = max(values).bit_length() // 8 + 1
            (folder / "result").write_bytes(b"".join(x.to_bytes(answer, "little") for x in values))
        else:
            start = perf_counter_ns()
            for _ in range(int(request)):
                last = run()
            answer = perf_counter_ns() - start
        print(answer, flush=True)
