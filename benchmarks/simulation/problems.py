"""The initial-value problems of the benchmark. Each starts from a seed at the left of two walls."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]


@dataclass(frozen=True)
class Problem:
    """u' = D u'' + supply − loss u + coupling. `levels` are those of the susceptibles ahead."""

    file: Path
    names: list[str]
    length: int
    duration: int
    levels: list[float]
    diffusion: list[float]
    loss: list[float]
    delay: int = 0

    def start(self, x: np.ndarray) -> np.ndarray:
        seed = 0.1 * np.exp(-((30 * x / self.length) ** 2))
        return np.array([np.full_like(x, s) for s in self.levels] + [seed] * (len(self.names) - len(self.levels)))

    def supply(self) -> np.ndarray:
        return np.array(self.loss) * (self.levels + [0] * (len(self.names) - len(self.levels)))


PROBLEMS = {
    "seir": Problem(HERE / "seir.toml", ["S", "E", "I"], 150, 200, [1], [0.5, 0.5, 0.1], [0.05, 0.25, 0.05 + 1 / 7]),
    "two-group-recruitment": Problem(
        ROOT / "examples/systems/two-group-recruitment.toml", ["S1", "S2", "I1", "I2"], 24, 70,
        [4, 5], [0.04] * 4, [0.4, 0.3, 0.55, 0.4], delay=1),
    "kernel": Problem(HERE / "kernel.toml", ["S", "I"], 400, 300, [1], [0.1, 0.1], [0.1, 0.5]),
}


def gaussian(dx: float) -> np.ndarray:
    """The kernel's weights by the trapezoidal rule. A coarse grid has no use for the far tail."""
    radius = int((5.6 - np.log(dx)) / dx)
    weights = np.exp(-0.5 * (np.arange(-radius, radius + 1) * dx) ** 2)
    return weights / weights.sum()


def save(path: str, problem: Problem, x: np.ndarray, u: np.ndarray) -> None:
    np.savetxt(path, np.vstack([x, u]).T, delimiter=",", header=",".join(["x", *problem.names]), comments="")
