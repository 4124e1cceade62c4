"""Exact small-sample Weibull factors and bounds.

>>> import weibull_lookup
>>> round(weibull_lookup.tolerance(n=23, p=0.1, level=0.95).value, 3)
3.353

A life test has `n` units and stops at the `r`-th failure, which by default is the last. `level`
is the pivot's lower-tail probability, so an upper bound takes one minus the confidence. A function
that ends in `_level` is an inverse. Numbers broadcast as in NumPy, and are looked up with the GIL
released. A bad argument raises `ValueError`.

`fit`, `predict`, `compare` and `regress` take columns, or a file by way of `read`. `table` makes
tables for reports, and `demonstration_plan` and `precision_plan` size a test.
"""

from . import _factors
from ._arrays import Factor
from ._data import Sample, read
from ._factors import *  # noqa: F403
from ._models import compare, regress
from ._native import TABLES_VERSION, VERSION, Options
from ._output import DataWarning, Plot
from ._plans import demonstration_plan, precision_plan
from ._results import (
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
from ._samples import fit, predict
from ._tables import presets, table

__version__ = VERSION
__all__ = [
    "TABLES_VERSION",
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
    "compare",
    "demonstration_plan",
    "fit",
    "precision_plan",
    "predict",
    "presets",
    "read",
    "regress",
    "table",
]
__all__ += _factors.__all__
