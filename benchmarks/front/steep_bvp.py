"""An uncertified front of unknown speed, by SciPy's `solve_bvp`. It prints the speed.

    steep_bvp.py MODEL SPEED FROM TO TOLERANCE BEHIND...

SPEED is a first guess, FROM and TO are the ends of the domain, and BEHIND is the state behind.
"""

import sys

import numpy as np
from bvp import read
from scipy.integrate import solve_bvp


def main() -> None:
    e = read(sys.argv[1])
    speed, left, right, tolerance, *state = map(float, sys.argv[2:])
    n, lead, behind = len(e.ahead), e.infected[0], np.array(state)
    xi = np.linspace(left, right, 400)
    guess = e.ahead[:, None] + np.outer(behind - e.ahead, (1 + np.tanh(xi / 2)) / 2)

    def field(x: np.ndarray, y: np.ndarray, c: np.ndarray) -> np.ndarray:
        second = ((c - e.drift)[:, None] * y[n:-1] - e.reaction(y[:n])) / e.diffusion[:, None]
        # The last row is an integral that pins the front to ξ = 0.
        return np.vstack([y[n:-1], second, np.exp(-(x**2)) * (y[lead] - behind[lead] / 2)])

    def boundary(a: np.ndarray, b: np.ndarray, _: np.ndarray) -> np.ndarray:
        return np.concatenate([a[:n] - e.ahead, b[:n] - behind, a[-1:], b[-1:]])

    start = np.vstack([guess, np.gradient(guess, xi, axis=1), 0 * xi])
    rough = solve_bvp(field, boundary, xi, start, [speed], tol=1e-3, max_nodes=20_000)
    print(solve_bvp(field, boundary, rough.x, rough.y, rough.p, tol=tolerance, max_nodes=100_000).p[0])


if __name__ == "__main__":
    main()
