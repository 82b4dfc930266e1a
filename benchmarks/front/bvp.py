"""An uncertified front of a model file without delays or kernels, by SciPy's `solve_bvp`.

    bvp.py MODEL SPEED RATE FROM TO TOLERANCE OUT

RATE is the leading edge's decay, and FROM and TO are the ends of the domain, with the front near 0.
"""

import sys
import tomllib
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy.integrate import solve_bvp, solve_ivp
from scipy.optimize import approx_fprime, fsolve, minimize_scalar


@dataclass
class Equations:
    """u_t = diffusion u_xx + drift u_x + reaction(u), with the front moving left."""

    reaction: Callable[[np.ndarray], np.ndarray]
    diffusion: np.ndarray
    drift: np.ndarray
    ahead: np.ndarray
    infected: list[int]


def read(path: str, changes: dict[str, float] | None = None) -> Equations:
    with open(path, "rb") as file:
        model = tomllib.load(file)
    names = list(model["equations"])
    constants: dict = {"new": lambda x: x}
    for name, value in (model["parameters"] | (changes or {})).items():
        constants[name] = eval(str(value), constants)
    terms = {name: compile(text.replace("^", "**"), name, "eval") for name, text in model.get("terms", {}).items()}
    formulas = [compile(text.replace("^", "**"), name, "eval") for name, text in model["equations"].items()]

    def rates(u: np.ndarray, first: float = 0, second: float = 0) -> np.ndarray:
        scope = constants | dict(zip(names, u)) | {"dx": lambda _: first, "dxx": lambda _: second}
        for name, term in terms.items():
            scope[name] = eval(term, scope)
        return np.array([eval(formula, scope) for formula in formulas])

    infected = [names.index(name) for name in model["infected"]]
    ahead = np.array([eval(str(model.get("ahead", {}).get(name, 0)), constants) for name in names], float)
    if np.abs(rates(ahead)).max() > 1e-15:
        ahead = fsolve(rates, ahead, xtol=1e-13)
        ahead[infected] = 0
    sign = -1 if model.get("direction") == "right" else 1
    still = rates(ahead)
    return Equations(rates, rates(ahead, second=1) - still, sign * (rates(ahead, first=1) - still), ahead, infected)


def decay(e: Equations, near: float) -> float:
    """The leading edge's rate at c*."""
    block = np.ix_(e.infected, e.infected)
    slopes = np.atleast_2d(approx_fprime(e.ahead, e.reaction))[block]

    def speed(rate: float) -> float:
        return np.linalg.eigvals(slopes + np.diag(e.diffusion * rate**2 + e.drift * rate)[block]).real.max() / rate

    return minimize_scalar(speed, bounds=(near / 4, 4 * near), method="bounded", options={"xatol": 1e-9}).x


def solve(e: Equations, speed: float, rate: float, ends: tuple[float, float], tolerance: float):
    n, lead = len(e.ahead), e.infected[0]
    w, moving = speed - e.drift, e.diffusion > 0
    block = np.ix_(e.infected, e.infected)
    slopes = np.atleast_2d(approx_fprime(e.ahead, e.reaction))[block]
    values, vectors = np.linalg.eig(slopes + np.diag(e.diffusion * rate**2 - w * rate)[block])
    eta = np.zeros(n)
    eta[e.infected] = np.abs(vectors[:, values.real.argmax()])

    # The first guess is an outbreak without space, stretched so that it rises as the front does.
    pace = rate / np.linalg.eigvals(slopes).real.max()
    xi = np.linspace(*ends, 400)
    outbreak = solve_ivp(
        lambda _, u: pace * e.reaction(u), (0, 2 * (ends[1] - ends[0])), e.ahead + 1e-6 * eta,
        method="LSODA", rtol=1e-6, atol=1e-12, dense_output=True)
    half = outbreak.y[lead].max() / 2
    guess = outbreak.sol(np.maximum(0, xi + outbreak.t[np.argmax(outbreak.y[lead] > half)]))

    def field(x: np.ndarray, y: np.ndarray) -> np.ndarray:
        reaction = e.reaction(y[:n])
        first = reaction / w[:, None]
        first[moving] = y[n:-1]
        second = (w[moving, None] * y[n:-1] - reaction[moving]) / e.diffusion[moving, None]
        # The last row is an integral that pins the front to ξ = 0.
        return np.vstack([first, second, np.exp(-((rate * x) ** 2)) * (y[lead] - half / 2)])

    def boundary(left: np.ndarray, right: np.ndarray) -> np.ndarray:
        edge = left[:n] - e.ahead - left[lead] * eta / eta[lead]
        return np.concatenate([np.delete(edge, lead), right[n:], left[-1:]])

    start = np.vstack([guess, np.gradient(guess[moving], xi, axis=1), 0 * xi])
    rough = solve_bvp(field, boundary, xi, start, tol=1e-3, max_nodes=20_000)
    return solve_bvp(field, boundary, rough.x, rough.y, tol=tolerance, max_nodes=100_000)


def main() -> None:
    equations = read(sys.argv[1])
    speed, rate, left, right, tolerance = map(float, sys.argv[2:7])
    front = solve(equations, speed, rate, (left, right), tolerance)
    n = len(equations.ahead)
    np.savez(sys.argv[7], xi=front.x, values=front.y[:n], slopes=front.yp[:n])


if __name__ == "__main__":
    main()
