"""The hex form of a stimulus and of a response (docs/protocol.md)."""

from __future__ import annotations

from noc.mesh import Mesh
from noc.parameters import Parameters

Record = tuple[str, tuple[int, ...]]
"""A record's kind, and its fields in the protocol's order."""

STIMULUS_MAGIC, RESPONSE_MAGIC, END = 0x4E4F4353, 0x4E4F4352, 0xFFFFFFFF
WORD = 2**32 - 1
WORDS_A_LINE = 8
HEADER_LINES = {1: 3, 2: 5}  # by version

SUBJECTS = dict(
    enumerate(("ood", "reorder", "allocator", "routing", "selector", "sorter", "mesh"), start=1)
)
ROUTERS = ("baseline", "dancerfly", "cbr", "rrfbr", "mffbr", "mffbr-yz", "ipfbr", "fpfbr")
ROUTINGS = ("xy", "dyxy", "footprint")
EVENTS = ("inject", "deliver", "store", "depart", "free", "bid", "block", "offer")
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
    "reset": (0x71, 2),
    "stall": (0x72, 3),
    "flit": (0x73, 4),
    "upper": (0x7F, 7),
    "inject": (0x80, 4),
    "deliver": (0x81, 5),
    "store": (0x82, 6),
    "depart": (0x83, 6),
    "free": (0x84, 4),
    "bid": (0x85, 7),
    "block": (0x86, 4),
    "offer": (0x87, 4),
}


class Stimulus:
    def __init__(
        self,
        version: int,
        subject: str,
        count: int,
        parameters: Parameters,
        budget: int,
        seq_bits: int | None,
        linger: int,
        records: list[Record],
    ):
        self.version = version
        self.subject = subject
        self.count = count
        self.parameters = parameters
        self.budget = budget
        self.seq_bits = seq_bits
        self.linger = linger
        self.records = records

    def all(self, kind: str) -> list[tuple[int, ...]]:
        """The fields of each record of one kind."""
        return [fields for each, fields in self.records if each == kind]


class Response:
    def __init__(self, records: list[Record], events: tuple[str, ...] = (), status: str = "done"):
        self.records = records
        self.events = events
        self.status = status


def read_stimulus(path: str) -> Stimulus:
    with open(path, "rb") as file:
        rows = [tuple([int(word, 16) for word in line.split()]) for line in file]
    if not rows or rows[0][0] != STIMULUS_MAGIC or rows[0][1] not in HEADER_LINES:
        raise ValueError("not a hex stimulus of version 1 or 2")
    _, version, subject, count, *_ = rows[0]
    if len(rows) <= HEADER_LINES[version] or rows[-1][:2] != (END, count):
        raise ValueError("it is cut short")
    _, router, x, y, z, depth, vcs, routing = rows[1]
    _, transfer_cycles, order_aware, budget, *_ = rows[2]
    seq_bits: int | None = None
    classes, linger = 1, 0
    if version == 2:
        classes, seq_bits, linger = rows[3][3:6]
    parameters = Parameters(
        router=ROUTERS[router],
        mesh=Mesh(x, y, z),
        depth=depth,
        vcs=vcs,
        routing=ROUTINGS[routing],
        transfer_cycles=transfer_cycles,
        order_aware_buffer=bool(order_aware & 1),
        order_aware_allocator=bool(order_aware & 2),
        classes=classes,
    )
    records = read_records(rows[HEADER_LINES[version]:-1])
    if len(records) != count + (sum(rows[4][1:4]) if version == 2 else 0):
        raise ValueError("it does not hold the records that its header counts")
    return Stimulus(
        version, SUBJECTS[subject], count, parameters, budget, seq_bits, linger, records
    )


def read_records(rows: list[tuple[int, ...]]) -> list[Record]:
    """A flit's last field is its whole payload, with the `upper` lines before it joined on."""
    kinds = {code: (kind, fields) for kind, (code, fields) in LAYOUTS.items()}
    records: list[Record] = []
    upper: list[int] = []
    for row in rows:
        kind, fields = kinds[row[0]]
        if kind == "upper":
            upper += row[1:]
        elif upper:
            payload = sum(word << 32 * place for place, word in enumerate([row[fields], *upper]))
            records.append((kind, (*row[1:fields], payload)))
            upper = []
        else:
            records.append((kind, row[1:fields + 1]))
    return records


def write_response(path: str, stimulus: Stimulus, response: Response) -> None:
    subject = next(code for code, name in SUBJECTS.items() if name == stimulus.subject)
    events = sum(1 << EVENTS.index(kind) for kind in response.events)
    status = STATUSES.index(response.status)
    formats = {kind: line_format(*layout) for kind, layout in LAYOUTS.items()}
    lines = [line_format(RESPONSE_MAGIC, 4) % (stimulus.version, subject, stimulus.count, events)]
    for kind, fields in response.records:
        if kind == "deliver" and fields[-1] > WORD:
            lines += [formats["upper"] % words for words in upper_words(fields[-1])]
            fields = (*fields[:-1], fields[-1] & WORD)
        lines.append(formats[kind] % fields)
    lines.append(line_format(END, 2) % (len(response.records), status))
    with open(path, "w") as file:
        file.write("".join(lines))


def upper_words(payload: int) -> list[tuple[int, ...]]:
    """The fields of the `upper` lines that hold all but a payload's lowest word."""
    a_line = WORDS_A_LINE - 1
    return [
        tuple(payload >> lowest + 32 * place & WORD for place in range(a_line))
        for lowest in range(32, payload.bit_length(), 32 * a_line)
    ]


def line_format(code: int, fields: int) -> str:
    """A `%` format for one line. A response may leave out leading zeros."""
    return f"{code:x}" + " %x" * fields + " 0" * (WORDS_A_LINE - 1 - fields) + "\n"
