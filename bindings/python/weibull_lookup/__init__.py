"""Exact small-sample Weibull factors and bounds.

>>> import weibull_lookup
>>> round(weibull_lookup.tolerance(n=23, p=0.1, level=0.95).value, 3)
3.353

A life test has `n` units and stops at the `r`-th failure, which by default is the last. `level`
is the pivot's lower-tail probability, so an upper bound takes one minus the confidence. A function
that ends in `_level` is an inverse. Numbers broadcast as in NumPy, and are looked up with the GIL
released. A bad argument raises `ValueError`.
"""

from ._arrays import Factor
from ._factors import (
    ad,
    ad_level,
    cvm,
    cvm_level,
    ks,
    ks_level,
    order_statistic,
    order_statistic_level,
    prediction,
    prediction_level,
    reliability,
    reliability_level,
    scale,
    scale_level,
    shape,
    shape_level,
    shape_ratio,
    shape_ratio_level,
    tolerance,
    tolerance_level,
    unbiasing,
)
from ._native import TABLES_VERSION, VERSION, Options
from ._results import Bounds, Fit, Prediction, QuantileBounds, ReliabilityBounds
from ._samples import fit, predict

__version__ = VERSION
__all__ = [
    "TABLES_VERSION",
    "Bounds",
    "Factor",
    "Fit",
    "Options",
    "Prediction",
    "QuantileBounds",
    "ReliabilityBounds",
    "ad",
    "ad_level",
    "cvm",
    "cvm_level",
    "fit",
    "ks",
    "ks_level",
    "order_statistic",
    "order_statistic_level",
    "predict",
    "prediction",
    "prediction_level",
    "reliability",
    "reliability_level",
    "scale",
    "scale_level",
    "shape",
    "shape_level",
    "shape_ratio",
    "shape_ratio_level",
    "tolerance",
    "tolerance_level",
    "unbiasing",
]
