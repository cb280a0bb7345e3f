"""Writes npy/ and the numpy-* and galois-* files of text/ with the real libraries. Each holds MATRIX."""
from pathlib import Path

import galois
import numpy as np

HERE = Path(__file__).parent
MATRIX = np.array([[1, 0, 27], [100, 5, 64]])

for dtype in ["|u1", "|i1", "<u2", ">u2", ">i4", "<i8", ">u8", "<f8", ">f4"]:
    name = {"|": "", "<": "little-", ">": "big-"}[dtype[0]] + dtype[1:]
    np.save(HERE / f"npy/{name}.npy", MATRIX.astype(dtype))
np.save(HERE / "npy/fortran.npy", np.asfortranarray(MATRIX.astype("<u4")))
for version in (2, 3):
    with open(HERE / f"npy/version-{version}.npy", "wb") as file:
        np.lib.format.write_array(file, MATRIX, (version, 0))
limbs = np.zeros(MATRIX.shape, [("limbs", "<u8", (2,))])
limbs["limbs"][..., 0] = MATRIX
np.save(HERE / "npy/limbs.npy", limbs)

texts = {"numpy-str": str(MATRIX), "numpy-repr": repr(MATRIX.astype("u1")), "numpy-floats": str(MATRIX * 1.0)}
GF = galois.GF(256)
for form in ("int", "poly", "power"):
    with GF.repr(form):
        texts |= {f"galois-{form}-str": str(GF(MATRIX)), f"galois-{form}-repr": repr(GF(MATRIX))}
for name, text in texts.items():
    (HERE / f"text/{name}.txt").write_text(text + "\n", "utf-8")
np.savetxt(HERE / "text/numpy-savetxt.txt", MATRIX, header="row 1 and row 2")
