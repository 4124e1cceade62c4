"""What every program is asked: a sample of 23, and the 10% quantile, as for a B-basis value."""

import math

import numpy as np
from numpy.typing import NDArray

N = 23
# The censored normal sample has only its smallest values seen.
R = 15
P = 0.1
W = math.log(-math.log1p(-P))

Floats = NDArray[np.floating]
# The simulated values of a pivot, and the processor seconds that they took.
Draws = tuple[Floats, float]
