"""The conventions of galois, over its default moduli: logarithms, spaces, transforms, registers and codes."""
import galois
import numpy as np

NAME = "galois"


def stated(x):
    return {"shape": x.shape, "data": [int(v) for v in np.asarray(x).flat]}


def coeffs(f):
    return {"coeffs": [int(c) for c in f.coeffs]}


class Oracle:
    def __init__(self, draw):
        self.draw = draw
        p = draw.choice([2, 2, 2, 3, 5, 7, draw.prime_from(draw.between(11, 1000), 1)])
        m = draw.between(1, max(k for k in range(1, 11) if p**k <= 1024))
        draw.order = p**m
        # Compiling would take longer than all the cases of a field.
        galois.GF(p, compile="python-calculate")
        self.field = galois.GF(p**m, compile="python-calculate")
        self.description = {"p": p, "m": m, "bigint": False, "options": {}}

    def array(self, *shape, low=0):
        return self.field(self.draw.elements(shape, low)).reshape(shape)

    def makers(self):
        sequences = [self.register, self.berlekamp_massey, self.interpolate]
        return 3 * [self.element_function, self.ndarray_method, self.space] + sequences + [self.reed_solomon, self.ntt] * (self.field.order > 3)

    def element_function(self):
        x = self.array(self.draw.between(1, 4), low=1)
        methods = {"log": x.log, "multiplicativeOrder": x.multiplicative_order, "isSquare": x.is_square, "vector": x.vector}
        name = self.draw.choice(list(methods))
        return name, [stated(x)], stated(methods[name]())

    def ndarray_method(self):
        draw = self.draw
        x = self.array(*[draw.between(1, 4) for _ in range(draw.between(2, 4))])
        axis, shift = draw.below(-x.ndim, x.ndim), draw.between(-5, 5)
        n, on = x.shape[axis], {"axis": axis}
        picks, counts = [draw.below(-n, n) for _ in range(3)], [draw.below(3) for _ in range(n)]
        cut = slice(*(draw.choice([None, draw.between(-5, 5)]) for _ in range(2)), draw.choice([1, 2, -1, -3]))
        text = ":".join("" if end is None else str(end) for end in (cut.start, cut.stop, cut.step))
        calls = {
            "select": (["...", text], lambda: x[..., cut]),
            "take": ([picks, on], lambda: x.take(picks, axis)),
            "repeat": ([counts, on], lambda: x.repeat(counts, axis)),
            "roll": ([shift], lambda: np.roll(x, shift)),
            "resize": ([counts], lambda: np.resize(x, counts)),
            "diagonal": ([{"offset": shift, "axis1": -1, "axis2": 0}], lambda: x.diagonal(shift, -1, 0)),
            "swapaxes": ([axis, 0], lambda: x.swapaxes(axis, 0)),
            "sort": ([on], lambda: np.sort(x, axis)),
            "argsort": ([on], lambda: np.argsort(np.asarray(x), axis, "stable")),
            "argmax": ([on], lambda: np.asarray(x).argmax(axis)),
            "unique": ([], lambda: np.unique(x)),
        }
        name = draw.choice(list(calls))
        return name, [stated(x), *calls[name][0]], stated(calls[name][1]())

    def space(self):
        m, k, n = (self.draw.between(1, 5) for _ in range(3))
        x = self.array(m, k) @ self.array(k, n)
        methods = {"rowReduce": x.row_reduce, "rowSpace": x.row_space, "columnSpace": x.column_space}
        methods |= {"nullSpace": x.null_space, "leftNullSpace": x.left_null_space}
        name = self.draw.choice(list(methods))
        return f"linalg.{name}", [stated(x)], stated(methods[name]())

    def interpolate(self):
        xs = self.field(self.draw.sample(range(self.field.order), self.draw.between(1, min(5, self.field.order))))
        ys = self.array(xs.size)
        return "poly.interpolate", [stated(xs), stated(ys)], coeffs(galois.lagrange_poly(xs, ys))

    def feedback(self):
        return galois.Poly([*self.array(1, low=1), *self.array(self.draw.below(4)), 1], self.field)

    def register(self):
        name, kind = self.draw.choice([("FibonacciLFSR", galois.FLFSR), ("GaloisLFSR", galois.GLFSR)])
        f, steps = self.feedback(), self.draw.choice([-1, 1]) * self.draw.between(2, 12)
        state = self.array(f.degree)
        return "register", [name, coeffs(f), stated(state), steps], stated(kind(f, state).step(steps))

    def berlekamp_massey(self):
        f = self.feedback()
        sequence = galois.FLFSR(f, self.array(f.degree, low=1)).step(2 * f.degree + 2)
        return "poly.berlekampMassey", [stated(sequence)], coeffs(galois.berlekamp_massey(sequence))

    def divisor(self):
        units = self.field.order - 1
        return self.draw.choice([d for d in range(2, 32) if units % d == 0] or [1])

    def ntt(self):
        x = self.array(self.divisor())
        return "poly.ntt", [stated(x)], stated(np.fft.fft(x) if x.size > 1 else x)

    def reed_solomon(self):
        draw, n = self.draw, self.divisor()
        if n < 3:
            return self.ntt()
        k, c = draw.between(max(1, n - 6), n - 1), draw.below(4)
        code = galois.ReedSolomon(n, k, field=self.field, c=c)
        message = self.array(k)
        word = code.encode(message)
        received = word.copy()
        for position in draw.sample(range(n), draw.below(code.t + 1)):
            received[position] = draw.element()
        return "reedSolomon", [n, k, c, stated(message), stated(received)], [stated(word), stated(message)]
