Feature: The sorter
  In hardware, minimum-first (SELECT-3) sorts the six buffers by occupancy and then takes the first
  that is eligible. The **sorter** is given the occupancies of E, W, N, S, U and D, each from 0 to
  the depth, and answers with six pairs of a buffer and its occupancy. It has no state.

  The paper builds it as a **sorting network**: six wires and a fixed list of compare-and-swap
  elements. Element `a-b` compares the keys on wires a and b, and swaps them if the one on a is
  strictly greater. Here wires are numbered from 0, and the buffers enter on them in the order U, D,
  N, S, E, W. An implementation may sort in any way that gives the same answers.

  @SORT-1 @level-unit @flexible-buffering-5.5.3 @flexible-buffering-fig-18
  Rule: The sorter lists the occupancies in rising order
    No occupancy in the answer is less than the one before it.

    Example: Six different occupancies
      Given the sorter
      Then it answers:
        | E | W | N | S | U | D | buffers?    | occupancies? |
        | 5 | 0 | 3 | 1 | 4 | 2 | W S D N U E | 0 1 2 3 4 5  |

    @slow
    Example: Every input at depth 3
      Given the sorter with depth 3
      When it is given all 8192 cases of:
        | input            | drawn from        |
        | network          | odd-even, bitonic |
        | E, W, N, S, U, D | 0 to 3            |
      Then in every case, no occupancy is less than the one before it

  @SORT-2 @level-unit @flexible-buffering-5.5.3 @flexible-buffering-fig-18
  Rule: Each occupancy keeps its buffer's label
    The answer names each of the six buffers exactly once, with the occupancy given for it.

    Example: The largest depth
      Given the sorter
      Then it answers:
        | E    | W    | N | S   | U   | D | buffers?    | occupancies?          |
        | 1024 | 1023 | 0 | 512 | 256 | 1 | N D U S W E | 0 1 256 512 1023 1024 |

    @slow
    Example: Every input at depth 3
      Given the sorter with depth 3
      When it is given all 8192 cases of:
        | input            | drawn from        |
        | network          | odd-even, bitonic |
        | E, W, N, S, U, D | 0 to 3            |
      Then in every case, each buffer is named once, with its occupancy

  @SORT-3 @level-none @flexible-buffering-5.5.4 @flexible-buffering-fig-19
  Rule: The odd-even network sorts six inputs with 12 elements
    Take Batcher's odd-even merge sort for eight wires, and remove the first two wires with every
    element that touches them. The paper's drawing was not at hand; this wiring has the count that it
    gives. A network that sorts every input of zeros and ones sorts every input, so 64 cases prove it.

    Example: Its elements, and the proof
      Given the sorting network with network odd-even, wires 6
      Then it answers:
        | size? | elements?                                       |
        | 12    | 0-1 2-3 4-5 2-4 3-5 3-4 0-4 1-5 0-2 1-3 1-2 3-4 |
      When it is given all 64 cases of:
        | input | drawn from |
        | bits  | 6 of 0, 1  |
      Then in every case, it sorts the bits
      When it is given all 12 cases of:
        | input   | drawn from |
        | element | 0 to 11    |
      Then in every case, without that element it leaves some input of six bits unsorted

    Example: The network that it is cut from
      Given the sorting network with network odd-even, wires 8
      Then it answers:
        | size? |
        | 19    |
      When it is given all 256 cases of:
        | input | drawn from |
        | bits  | 8 of 0, 1  |
      Then in every case, it sorts the bits

  @SORT-4 @level-none @flexible-buffering-5.5.4 @flexible-buffering-fig-19
  Rule: The bitonic network sorts six inputs with 15 elements
    It is cut from Batcher's bitonic sort for eight wires in the same way. It has three elements
    more, which is why the paper chooses odd-even.

    Example: Its elements, and the proof
      Given the sorting network with network bitonic, wires 6
      Then it answers:
        | size? | elements?                                                   |
        | 15    | 0-1 2-3 4-5 2-5 3-4 0-1 2-3 4-5 0-3 1-2 2-4 3-5 0-1 2-3 4-5 |
      When it is given all 64 cases of:
        | input | drawn from |
        | bits  | 6 of 0, 1  |
      Then in every case, it sorts the bits

    Example: The network that it is cut from
      Given the sorting network with network bitonic, wires 8
      Then it answers:
        | size? |
        | 24    |
      When it is given all 256 cases of:
        | input | drawn from |
        | bits  | 8 of 0, 1  |
      Then in every case, it sorts the bits
      When it is given all 6 cases of:
        | input | drawn from |
        | stage | 0 to 5     |
      Then in every case, that stage uses wires 0 1 2 3 4 5 6 7

  @SORT-5 @level-exact @decision @flexible-buffering-4.1.2 @flexible-buffering-5.5.3
  Rule: The reference lists equal occupancies by dimension: Z, then Y, then X
    Among buffers of one occupancy, U and D come before N and S, and those before E and W. The sorter
    of §5.5.3 compares occupancies alone, and at `unit` it may list ties in any order. What §4.1.2
    binds is the choice of buffer (SELECT-4), which a later stage can settle.

    Example: Two ties, each across the three dimensions
      Given the sorter
      Then it answers:
        | E | W | N | S | U | D | buffers?    | occupancies? |
        | 1 | 2 | 2 | 1 | 2 | 1 | D S E U N W | 1 1 1 2 2 2  |

  @SORT-6 @level-none @flexible-buffering-5.5.3 @flexible-buffering-fig-18
  Rule: The first eligible buffer in the sorter's answer is minimum-first's choice
    With the key of SORT-7, one sorter followed by a look-up in Table 2 implements SELECT-3, SELECT-4
    and SELECT-5.

    @slow
    Example: Every input at depth 3, with every next hop
      Given the sorter with depth 3
      When it is given all 8192 cases of:
        | input            | drawn from        |
        | network          | odd-even, bitonic |
        | E, W, N, S, U, D | 0 to 3            |
      Then in every case, for each next hop, the first allowed buffer with room is the one that mffbr gives

  @SORT-7 @level-exact @decision @flexible-buffering-4.1.2
  Rule: The key is the occupancy, then the rank in U, D, N, S, E, W
    No two buffers have the same key, so every correct sorter gives the same answer. In hardware the
    rank is three more bits below the occupancy, and serves as the label too.

    Example: All equal
      Given the sorter
      Then it answers:
        | E | W | N | S | U | D | buffers?    | occupancies? |
        | 2 | 2 | 2 | 2 | 2 | 2 | U D N S E W | 2 2 2 2 2 2  |

    @slow
    Example: Every input at depth 3
      Given the sorter with depth 3
      When it is given all 8192 cases of:
        | input            | drawn from        |
        | network          | odd-even, bitonic |
        | E, W, N, S, U, D | 0 to 3            |
      Then in every case, ties are in the order U, D, N, S, E, W

  @SORT-8 @level-none @finding @flexible-buffering-4.1.2 @flexible-buffering-5.5.4
  Rule: A sorting network that compares occupancies alone loses the order of ties
    Sorting networks are not stable: an element that spans several wires can carry a buffer past its
    equals. Feeding the buffers in Z, Y, X order is therefore not enough for SELECT-4. Either the
    rank is part of the key, or whatever reads the sorter's answer settles the ties.

    Example: One flit in U sends a packet heading down to West
      Element 0-1 moves U to wire 1, and element 1-5 then swaps it with W.

      Given the sorter with network odd-even
      Then it answers:
        | key       | E | W | N | S | U | D | next hop | buffers?    | occupancies? | first allowed? |
        | full      | 0 | 0 | 0 | 0 | 1 | 0 | D        | D N S E W U | 0 0 0 0 0 1  | N              |
        | occupancy | 0 | 0 | 0 | 0 | 1 | 0 | D        | D W N S E U | 0 0 0 0 0 1  | W              |
