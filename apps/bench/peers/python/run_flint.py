"""python-flint as a peer. The one parameter is the prime."""

from flint import nmod_mat, nmod_poly
from serve import operands, parameters, serve, task

(p,) = parameters


def descending(poly):
    return [int(c) for c in reversed(poly.coeffs())]


def factor_list(factorisation):
    """Each factor's multiplicity and coefficients, in the order of the factors' integer values."""
    ordered = sorted((f.degree(), descending(f), e) for f, e in factorisation[1])
    return [x for _, coefficients, e in ordered for x in (e, *coefficients)]


if task in ("matmul", "matrix_inv"):
    a, *rest = (nmod_mat(rows, p) for rows in operands())
else:
    a, *rest = (nmod_poly(rows[0][::-1], p) for rows in operands())

TASKS = {
    "matmul": (lambda: a * rest[0], nmod_mat.entries),
    "matrix_inv": (lambda: a.inv(), nmod_mat.entries),
    "poly_mul": (lambda: a * rest[0], descending),
    "factors": (lambda: a.factor(), factor_list),
}

serve(*TASKS[task], ["python-flint"])
