"""The sources, the sinks and the log. You should not need to change this file.

The manual's page "The protocol" lists every record and its fields.
"""

import json
from collections import defaultdict, deque
from typing import Any, NamedTuple, Optional, TextIO

Record = dict[str, Any]


class Flit(NamedTuple):
    packet: int
    number: int  # 0 for the head
    is_tail: bool
    dst: int
    data: int
    flits: int
    flow: int
    seq: int
    packet_class: int


class Endpoints:
    def __init__(self, stalls: list[Record], events: list[str], response: TextIO):
        self.cycle = 0
        self.owed = 0  # flits created, and neither delivered nor forgotten
        self.logged = 0
        self._events = events
        self._response = response
        self._stalls = deque(stalls)
        self._stalled_until: dict[int, int] = {}
        # For each source: its flits, each with the pause before it, and when it last sent one.
        self._waiting: dict[int, deque[tuple[Flit, int]]] = defaultdict(deque)
        self._last_sent: dict[int, int] = {}

    # ---- For the network ----

    def on_offer(self, node: int) -> Optional[Flit]:
        """The flit that this node's source offers in this cycle, if any."""
        if not self._waiting[node]:
            return None
        flit, pause = self._waiting[node][0]
        return flit if self.cycle > self._last_sent.get(node, -1) + pause else None

    def inject(self, node: int) -> Flit:
        """Takes the flit on offer."""
        flit, _ = self._waiting[node].popleft()
        self._last_sent[node] = self.cycle
        self.log_flit("inject", node, flit)
        return flit

    def is_ready(self, node: int) -> bool:
        """Whether this node's sink takes a flit in this cycle."""
        return self.cycle >= self._stalled_until.get(node, 0)

    def eject(self, node: int, flit: Flit) -> None:
        """Offers the sink a flit. If the sink is not ready, the network must keep the flit."""
        if not self.is_ready(node):
            self.log_flit("offer", node, flit)
            return
        self.owed -= 1
        upper, data = divmod(flit.data, 2**32)
        wide = {"upper": f"{upper:x}"} if upper else {}
        self.log_flit("deliver", node, flit, data=data, **wide)

    def log(self, kind: str, node: int, **fields: Any) -> None:
        """For example: log("free", 3, port=1, buffer=1)."""
        if kind in self._events:
            event = {"kind": kind, "cycle": self.cycle, "node": node, **fields}
            self._response.write(json.dumps(event) + "\n")
            self.logged += 1

    def log_flit(self, kind: str, node: int, flit: Flit, /, **fields: Any) -> None:
        self.log(kind, node, packet=flit.packet, flit=flit.number, **fields)

    # ---- For the adapter ----

    def create(self, packet: Record) -> None:
        flits = packet["flits"]
        self.owed += flits
        for number, (payload, pause) in enumerate(zip(packet["payloads"], packet["pauses"])):
            flit = Flit(
                packet["packet"], number, number == flits - 1, packet["dst"], int(payload, 16),
                flits, packet["flow"], packet["seq"], packet["class"],
            )
            self._waiting[packet["src"]].append((flit, pause))

    def begin_cycle(self, cycle: int) -> None:
        self.cycle = cycle
        while self._stalls and self._stalls[0]["cycle"] <= cycle:
            stall = self._stalls.popleft()
            self._stalled_until[stall["node"]] = stall["cycle"] + stall["cycles"]

    def forget(self) -> None:
        self.owed = 0
        self._waiting.clear()
