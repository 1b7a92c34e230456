Feature: Buffer selection
  The **selector** of a flexible-buffer router gives a buffer to each head that asks to come in, or
  refuses it. It is told the **port** at which the head asks (never L), the packet's **next hop** at
  this router, and the packet's length in flits. The port's **own buffer** is the one of its name.

  Each buffer has `depth` slots of one flit. Its **occupancy** is the number of slots taken, and the
  rest are free; in a log, a slot is taken from a `store` until a `free`. A buffer is **eligible** for
  a head if all three of these hold:

  1. the restrictions allow it the head's next hop (RESTRICT-1, RESTRICT-2);
  2. it is not closed (SELECT-12);
  3. it has room: one free slot if it is the port's own buffer, and otherwise as many free slots as
     the packet has flits (SELECT-10, SELECT-13).

  The three hold for the own buffer as for any other. The six routers differ only in their
  **policy**, which picks among the eligible buffers:

  | router     | name                     | picks                                        |
  | ---------- | ------------------------ | -------------------------------------------- |
  | `cbr`      | conventional             | the own buffer                               |
  | `rrfbr`    | round-robin              | the own buffer, or else the others in turn   |
  | `mffbr`    | minimum-first            | the least occupied                           |
  | `mffbr-yz` | minimum-first on Y and Z | as `mffbr`, but as `cbr` at ports E and W    |
  | `ipfbr`    | inverse-priority         | the first of U, D, N, S, E, W                |
  | `fpfbr`    | forward-priority         | the first of E, W, N, S, U, D                |

  Heads are served one at a time, and each choice takes effect before the next. A mesh serves them
  in port order (FLEX-4); the paper's figures use other orders, so the examples list theirs. A
  packet has one flit, and a buffer starts empty and open, unless an example gives occupancies, in
  columns named for the buffers. The paper's figures were not at hand: each is rebuilt from the text,
  and says which values are ours.

  @SELECT-1 @level-unit @flexible-buffering-1 @flexible-buffering-5.5.1 @flexible-buffering-fig-1
  Rule: The conventional router uses only the port's own buffer
    `cbr` gives a head the own buffer if that is eligible, and otherwise refuses it.

    Example: A full West buffer blocks a packet beside free slots (Fig. 1a)
      The text gives only that W is full. The other occupancies are taken from Fig. 1d.

      Given the selector of a cbr router with dimensions 2, depth 3
      When it is given:
        | E | W | N | S |
        | 2 | 3 | 1 | 0 |
      Then it answers:
        | port | next hop | buffer? |
        | W    | N        | none    |
        | E    | N        | E       |

    @slow
    Example: In any state
      Given the selector of a cbr router with dimensions 3, depth 3
      When it is given 500 random cases of:
        | input            | drawn from                 |
        | E, W, N, S, U, D | 0 to 3                     |
        | closed           | 0 to 2 of E, W, N, S, U, D |
        | port             | E, W, N, S, U, D           |
        | next hop         | E, W, N, S, U, D, L        |
        | flits            | 1, 1, 1, 2, 3, 4           |
      Then in every case, it gives the own buffer if that is eligible

  @SELECT-2 @level-unit @flexible-buffering-2 @flexible-buffering-4.1.1 @flexible-buffering-5.5.3 @flexible-buffering-fig-1
  Rule: The round-robin router uses the own buffer if it can, and otherwise another
    `rrfbr` gives a head the own buffer whenever that is eligible, however full it is. If it is not,
    the head gets one of the other eligible buffers. Which one binds only at `exact` (SELECT-9).

    Example: With West full, the packet queues in East although South is empty (Fig. 1b)
      The occupancies of E, N and S are taken from Fig. 1d.

      Given the selector of an rrfbr router with dimensions 2, depth 3
      When it is given:
        | E | W | N | S |
        | 2 | 3 | 1 | 0 |
      Then it answers:
        | port | next hop | buffer? |
        | W    | N        | E       |

    Example: With one slot left in West, the packet takes it (Fig. 1c)
      Given the selector of an rrfbr router with dimensions 2, depth 3
      When it is given:
        | E | W | N | S |
        | 2 | 2 | 1 | 0 |
      Then it answers:
        | port | next hop | buffer? |
        | W    | N        | W       |

    @slow
    Example: In any state
      Given the selector of an rrfbr router with dimensions 3, depth 3
      When it is given 500 random cases of:
        | input            | drawn from                 |
        | E, W, N, S, U, D | 0 to 3                     |
        | closed           | 0 to 2 of E, W, N, S, U, D |
        | port             | E, W, N, S, U, D           |
        | next hop         | E, W, N, S, U, D, L        |
        | flits            | 1, 1, 1, 2, 3, 4           |
      Then in every case, it gives the own buffer if that is eligible, or else another that is

  @SELECT-3 @level-unit @flexible-buffering-4.1.1 @flexible-buffering-fig-1
  Rule: Minimum-first picks the least occupied eligible buffer
    `mffbr` gives a head an eligible buffer whose occupancy no other eligible buffer undercuts. The
    own buffer has no precedence. Occupancy is in flits. SELECT-4 and SELECT-5 settle ties.

    Example: The packet goes to the front of the empty South buffer (Fig. 1d)
      Given the selector of an mffbr router with dimensions 2, depth 3
      When it is given:
        | E | W | N | S |
        | 2 | 2 | 1 | 0 |
      Then it answers:
        | port | next hop | buffer? |
        | W    | N        | S       |

    Example: Occupancy comes before the order of dimensions, and restrictions before both
      Given the selector of an mffbr router with dimensions 3, depth 4
      When it is given:
        | E | W | N | S | U | D |
        | 3 | 1 | 2 | 3 | 3 | 0 |
      Then it answers:
        | port | next hop | buffer? |
        | U    | D        | W       |

    @slow
    Example: In any state
      Given the selector of an mffbr router with dimensions 3, depth 3
      When it is given 500 random cases of:
        | input            | drawn from                 |
        | E, W, N, S, U, D | 0 to 3                     |
        | closed           | 0 to 2 of E, W, N, S, U, D |
        | port             | E, W, N, S, U, D           |
        | next hop         | E, W, N, S, U, D, L        |
        | flits            | 1, 1, 1, 2, 3, 4           |
      Then in every case, it gives a least occupied eligible buffer

  @SELECT-4 @level-unit @flexible-buffering-4.1.2 @flexible-buffering-fig-4
  Rule: Among equally occupied buffers, minimum-first prefers Z, then Y, then X
    Of the eligible buffers with the least occupancy, `mffbr` takes U or D if either is among them;
    failing that N or S; failing that E or W. A packet that goes on in X has only one buffer
    (RESTRICT-4), so the X buffers are spent last.

    Example: A packet heading down leaves the East buffer free (Fig. 4c)
      Given the selector of an mffbr router with dimensions 3, depth 1
      Then it answers:
        | packet | port | next hop | buffer? |
        | PKT2   | W    | D        | U       |
        | PKT1   | E    | W        | E       |

    Example: Had that packet taken East, the other would be blocked (Fig. 4b)
      Forward priority stands in for the paper's arbitrary choice of E.

      Given the selector of an fpfbr router with dimensions 3, depth 1
      Then it answers:
        | packet | port | next hop | buffer? |
        | PKT2   | W    | D        | E       |
        | PKT1   | E    | W        | none    |

    Example: Y is spent before X
      Given the selector of an mffbr router with dimensions 3, depth 1
      Then it answers:
        | port | next hop | buffer? |
        | E    | S        | N       |
        | W    | N        | S       |

  @SELECT-5 @level-exact @decision @flexible-buffering-4.1.2
  Rule: Within a dimension, minimum-first prefers U, N and E
    The whole order of ties is U, D, N, S, E, W. The paper orders only the dimensions, so below
    `exact` either buffer of the right dimension is legal.

    Example: Packets at their destination fill the buffers layer by layer
      Given the selector of an mffbr router with dimensions 3, depth 2
      Then it answers:
        | port | next hop | buffer? |
        | W    | L        | U       |
        | W    | L        | D       |
        | W    | L        | N       |
        | W    | L        | S       |
        | W    | L        | E       |
        | W    | L        | W       |
        | W    | L        | U       |

  @SELECT-6 @level-unit @flexible-buffering-4.1.3
  Rule: Minimum-first on Y and Z gives ports E and W no flexibility
    In `mffbr-yz` a head at port E or W is treated as by `cbr`: it gets the own buffer or is refused,
    even if it is about to turn. A head at N, S, U or D is treated as by `mffbr`, ties included, and
    may be given buffer E or W.

    Example: The West port is refused while the South port borrows East
      Given the selector of an mffbr-yz router with dimensions 3, depth 2
      When it is given:
        | E | W | N | S | U | D |
        | 0 | 2 | 0 | 1 | 0 | 0 |
      Then it answers:
        | port | next hop | buffer? |
        | W    | L        | none    |
        | S    | N        | E       |
        | E    | L        | E       |
        | N    | L        | U       |

    @slow
    Scenario Outline: In any state
      Given the selector of an mffbr-yz router with dimensions 3, depth 3
      When it is given 500 random cases of:
        | input            | drawn from                 |
        | E, W, N, S, U, D | 0 to 3                     |
        | closed           | 0 to 2 of E, W, N, S, U, D |
        | port             | <ports>                    |
        | next hop         | E, W, N, S, U, D, L        |
        | flits            | 1, 1, 1, 2, 3, 4           |
      Then in every case, it gives <buffer>

      Examples:
        | ports      | buffer                             |
        | E, W       | the own buffer if that is eligible |
        | N, S, U, D | a least occupied eligible buffer   |

  @SELECT-7 @level-unit @flexible-buffering-4.2.1 @flexible-buffering-5.5.3
  Rule: Inverse priority picks the first eligible buffer of U, D, N, S, E, W
    `ipfbr` searches from the least flexible buffer to the most. It compares no occupancies, so it
    needs no sorter, and the own buffer has no precedence. The paper gives the whole order, so all
    of it binds at `unit`.

    Example: A buffer is filled before the next is tried
      Given the selector of an ipfbr router with dimensions 3, depth 2
      Then it answers:
        | port | next hop | buffer? |
        | E    | L        | U       |
        | W    | L        | U       |
        | N    | L        | D       |
        | U    | D        | N       |

    @slow
    Example: In any state
      Given the selector of an ipfbr router with dimensions 3, depth 3
      When it is given 500 random cases of:
        | input            | drawn from                 |
        | E, W, N, S, U, D | 0 to 3                     |
        | closed           | 0 to 2 of E, W, N, S, U, D |
        | port             | E, W, N, S, U, D           |
        | next hop         | E, W, N, S, U, D, L        |
        | flits            | 1, 1, 1, 2, 3, 4           |
      Then in every case, it gives the first eligible buffer of U, D, N, S, E, W

  @SELECT-8 @level-unit @flexible-buffering-4.2.2
  Rule: Forward priority picks the first eligible buffer of E, W, N, S, U, D
    `fpfbr` searches from the most flexible buffer to the least. The paper offers it only as a foil
    for `ipfbr`. It reverses the order of the dimensions, and not the order within each.

    Example: The X buffers are spent first
      Given the selector of an fpfbr router with dimensions 3, depth 1
      Then it answers:
        | port | next hop | buffer? |
        | D    | U        | E       |
        | U    | D        | W       |
        | S    | N        | S       |
        | N    | L        | N       |
        | D    | L        | U       |

    @slow
    Example: In any state
      Given the selector of an fpfbr router with dimensions 3, depth 3
      When it is given 500 random cases of:
        | input            | drawn from                 |
        | E, W, N, S, U, D | 0 to 3                     |
        | closed           | 0 to 2 of E, W, N, S, U, D |
        | port             | E, W, N, S, U, D           |
        | next hop         | E, W, N, S, U, D, L        |
        | flits            | 1, 1, 1, 2, 3, 4           |
      Then in every case, it gives the first eligible buffer of E, W, N, S, U, D

  @SELECT-9 @level-exact @decision @flexible-buffering-4.1.1
  Rule: The round-robin router has a pointer for each port, which moves only when it is used
    Each input port of each `rrfbr` router has a pointer over the buffers in port order, E, W, N, S,
    U, D. It starts at E. A head whose own buffer is not eligible gets the first eligible buffer at
    or after its port's pointer, wrapping round, and that pointer moves to one past the buffer given
    (MESH-3). It does not move when the own buffer is taken, or when the head is refused.

    Example: Each port goes round by itself
      Given the selector of an rrfbr router with dimensions 3, depth 4
      When it is given:
        | E | W | N | S | U | D |
        | 0 | 4 | 4 | 0 | 0 | 0 |
      Then it answers:
        | port | next hop | buffer? |
        | W    | L        | E       |
        | W    | L        | S       |
        | N    | L        | E       |
        | W    | L        | U       |
        | W    | L        | D       |
        | W    | L        | E       |
        | N    | L        | S       |

    Example: Neither the own buffer nor a refusal moves the pointer
      Given the selector of an rrfbr router with dimensions 2, depth 2
      When it is given:
        | E | W | N | S |
        | 0 | 1 | 0 | 0 |
      Then it answers:
        | port | next hop | buffer? |
        | W    | L        | W       |
        | W    | L        | E       |
        | W    | E        | none    |
        | W    | L        | N       |
