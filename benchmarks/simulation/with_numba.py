"""A method of lines compiled by Numba: with_numba.py MODEL CELLS STEPS_PER_UNIT CSV."""

import sys

import numpy as np
from numba import njit
from problems import PROBLEMS, gaussian, save


@njit(fastmath=True)
def seir(rate, u, _past, _weights, _scratch):
    for x in range(rate.shape[1]):
        cases = 1.2 * u[0, x + 3] * u[2, x + 3] / (1 + 0.5 * u[2, x + 3])
        rate[0, x] -= cases
        rate[1, x] += cases
        rate[2, x] += 0.2 * u[1, x + 3]


@njit(fastmath=True)
def groups(rate, u, past, _weights, _scratch):
    """Reads the cases of one delay ago from `past`, and leaves today's there."""
    for i, (first, second, survival) in enumerate(((1.0, 0.8, 0.57), (0.3, 0.2, 0.67))):
        for x in range(rate.shape[1]):
            cases = u[i, x + 3] * (first * u[2, x + 3] + second * u[3, x + 3])
            rate[i, x] -= cases
            rate[2 + i, x] += survival * past[i, x]
            past[i, x] = cases


@njit(fastmath=True)
def kernel(rate, u, _past, weights, scratch):
    """One vectorised pass for each pair of weights."""
    size, radius = rate.shape[1], len(weights) // 2
    wide, mean, infected = scratch[0], scratch[1], u[1, 3:]
    middle = wide[radius:]
    for x in range(size):
        middle[x] = infected[x]
        mean[x] = weights[radius] * infected[x]
    for k in range(1, radius + 1):
        wide[radius - k], middle[size - 1 + k] = infected[k], infected[size - 1 - k]
    for k in range(1, radius + 1):
        left, right, weight = wide[radius - k :], wide[radius + k :], weights[radius + k]
        for x in range(size):
            mean[x] += weight * (left[x] + right[x])
    for x in range(size):
        cases = u[0, x + 3] * mean[x]
        rate[0, x] -= cases
        rate[1, x] += cases


@njit(fastmath=True)
def lines(couple, u, spread, supply, loss, weights, dt, steps, lag):
    """Sixth-order differences and the classical Runge-Kutta method. Each row has three ghost cells at each wall."""
    n, size = u.shape[0], u.shape[1] - 6
    rate, total, v = np.zeros((n, size)), np.zeros((n, size)), u.copy()
    scratch = np.zeros((2, size + len(weights)))
    # The step divides the delay, so each stage reuses the same stage of an earlier step.
    past = np.zeros((lag, 4, 2, size))
    for slot in past.reshape((4 * lag, 2, size)):
        couple(rate, u, slot, weights, scratch)
    for step in range(steps):
        for stage in range(4):
            for i in range(n):
                w, r, d, s, m = v[i], rate[i], spread[i], supply[i], loss[i]
                for k in range(1, 4):
                    w[3 - k], w[size + 2 + k] = w[3 + k], w[size + 2 - k]
                for x in range(size):
                    r[x] = s - m * w[x + 3] + d * (
                        (w[x] + w[x + 6]) * (1 / 90) - 0.15 * (w[x + 1] + w[x + 5])
                        + 1.5 * (w[x + 2] + w[x + 4]) - 49 / 18 * w[x + 3])
            couple(rate, v, past[step % lag, stage], weights, scratch)
            weight, reach = dt * (1, 2, 2, 1)[stage] / 6, dt * (1, 1, 2, 0)[stage] / 2
            for i in range(n):
                w, r, t, old = v[i], rate[i], total[i], u[i]
                if stage < 3:
                    for x in range(size):
                        t[x] += weight * r[x]
                        w[x + 3] = old[x + 3] + reach * r[x]
                else:
                    for x in range(size):
                        w[x + 3] = old[x + 3] = old[x + 3] + t[x] + weight * r[x]
                        t[x] = 0
    return u[:, 3:-3]


def solve(name: str, cells: int, per_unit: int) -> tuple[np.ndarray, np.ndarray]:
    p = PROBLEMS[name]
    x = np.linspace(0, p.length, cells + 1)
    couple = {"seir": seir, "two-group-recruitment": groups, "kernel": kernel}[name]
    return x, lines(
        couple, np.pad(p.start(x), ((0, 0), (3, 3))), np.array(p.diffusion) / x[1] ** 2, p.supply(),
        np.array(p.loss), gaussian(x[1]), 1 / per_unit, p.duration * per_unit, max(1, p.delay * per_unit))


if __name__ == "__main__":
    save(sys.argv[4], PROBLEMS[sys.argv[1]], *solve(sys.argv[1], int(sys.argv[2]), int(sys.argv[3])))
