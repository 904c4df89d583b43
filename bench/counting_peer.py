"""Plain Python peers for counting without listing. Each polynomial in one variable is packed into one integer.

    python3 counting_peer.py area-bounce 15 15     sorted abelian configurations, by area and bounce
    python3 counting_peer.py levels 20 20          unsorted stochastic configurations, by level

It prints the seconds that the count took, and then the rows that `sandpile count --by` prints.
"""
import sys
import time
from functools import cache
from math import comb


def unpack(packed, bits):
    data = packed.to_bytes(packed.bit_length() // 8 + 1, "little")
    return [int.from_bytes(data[i:i + bits // 8], "little") for i in range(0, len(data), bits // 8)]


def area_bounce(m, n):
    """{(area, bounce): count} over the polyominoes of size (m, n). The bounce path is built one run at a time."""
    bits = 8 * ((2 * (m + n)) // 8 + 1)

    @cache
    def gaussian(top, k):
        return 1 if k in (0, top) else gaussian(top - 1, k - 1) + (gaussian(top - 1, k) << bits * k)

    @cache
    def rest(last, ahead, across, north):
        """After a run of `last` steps, with `ahead` left in the next run's direction and `across` in the other."""
        if ahead == 0:
            return {0: 1} if across == 0 else {}
        ways, weight = {}, ahead + across if north else 0
        for run in range(1, ahead + 1):
            cells = gaussian(last + run - 1, run) << bits * run
            for bounce, areas in rest(run, across, ahead - run, not north).items():
                ways[bounce + weight] = ways.get(bounce + weight, 0) + areas * cells
        return ways

    return {(area, bounce): count for bounce, areas in rest(1, n, m, True).items()
            for area, count in enumerate(unpack(areas, bits)) if count}


def levels(m, n):
    """{level: count} over the stochastically recurrent configurations, by Theorem 2.2, one bottom height at a time."""
    bits = 8 * ((n**m * (m + 1)**n).bit_length() // 8 + 1)
    ways = [[0] * (m + 1) for _ in range(n + 1)]
    ways[0][0] = 1
    for height in range(m + 1):
        for j in reversed(range(n)):
            run = ways[j]
            for end in range(j + 1, n + 1):
                reach = [sum(run[i] * comb(m - i, k - i) for i in range(k + 1)) for k in range(m + 1)]
                run = [x << bits * (height - k) if height >= k else x >> bits * (k - height)
                       for k, x in enumerate(reach)]
                ways[end] = [old + new * comb(n - j, end - j) for old, new in zip(ways[end], run)]
    return {level: count for level, count in enumerate(unpack(ways[n][m], bits)) if count}


if __name__ == "__main__":
    start = time.perf_counter()
    counts = {"area-bounce": area_bounce, "levels": levels}[sys.argv[1]](int(sys.argv[2]), int(sys.argv[3]))
    print(time.perf_counter() - start)
    for key, count in sorted(counts.items()):
        print(*(key if isinstance(key, tuple) else [key]), count, sep="\t")
