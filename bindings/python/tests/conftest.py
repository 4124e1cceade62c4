import sys
from collections.abc import Iterator

import pytest


@pytest.fixture
def never_preempt() -> Iterator[None]:
    """Stops the interpreter from taking the GIL away from a thread that holds it."""
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1000)
    yield
    sys.setswitchinterval(interval)
