"""The hex form of a stimulus and of a response (docs/protocol.md)."""

from __future__ import annotations

from noc.mesh import Mesh
from noc.parameters import Parameters

Record = tuple[str, tuple[int, ...]]
"""A record's kind, and its fields in the protocol's order."""

STIMULUS_MAGIC, RESPONSE_MAGIC, VERSION, END = 0x4E4F4353, 0x4E4F4352, 1, 0xFFFFFFFF
WORDS_A_LINE = 8

SUBJECTS = dict(
    enumerate(("ood", "reorder", "allocator", "routing", "selector", "sorter", "mesh"), start=1)
)
ROUTERS = ("baseline", "dancerfly", "cbr", "rrfbr", "mffbr", "mffbr-yz", "ipfbr", "fpfbr")
ROUTINGS = ("xy", "dyxy", "footprint")
EVENTS = ("inject", "deliver", "store", "depart", "free", "bid", "block")
STATUSES = ("done", "budget")

# The code of each kind of record, and the number of its fields.
LAYOUTS = {
    "flow": (0x10, 1),
    "arrive": (0x11, 1),
    "meter": (0x18, 4),
    "push": (0x20, 5),
    "pop": (0x21, 0),
    "popped": (0x28, 2),
    "want": (0x30, 4),
    "allocate": (0x31, 0),
    "grants": (0x38, 7),
    "vc": (0x40, 6),
    "route": (0x41, 3),
    "request": (0x48, 2),
    "buffer": (0x50, 3),
    "select": (0x51, 3),
    "choice": (0x58, 1),
    "sort": (0x60, 6),
    "sorted": (0x68, 2),
    "packet": (0x70, 7),
    "inject": (0x80, 4),
    "deliver": (0x81, 5),
    "store": (0x82, 6),
    "depart": (0x83, 6),
    "free": (0x84, 4),
    "bid": (0x85, 7),
    "block": (0x86, 4),
}


class Stimulus:
    def __init__(self, subject: str, parameters: Parameters, budget: int, records: list[Record]):
        self.subject = subject
        self.parameters = parameters
        self.budget = budget
        self.records = records


class Response:
    def __init__(self, records: list[Record], events: tuple[str, ...] = (), status: str = "done"):
        self.records = records
        self.events = events
        self.status = status


def read_stimulus(path: str) -> Stimulus:
    with open(path, "rb") as file:
        rows = [tuple([int(word, 16) for word in line.split()]) for line in file]
    if not rows or rows[0][:2] != (STIMULUS_MAGIC, VERSION):
        raise ValueError(f"not a hex stimulus of version {VERSION}")
    _, _, subject, count, *_ = rows[0]
    if len(rows) != count + 4 or rows[-1][:2] != (END, count):
        raise ValueError(f"it does not hold the {count} records that its header counts")
    _, router, x, y, z, depth, vcs, routing = rows[1]
    _, transfer_cycles, order_aware, budget, *_ = rows[2]
    parameters = Parameters(
        router=ROUTERS[router],
        mesh=Mesh(x, y, z),
        depth=depth,
        vcs=vcs,
        routing=ROUTINGS[routing],
        transfer_cycles=transfer_cycles,
        order_aware_buffer=bool(order_aware & 1),
        order_aware_allocator=bool(order_aware & 2),
    )
    kinds = {code: (kind, fields) for kind, (code, fields) in LAYOUTS.items()}
    records = []
    for row in rows[3:-1]:
        kind, fields = kinds[row[0]]
        records.append((kind, row[1:fields + 1]))
    return Stimulus(SUBJECTS[subject], parameters, budget, records)


def write_response(path: str, stimulus: Stimulus, response: Response) -> None:
    subject = next(code for code, name in SUBJECTS.items() if name == stimulus.subject)
    events = sum(1 << EVENTS.index(kind) for kind in response.events)
    status = STATUSES.index(response.status)
    formats = {kind: line_format(*layout) for kind, layout in LAYOUTS.items()}
    with open(path, "w") as file:
        file.write(
            line_format(RESPONSE_MAGIC, 4) % (VERSION, subject, len(stimulus.records), events)
        )
        file.write("".join([formats[kind] % fields for kind, fields in response.records]))
        file.write(line_format(END, 2) % (len(response.records), status))


def line_format(code: int, fields: int) -> str:
    """A `%` format for one line. A response may leave out leading zeros."""
    return f"{code:x}" + " %x" * fields + " 0" * (WORDS_A_LINE - 1 - fields) + "\n"
