from collections.abc import Sequence
from os import PathLike
from typing import Any, Literal, final

import numpy as np
from numpy.typing import NDArray

__all__ = ["TABLES_VERSION", "VERSION", "Options", "Question", "Study"]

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

@final
class Study:
    def __new__(
        cls,
        columns: Sequence[NDArray[np.float64]],
        level: float,
        side: str,
        method: str | None,
        options: Options | None,
    ) -> Study: ...
    def fit(self, p: Sequence[float], at: Sequence[float]) -> dict[str, Any]: ...
    def new_values(self, at_least: float, of: float, locations: float) -> dict[str, Any]: ...
    def later_failure(self, j: float, statistic: str) -> dict[str, Any]: ...
