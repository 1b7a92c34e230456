Feature: Room, refusal and packets of several flits
  These rules hold under every policy. The paper's examples and experiments read as if a packet
  took one slot, so what longer packets need is decided here.

  @SELECT-10 @level-unit @decision @flexible-buffering-4.1.2 @flexible-buffering-4.2.2 @flexible-buffering-5.5.2
  Rule: A head is given only a buffer with room, counting slots taken earlier in the cycle
    A buffer whose occupancy equals its depth is never chosen. A head takes exactly one slot, at
    once, and the next choice sees the new occupancy even within the same cycle. One buffer may so
    take several packets in a cycle; they queue in the order in which they were served.

    The arbiter that §5.5.2 puts before each buffer is taken to order these writes, not to refuse
    them. A router that writes one a cycle is legal below `exact`: a head that waits its turn has not
    been served yet, so it has not been refused and logs no `block`.

    Example: Three ports ask in one cycle for the last two slots
      Given the selector of an fpfbr router with dimensions 2, depth 2
      When it is given:
        | E | W | N | S |
        | 0 | 2 | 2 | 2 |
      Then it answers:
        | port | next hop | buffer? |
        | E    | L        | E       |
        | N    | L        | E       |
        | S    | L        | none    |

    Example: A slot can be taken again once it is free
      Given the selector of a cbr router with dimensions 2, depth 1
      Then it answers:
        | port | next hop | buffer? |
        | W    | E        | W       |
        | W    | E        | none    |
      When it is given:
        | slot freed in |
        | W             |
      Then it answers:
        | port | next hop | buffer? |
        | W    | E        | W       |

  @SELECT-11 @level-unit @flexible-buffering-1 @flexible-buffering-5.1
  Rule: A head is refused only when its policy can use no buffer
    `cbr`, and `mffbr-yz` at ports E and W, refuse a head exactly when the own buffer is not
    eligible. In every other case a head is refused exactly when no buffer is eligible. A refusal
    changes nothing in the selector.

    Scenario Outline: The only free slot is in buffer W
      Given the selector of a <router> router with dimensions 3, depth 1
      When it is given:
        | E | W | N | S | U | D |
        | 1 | 0 | 1 | 1 | 1 | 1 |
      Then it answers:
        | port | next hop | buffer?  |
        | D    | U        | <buffer> |
        | D    | U        | none     |

      Examples:
        | router   | buffer |
        | cbr      | none   |
        | rrfbr    | W      |
        | mffbr    | W      |
        | mffbr-yz | W      |
        | ipfbr    | W      |
        | fpfbr    | W      |

  @SELECT-12 @level-unit @decision
  Rule: A buffer is closed to other packets from a head's admission to its tail's
    Admitting the head of a packet of two flits or more closes the chosen buffer. A closed buffer is
    eligible for no head, not even one at its own port. The packet's other flits follow the head
    into it, one slot each, with no new choice. Admitting the tail opens it at once: a head served
    later in the same cycle may be given it. A packet of one flit never closes a buffer.

    Example: A borrowed buffer is closed to its own port until the tail is in
      Given the selector of an ipfbr router with dimensions 2, depth 8
      Then it answers:
        | port | next hop | flits | buffer? |
        | W    | S        | 3     | N       |
        | N    | S        | 1     | E       |
      When it is given:
        | flit | enters |
        | body | N      |
      Then it answers:
        | port | next hop | buffer? |
        | N    | S        | E       |
      When it is given:
        | flit | enters |
        | tail | N      |
      Then it answers:
        | port | next hop | buffer? |
        | N    | S        | N       |
        | E    | S        | N       |

  @SELECT-13 @level-unit @decision @flexible-buffering-3
  Rule: In another port's buffer a head needs room for its whole packet
    In the own buffer one free slot is enough, however long the packet. Any other buffer is eligible
    only if its free slots are at least the packet's flits. The head still takes only one slot: the
    rest stay free for its other flits because the buffer is closed (SELECT-12).

    **A packet longer than the depth therefore never borrows a buffer.** If every packet is that long,
    all six routers behave exactly as `cbr` does.

    The paper holds that Table 2 prevents deadlock, and names no flow control. Under wormhole flow
    control the table is not enough. A packet that is stuck halfway into a borrowed buffer holds its
    link while it waits for traffic that is not its own, and two neighbours can each hold the link
    that the other needs. DEADLOCK-3 shows such a run.

    Scenario Outline: Two slots are free in North, and one in the own buffer
      Given the selector of an ipfbr router with dimensions 2, depth 3
      When it is given:
        | E | W | N | S |
        | 3 | 2 | 1 | 3 |
      Then it answers:
        | port | next hop | flits   | buffer?  |
        | W    | S        | <flits> | <buffer> |

      Examples:
        | flits | buffer |
        | 1     | N      |
        | 2     | N      |
        | 3     | W      |
        | 9     | W      |

    Example: The smallest case: one free slot does not admit two flits from another port
      Given the selector of an mffbr router with dimensions 2, depth 1
      When it is given:
        | E | W | N | S |
        | 0 | 1 | 0 | 0 |
      Then it answers:
        | port | next hop | flits | buffer? |
        | W    | L        | 2     | none    |
        | S    | L        | 2     | S       |

    Scenario Outline: Packets of 3 flits never borrow a buffer of 2 slots
      Given a 2x2x2 mesh of <router> routers with depth 2
      When uniform traffic is offered with rate 0.9, packet-flits 3, packets-per-node 10
      And the same is offered to cbr routers
      Then in the run, the events are those of the run before

      Examples:
        | router   |
        | rrfbr    |
        | mffbr    |
        | mffbr-yz |
        | ipfbr    |
        | fpfbr    |
