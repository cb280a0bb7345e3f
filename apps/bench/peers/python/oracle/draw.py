"""Random fields, shapes and operands that lean to the places where arithmetic goes wrong."""
from math import prod

from flint import fmpz

CLIFFS = [2, 2**7, 2**8, 2**15, 2**16, 94906266, 2**30, 2**31, 2**32, 2**53, 2**58, 2**63, 2**64, 2**128, 2**255, 2**256]
SPECIAL = [2, 3, 257, 65537, 998244353, 2013265921, 2**31 - 1, 2**61 - 1, 2**64 - 2**32 + 1, 2**127 - 1, 2**255 - 19]


class Draw:
    def __init__(self, source):
        self.choice, self.between, self.below, self.sample = source.choice, source.randint, source.randrange, source.sample
        self.chance = lambda p: source.random() < p
        self.order = None

    def prime_from(self, n, step):
        while not fmpz(n).is_probable_prime():
            n += step if n > 2 else 1
        return n

    def prime(self):
        if self.chance(0.2):
            return self.choice(SPECIAL)
        if self.chance(0.5):
            step = self.choice([-1, 1])
            return self.prime_from(max(2, self.choice(CLIFFS) + step * self.below(30)), step)
        return self.prime_from(2 + self.below(2 ** self.between(1, self.choice([16, 32, 64, 530]))), 1)

    def characteristic_and_degree(self):
        kind = self.below(10)
        if kind < 4:
            return self.prime(), 1
        if kind < 8:
            return 2, self.between(1, self.choice([8, 8, 16, 33, 66, 200]))
        if kind < 9:
            return self.choice([3, 5, 7, 11, 13, 251]), self.between(2, self.choice([3, 6, 14]))
        return self.prime_from(3 + self.below(2 ** self.between(2, 66)), 1), self.between(2, 4)

    def size(self, most=300):
        """Mostly small, and now and then past the lanes, blocks and thresholds."""
        scale = self.choice([4] * 40 + [12] * 30 + [40] * 8 + [most])
        return self.between(1, min(most, scale if self.order < 2**64 else 2 + scale // 4))

    def shape(self):
        return [self.size(3000)] if self.chance(0.5) else [self.choice([0] + [1, 2, 3, 4] * 5) for _ in range(self.below(4))]

    def element(self, low=0):
        edge = self.choice([0, 1, -1, -2, self.order // 2, 1 << self.below(self.order.bit_length())])
        return max(int(low), (edge if self.chance(0.25) else self.below(self.order)) % self.order)

    def elements(self, shape, low=0):
        count = prod(shape)
        return [self.order - 1] * count if self.chance(0.03) else [self.element(low) for _ in range(count)]

    def integer(self):
        near = self.choice([0, 0, self.order, 2**32, 2**53, 2**64, 2**128])
        return self.choice([-1, 1, 1]) * (near + self.between(-3, 3) if self.chance(0.7) else self.below(self.order))
