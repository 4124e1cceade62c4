"""Exact small-sample Weibull factors and bounds.

>>> import weibull_lookup
>>> round(weibull_lookup.tolerance(n=23, p=0.1, level=0.95).value, 3)
3.353

A life test has `n` units and stops at the `r`-th failure, which by default is the last. `level`
is the pivot's lower-tail probability, so an upper bound takes one minus the confidence. A function
that ends in `_level` is an inverse. Numbers broadcast as in NumPy, and are looked up with the GIL
released. A bad argument raises `ValueError`.

Each command of `weibull` is a function, such as `fit`, `compare` or `demonstration_plan`, and each
of its flags a keyword. They take columns or files. `table` makes tables for reports.
"""

from . import _functions
from ._arrays import Factor
from ._data import Sample
from ._functions import *  # noqa: F403
from ._native import TABLES_VERSION, VERSION, Options
from ._output import DataWarning, Plot
from ._results import (
    Analysis,
    Bounds,
    Comparison,
    Fit,
    LifeTestPlan,
    Prediction,
    QuantileBounds,
    Regression,
    ReliabilityBounds,
    Table,
)
from ._tables import presets, table

__version__ = VERSION
__all__ = [
    "TABLES_VERSION",
    "Analysis",
    "Bounds",
    "Comparison",
    "DataWarning",
    "Factor",
    "Fit",
    "LifeTestPlan",
    "Options",
    "Plot",
    "Prediction",
    "QuantileBounds",
    "Regression",
    "ReliabilityBounds",
    "Sample",
    "Table",
    "presets",
    "table",
]
__all__ += _functions.__all__
