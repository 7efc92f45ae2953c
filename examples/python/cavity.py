"""Tunes a cavity in a grating with SciPy. It writes tuned.siegert.yaml, which the workbench opens."""

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import minimize

import siegert

# Slots in a silicon membrane, round one wider bar. The two pairs next to it may move and change their widths.
start = {"shift1": 0, "shift2": 0, "slot1": 0.06, "slot2": 0.06}
names = list(start)
slots = [
    {"type": "bar", "n": 1, "center": f"{side}*({place})", "width": width}
    for side in (-1, 1)
    for place, width in [("0.22 + shift1", "slot1"), ("0.54 + shift2", "slot2"), (0.86, 0.06), (1.18, 0.06)]
]
project = siegert.Project(
    {
        "length_unit": "um",
        "parameters": start,
        "structure": {"period": 2.68, "layers": [{"thickness": 0.22, "n": 3.476, "shapes": slots}]},
        "runs": {
            "mode": {
                "task": "modes",
                "polarization": "TE",
                "symmetry": {"z": "even"},
                "tolerance": 1e-3,
                "window": {"wavelength": [1.4, 1.7], "min_q": 10},
            }
        },
    }
)


def log_decay(values: NDArray[np.float64]) -> tuple[float, NDArray[np.float64]]:
    """The supercell is a row of cavities, whose radiation interferes. One alone has its mean loss over the zone."""
    decay, slopes = 0.0, np.zeros(len(names))
    for k in np.array([0.25, 0.75]) * np.pi / 2.68:
        result = project.set(dict(zip(names, values))).run(k=k, sensitivities="all")
        own, gradient = result.gradient("decay", int(np.argmax(result.modes["q"])), names)
        decay, slopes = decay + own / 2, slopes + gradient / 2
    return np.log(decay), slopes / decay


first = np.array(list(start.values()), dtype=float)
bounds = [(-0.02, 0.02)] * 2 + [(0.04, 0.08)] * 2
best = minimize(log_decay, first, jac=True, bounds=bounds, options={"maxfun": 5})
tuned = project.set(dict(zip(names, best.x)))
print(f"{np.exp(log_decay(first)[0] - best.fun):.1f} times less loss, with", dict(zip(names, best.x.round(4))))
tuned.save("tuned.siegert.yaml")
