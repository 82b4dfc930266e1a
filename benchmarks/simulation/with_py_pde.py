"""The same problems in py-pde, by Runge-Kutta at its limit of stability: with_py_pde.py MODEL CELLS CSV.

Its differences are of second order. It compiles typed equations, but has no delay and no kernel, so
those two problems are classes in NumPy around its Laplacian.
"""

import math
import sys

import numpy as np
import pde
from problems import PROBLEMS, gaussian, save
from scipy.ndimage import convolve1d

name, cells, path = sys.argv[1], int(sys.argv[2]), sys.argv[3]
p = PROBLEMS[name]
grid = pde.CartesianGrid([(0, p.length)], cells)
x, dx = grid.axes_coords[0], p.length / cells
per_unit = math.ceil((4 * max(p.diffusion) / dx**2 + 2) / 2.7)
WALLS = {"derivative": 0}


class Lines(pde.PDEBase):
    def __init__(self) -> None:
        super().__init__()
        self.laplace = grid.make_operator("laplace", bc=WALLS)
        self.linear = [np.array(v)[:, None] for v in (p.diffusion, p.supply(), p.loss)]
        self.weights = gaussian(dx)
        self.past: dict[int, np.ndarray] = {}

    def evolution_rate(self, state: pde.FieldCollection, t: float = 0) -> pde.FieldCollection:
        u = state.data
        if p.delay:
            cases = u[:2] * (np.array([[1, 0.8], [0.3, 0.2]]) @ u[2:])
            # The step divides the delay, so each stage finds one of an earlier step.
            stage = round(2 * t * per_unit)
            self.past[stage] = cases
            self.past.pop(stage - 2 * per_unit - 2 if stage > 2 * per_unit + 2 else -1, None)
            coupling = np.vstack([-cases, [[0.57], [0.67]] * self.past[max(0, stage - 2 * per_unit)]])
        else:
            coupling = np.outer([-1, 1], u[0] * convolve1d(u[1], self.weights, mode="reflect"))
        diffusion, supply, loss = self.linear
        rate = state.copy()
        rate.data = diffusion * [self.laplace(row) for row in u] + supply - loss * u + coupling
        return rate


CASES = "1.2 * s * i / (1 + 0.5 * i)"
SEIR = {
    "s": f"0.5 * laplace(s) + 0.05 * (1 - s) - {CASES}",
    "e": f"0.5 * laplace(e) + {CASES} - 0.25 * e",
    "i": "0.1 * laplace(i) + 0.2 * e - (0.05 + 1/7) * i",
}
equations, backend = (pde.PDE(SEIR, bc=WALLS), "numba") if name == "seir" else (Lines(), "numpy")
start = pde.FieldCollection([pde.ScalarField(grid, row) for row in p.start(x)])
end = equations.solve(
    start, t_range=p.duration, dt=1 / per_unit, solver="runge-kutta", adaptive=False, backend=backend, tracker=None)
save(path, p, x, end.data)
