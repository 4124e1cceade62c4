"""Every array argument means the same in every stride, byte order and alignment."""

import numpy as np
import pytest

import weibull_lookup as wl

TIMES = [120, 340, 410, 560, 800, 950]


def field(numbers, dtype, before, after):
    """A column of a packed record array, between bytes that would read as other numbers."""
    record = np.dtype([("a", "u1", before), ("x", dtype), ("b", "u1", after)])
    column = np.full(len(numbers) * record.itemsize, 0x41, np.uint8).view(record)["x"]
    column[:] = numbers
    return column


def layouts(numbers):
    """The numbers in each layout of each type that holds them exactly."""
    for code in ("f8", "f4", "f2", "g", "i8", "i4", "u2", "?"):
        if np.array(numbers).astype(code).tolist() != numbers:
            continue
        for dtype in (np.dtype(code), np.dtype(code).newbyteorder()):
            for before, after in [(0, 0), (0, 4), (4, 0), (0, 1), (1, 7), (8, 0), (3, 2)]:
                yield field(numbers, dtype, before, after)
                yield field(numbers[::-1], dtype, before, after)[::-1]
            plain = np.array(numbers, dtype)
            yield np.frombuffer(b"\0" + plain.tobytes(), dtype, offset=1)
            yield np.stack([plain, plain[::-1]], axis=1)[:, 0]
    yield np.array(numbers, object)
    yield memoryview(np.repeat(np.array(numbers, float), 2))[::2]


def test_a_column_of_a_record_array_gives_its_own_shape():
    records = np.array([(time, 1) for time in TIMES], dtype=[("time", "f8"), ("status", "i4")])
    assert wl.fit(records["time"]).shape.estimate == pytest.approx(1.9725, abs=1e-4)


def regress(times, load):
    return wl.regress(times, {"load": load}, replicates=1000)


def table(**axes):
    return wl.table("shape", **axes)


STATUS = {"times": TIMES, "failed": [1, 1, 1, 1, 1, 0], "counts": [1, 2, 1, 1, 3, 2]}
ENDS = {"times": TIMES, "upper": [120, 340, 410, 600, 800, 1024]}
CALLS = [
    (wl.fit, STATUS | {"p": [0.125, 0.5], "at": [100, 300]}, {"method": "wald"}),
    (wl.fit, ENDS, {"method": "wald"}),
    (wl.fit, {"times": TIMES, "entry": [0, 64, 0, 128, 0, 256]}, {"method": "wald"}),
    (wl.predict, STATUS, {}),
    (wl.compare, {"times": TIMES, "group": [1, 2, 1, 2, 1, 2]}, {"replicates": 1000}),
    (regress, {"times": TIMES, "load": [9, 9, 5, 5, 2, 2]}, {}),
    (table, {"n": [9, 20], "level": [0.75, 0.875]}, {}),
    (wl.tolerance, {"n": [9, 20], "r": [5, 7], "p": [0.125, 0.5], "level": [0.75, 0.875]}, {}),
    (wl.reliability_level, {"n": [9, 20], "estimate": [0.75, 0.875], "value": [0.5, 0.75]}, {}),
    (
        wl.order_statistic,
        {"observed": [1, 2, 3], "j": [4, 5]},
        {"n": 10, "statistic": "u2", "level": 0.9},
    ),
]


@pytest.mark.parametrize(
    ("function", "arrays", "others", "name"), [(*call, name) for call in CALLS for name in call[1]]
)
def test_layout_changes_nothing(function, arrays, others, name):
    def answer(numbers):
        result = function(**(arrays | {name: numbers}), **others)
        return result.value.tolist() if isinstance(result, wl.Factor) else result

    expected = answer(arrays[name])
    for numbers in layouts(arrays[name]):
        assert answer(numbers) == expected, (np.asarray(numbers).dtype, numbers.strides)


def test_a_stride_of_zero_repeats_and_a_lone_unaligned_number_broadcasts():
    assert wl.fit(TIMES, counts=np.broadcast_to(2.0, 6)) == wl.fit(TIMES * 2)
    lone = field([0.9], "f8", 1, 0)
    assert wl.shape(n=[9, 9], level=lone).value.tolist() == [wl.shape(n=9, level=0.9).value] * 2
