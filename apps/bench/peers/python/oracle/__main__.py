"""Prints seeded cases with the results of python-flint and galois, a JSON line for each field.

Usage: python oracle SEED CASES
"""
import json
import random
import sys

from draw import Draw
import with_flint
import with_galois

CASES_A_FIELD = {with_flint: 1000, with_galois: 200}
# galois takes about twenty times as long for a case.
GALOIS_EVERY = 5


def plain(value):
    """Integers go as hexadecimal text, since JSON's numbers end at 2^53."""
    if isinstance(value, int) and not isinstance(value, bool):
        return value if abs(value) < 2**53 else hex(value)
    if isinstance(value, dict):
        return {key: plain(item) for key, item in value.items()}
    return [plain(item) for item in value] if isinstance(value, (list, tuple)) else value


def main(seed, wanted):
    made = 0
    for index in range(wanted):
        if made >= wanted:
            return
        source = with_galois if index % GALOIS_EVERY == GALOIS_EVERY - 1 else with_flint
        draw = Draw(random.Random(f"{seed} {index}"))
        oracle = source.Oracle(draw)
        makers = oracle.makers()
        cases = [draw.choice(makers)() for _ in range(min(CASES_A_FIELD[source], wanted - made))]
        made += len(cases)
        print(json.dumps(plain({"source": source.NAME, "field": oracle.description, "cases": cases})), flush=True)


main(sys.argv[1], int(sys.argv[2]))
