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
      When the sorter is given:
        | E | W | N | S | U | D |
        | 5 | 0 | 3 | 1 | 4 | 2 |
      Then it answers:
        | buffer    | W | S | D | N | U | E |
        | occupancy | 0 | 1 | 2 | 3 | 4 | 5 |

    @slow
    Example: Every input at depth 3
      Then for all occupancies up to 3, both networks give rising occupancies

  @SORT-2 @level-unit @flexible-buffering-5.5.3 @flexible-buffering-fig-18
  Rule: Each occupancy keeps its buffer's label
    The answer names each of the six buffers exactly once, with the occupancy given for it.

    Example: The largest depth
      When the sorter is given:
        | E    | W    | N | S   | U   | D |
        | 1024 | 1023 | 0 | 512 | 256 | 1 |
      Then it answers:
        | buffer    | N | D | U   | S   | W    | E    |
        | occupancy | 0 | 1 | 256 | 512 | 1023 | 1024 |

    @slow
    Example: Every input at depth 3
      Then for all occupancies up to 3, both networks give each buffer once, with its occupancy

  @SORT-3 @level-none @flexible-buffering-5.5.4 @flexible-buffering-fig-19
  Rule: The odd-even network sorts six inputs with 12 elements
    Take Batcher's odd-even merge sort for eight wires, and remove the first two wires with every
    element that touches them. The paper's drawing was not at hand; this wiring has the count that it
    gives. A network that sorts every input of zeros and ones sorts every input, so 64 cases prove it.

    Example: Its elements, and the proof
      Then the odd-even network has 12 elements: "0-1 2-3 4-5 2-4 3-5 3-4 0-4 1-5 0-2 1-3 1-2 3-4"
      And the odd-even network sorts all 64 inputs of zeros and ones
      And without any one of its elements the odd-even network fails

    Example: The network that it is cut from
      Then on eight wires the odd-even network has 19 elements, and sorts all 256 inputs of zeros and ones

  @SORT-4 @level-none @flexible-buffering-5.5.4 @flexible-buffering-fig-19
  Rule: The bitonic network sorts six inputs with 15 elements
    It is cut from Batcher's bitonic sort for eight wires in the same way. It has three elements
    more, which is why the paper chooses odd-even.

    Example: Its elements, and the proof
      Then the bitonic network has 15 elements: "0-1 2-3 4-5 2-5 3-4 0-1 2-3 4-5 0-3 1-2 2-4 3-5 0-1 2-3 4-5"
      And the bitonic network sorts all 64 inputs of zeros and ones

    Example: The network that it is cut from
      Then on eight wires the bitonic network has 24 elements, and sorts all 256 inputs of zeros and ones
      And each of the bitonic network's 6 stages uses all eight wires

  @SORT-5 @level-exact @decision @flexible-buffering-4.1.2 @flexible-buffering-5.5.3
  Rule: The reference lists equal occupancies by dimension: Z, then Y, then X
    Among buffers of one occupancy, U and D come before N and S, and those before E and W. The sorter
    of §5.5.3 compares occupancies alone, and at `unit` it may list ties in any order. What §4.1.2
    binds is the choice of buffer (SELECT-4), which a later stage can settle.

    Example: Two ties, each across the three dimensions
      When the sorter is given:
        | E | W | N | S | U | D |
        | 1 | 2 | 2 | 1 | 2 | 1 |
      Then it answers:
        | buffer    | D | S | E | U | N | W |
        | occupancy | 1 | 1 | 1 | 2 | 2 | 2 |

  @SORT-6 @level-none @flexible-buffering-5.5.3 @flexible-buffering-fig-18
  Rule: The first eligible buffer in the sorter's answer is minimum-first's choice
    With the key of SORT-7, one sorter followed by a look-up in Table 2 implements SELECT-3, SELECT-4
    and SELECT-5.

    @slow
    Example: Every input at depth 3, with every next hop
      Then for all occupancies up to 3, both networks give the choice of mffbr first

  @SORT-7 @level-exact @decision @flexible-buffering-4.1.2
  Rule: The key is the occupancy, then the rank in U, D, N, S, E, W
    No two buffers have the same key, so every correct sorter gives the same answer. In hardware the
    rank is three more bits below the occupancy, and serves as the label too.

    Example: All equal
      When the sorter is given:
        | E | W | N | S | U | D |
        | 2 | 2 | 2 | 2 | 2 | 2 |
      Then it answers:
        | buffer    | U | D | N | S | E | W |
        | occupancy | 2 | 2 | 2 | 2 | 2 | 2 |

    @slow
    Example: Every input at depth 3
      Then for all occupancies up to 3, both networks give ties in the order U, D, N, S, E, W

  @SORT-8 @level-none @finding @flexible-buffering-4.1.2 @flexible-buffering-5.5.4
  Rule: A sorting network that compares occupancies alone loses the order of ties
    Sorting networks are not stable: an element that spans several wires can carry a buffer past its
    equals. Feeding the buffers in Z, Y, X order is therefore not enough for SELECT-4. Either the
    rank is part of the key, or whatever reads the sorter's answer settles the ties.

    Example: One flit in U sends a packet heading down to West
      Element 0-1 moves U to wire 1, and element 1-5 then swaps it with W.

      When the sorter is given:
        | E | W | N | S | U | D |
        | 0 | 0 | 0 | 0 | 1 | 0 |
      Then the first buffer in its answer that may hold next hop D is N
      When it compares occupancies alone
      Then it answers:
        | buffer    | D | W | N | S | E | U |
        | occupancy | 0 | 0 | 0 | 0 | 0 | 1 |
      And the first buffer in its answer that may hold next hop D is W
