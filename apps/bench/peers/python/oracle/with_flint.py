"""Arithmetic by python-flint, over random moduli. NumPy's arrays of its elements supply the broadcasting."""
import operator
from functools import partial

import numpy as np
from flint import fmpz_mod_ctx, fmpz_mod_mat, fmpz_mod_poly_ctx, fq_default_ctx, fq_default_poly_ctx

NAME = "python-flint"
BINARY = {"add": operator.add, "sub": operator.sub, "mul": operator.mul, "div": operator.truediv}


class Oracle:
    def __init__(self, draw):
        self.draw = draw
        self.p, self.m = p, m = draw.characteristic_and_degree()
        draw.order = p**m
        modulus = self.irreducible() if m > 1 else None
        self.field = fq_default_ctx(p, modulus=modulus) if modulus else fq_default_ctx(p, 1)
        self.ring = fq_default_poly_ctx(self.field)
        options = {"mode": draw.choice(["auto", "calculate"] + ["lookup"] * (p**m <= 2**16))}
        if modulus:
            options["irreduciblePoly"] = [int(c) for c in reversed(modulus.coeffs())]
        self.description = {"p": p, "m": m, "bigint": p**m > 2**32 or draw.chance(0.2), "options": options}

    def irreducible(self):
        draw, ring = self.draw, fmpz_mod_poly_ctx(self.p)
        while True:
            density = draw.choice([1, 4 / self.m, 4 / self.m])
            modulus = ring([draw.below(self.p) if i == 0 or draw.chance(density) else 0 for i in range(self.m)] + [1])
            if modulus.is_irreducible():
                return modulus

    def lift(self, x):
        return self.field([x // self.p**i % self.p for i in range(self.m)] if self.m > 1 else x)

    def lower(self, x):
        return sum(int(digit) * self.p**i for i, digit in enumerate(x.to_list()))

    def array(self, shape, low=0):
        """An operand as the case states it, and as FLINT's elements."""
        data = self.draw.elements(shape, low)
        lifted = np.empty(len(data), object)
        lifted[:] = [self.lift(x) for x in data]
        return {"shape": shape, "data": data}, lifted.reshape(shape)

    def result(self, values):
        values = np.asarray(values, object)
        return {"shape": values.shape, "data": [self.lower(self.field.zero() + x) for x in values.flat]}

    def poly(self, most=600):
        data = self.draw.elements([1], 1) + self.draw.elements([self.draw.size(most) - 1])
        return {"coeffs": data}, self.ring([self.lift(x) for x in reversed(data)])

    def coeffs(self, f):
        return {"coeffs": [self.lower(c) for c in reversed(f.coeffs())] or [0]}

    def makers(self):
        arrays = [partial(self.binary, name) for name in BINARY] + [self.power, self.unary, self.reduction, self.matmul]
        polys = [self.poly_binary, self.poly_binary, self.poly_modular, self.evaluate]
        return 4 * arrays + 3 * polys + [self.factors] + [self.matrix] * (6 if self.m == 1 else 0)

    def binary(self, name):
        shape = self.draw.shape()
        other = [1 if self.draw.chance(0.2) else n for n in shape][self.draw.choice([0, 0, 0, 1]) :]
        (a, x), (b, y) = self.array(shape), self.array(other, name == "div")
        return name, [a, b], self.result(BINARY[name](x, y))

    def power(self):
        e = self.draw.integer()
        a, x = self.array([self.draw.size(70)], e < 0)
        if self.draw.chance(0.3):
            return "times", [a, e], self.result([v * (e % self.p) for v in x])
        return "pow", [a, e], self.result([(v.inverse() if e < 0 else v) ** abs(e) if e else 1 for v in x])

    def unary(self):
        name = self.draw.choice(["neg", "inv", "inv", "fieldTrace", "fieldNorm", "frobenius", "sqrt"])
        a, x = self.array([self.draw.size(2000 if name in ("neg", "inv") else 9)], name == "inv")
        if name == "sqrt":
            roots = [min(self.lower(v), self.lower(-v)) for v in x]
            return name, [self.result(x * x)], {"shape": x.shape, "data": roots}
        apply = {"neg": operator.neg, "inv": lambda v: v.inverse(), "fieldTrace": lambda v: v.trace()}
        apply |= {"fieldNorm": lambda v: v.norm(), "frobenius": lambda v: v**self.p}
        return name, [a] + [1] * (name == "frobenius"), self.result([apply[name](v) for v in x])

    def reduction(self):
        name = self.draw.choice(["sum", "prod", "cumsum", "cumprod"])
        a, x = self.array(self.draw.shape() or [1], self.draw.below(2))
        axis = self.draw.below(-x.ndim, x.ndim)
        return name, [a, {"axis": axis}], self.result(getattr(np, name)(x, axis))

    def matmul(self):
        m, k, n = (self.draw.size(70) for _ in range(3))
        (a, x), (b, y) = self.array([m, k]), self.array(self.draw.choice([[k, n], [k, n], [k], [2, k, n]]))
        return "matmul", [a, b], self.result(x @ y)

    def poly_binary(self):
        (a, f), (b, g) = self.poly(), self.poly()
        name = self.draw.choice(["mul", "mul", "div", "mod", "gcd"])
        if name == "gcd":
            h = self.poly(60)[1]
            return "poly.gcd", [self.coeffs(f * h), self.coeffs(g * h)], self.coeffs((f * h).gcd(g * h))
        return name, [a, b], self.coeffs({"mul": operator.mul, "div": operator.floordiv, "mod": operator.mod}[name](f, g))

    def poly_modular(self):
        if self.draw.chance(0.5):
            (a, f), (b, g) = self.poly(30), self.poly(8)
            return "compose", [a, b], self.coeffs(f.compose(g))
        (a, f), g, e = self.poly(90), self.poly(90)[1].left_shift(1) + 1, self.draw.below(2 ** self.draw.between(1, 70))
        return "powMod", [a, e, self.coeffs(g)], self.coeffs((f % g).pow_mod(e, g))

    def evaluate(self):
        (a, f), (b, x) = self.poly(), self.array([self.draw.size(100)])
        return "evaluate", [a, b], self.result([f(v) for v in x])

    def factors(self):
        f = self.poly(24)[1] * self.poly(3)[1] ** self.draw.between(1, 4) * self.ring([1, 1])
        found = sorted((g.degree(), self.coeffs(g)["coeffs"], k) for g, k in f.factor()[1])
        return "factors", [self.coeffs(f)], [{"factor": {"coeffs": g}, "multiplicity": k} for _, g, k in found]

    def matrix(self):
        draw, context = self.draw, fmpz_mod_ctx(self.p)
        name = draw.choice(["rank", "rowReduce", "det", "inv", "charPoly", "minPoly"])
        m = draw.size(90 if name in ("rank", "rowReduce", "det", "inv") else 30)
        n = draw.size(90) if name in ("rank", "rowReduce") else m
        random = lambda rows, columns: fmpz_mod_mat(rows, columns, draw.elements([rows, columns]), context)
        inner = draw.between(1, m)
        x = random(m, n) if draw.chance(0.6) else random(m, inner) * random(inner, n)
        stated = lambda y: {"shape": [m, n], "data": [int(v) for v in y.entries()]}
        poly = lambda f: {"coeffs": [int(c) for c in reversed(f.coeffs())]}
        want = {
            "rank": x.rank,
            "rowReduce": lambda: stated(x.rref()[0]),
            "det": lambda: int(x.det()),
            "inv": lambda: stated(x.inv()) if x.rank() == m else {"error": "NoSolutionError"},
            "charPoly": lambda: poly(x.charpoly()),
            "minPoly": lambda: poly(x.minpoly()),
        }
        return f"linalg.{name}", [stated(x)], want[name]()
