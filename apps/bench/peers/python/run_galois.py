"""galois as a peer. The parameters are p, m, the modulus as an integer, and for a code n and k."""

import galois
import numpy as np
from serve import operands, parameters, serve, task

# The least primitive roots of the large primes, for which galois would spend minutes factoring p - 1.
PRIMITIVE_ROOTS = {
    2**255 - 19: 2,
    0x30644E72E131A029B85045B68181585D2833E84879B9709143E1F593F0000001: 5,
    0x73EDA753299D7D483339D80809A1D80553BDA402FFFE5BFEFFFFFFFF00000001: 7,
}

p, m, modulus, *size = parameters
if m > 1:
    F = galois.GF(p, m, irreducible_poly=modulus, verify=False)
else:
    F = galois.GF(p, primitive_element=PRIMITIVE_ROOTS.get(p), verify=False)
a, *rest = (F(rows[0] if len(rows) == 1 else rows) for rows in operands())
b = rest[0] if rest else None

if task.startswith("rs_"):
    code = galois.ReedSolomon(*size, field=F)
elif task.startswith("bch_"):
    code = galois.BCH(*size, field=F)

TASKS = {
    "mul": lambda: a * b,
    "inv": lambda: np.reciprocal(a),
    "matmul": lambda: a @ b,
    "matrix_inv": lambda: np.linalg.inv(a),
    "row_reduce": lambda: a.row_reduce(),
    "ntt": lambda: np.fft.fft(a),
    "rs_encode": lambda: code.encode(a),
    "rs_decode": lambda: code.decode(a),
    "bch_decode": lambda: code.decode(a),
}

serve(TASKS[task], lambda result: result.view(np.ndarray).ravel().tolist(), ["galois", "numpy", "numba"])
