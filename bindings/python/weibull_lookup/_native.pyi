from collections.abc import Sequence
from os import PathLike
from typing import Literal, final

import numpy as np
from numpy.typing import NDArray

VERSION: str
TABLES_VERSION: str

@final
class Options:
    """Which tables answer a query, and how it is simulated off them."""

    def __new__(
        cls,
        *,
        simulate: Literal["off-table", "always", "never"] = "off-table",
        method: Literal["conditional", "plain"] = "conditional",
        seed: int = 0,
        precision: float | None = None,
        replicates: float | None = None,
        tables: str | PathLike[str] | None = None,
    ) -> Options: ...

@final
class Question:
    def __new__(
        cls, name: str, options: Options | None, variant: str = "", observed: Sequence[float] = ...
    ) -> Question: ...
    def one(self, numbers: Sequence[float]) -> tuple[float, float, bool]: ...
    def many(
        self, columns: Sequence[NDArray[np.float64]], size: int
    ) -> tuple[NDArray[np.float64], NDArray[np.float64], NDArray[np.bool_]]: ...
