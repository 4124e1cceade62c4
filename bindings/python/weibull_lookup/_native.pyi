from collections.abc import Sequence
from os import PathLike
from typing import Any, Literal, final

import numpy as np
from numpy.typing import NDArray

__all__ = [
    "TABLES_VERSION",
    "VERSION",
    "Options",
    "Scalar",
    "call",
    "catalogue",
    "command",
    "many",
    "one",
]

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
    def __getnewargs_ex__(self) -> tuple[tuple[()], dict[str, Any]]: ...

@final
class Scalar:
    def __new__(cls, quantity: str, keywords: Sequence[str]) -> Scalar: ...
    def answer(self, arguments: dict[str, Any]) -> tuple[float, float] | None: ...

def catalogue() -> dict[str, Any]: ...
def one(
    quantity: str, arguments: dict[str, Any], options: Options | None
) -> tuple[float, float, bool]: ...
def many(
    quantity: str, arguments: dict[str, Any], size: int, options: Options | None
) -> tuple[NDArray[np.float64], NDArray[np.float64], NDArray[np.bool_]]: ...
def call(
    name: str,
    request: dict[str, Any],
    options: Options | None = None,
    files: dict[str, bytes] | None = None,
) -> tuple[dict[str, Any], dict[str, bytes]]: ...
def command(arguments: Sequence[str]) -> int: ...
