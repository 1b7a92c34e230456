Feature: Out-of-order degree
  Packets of one flow can overtake each other, on different paths or in different queues of one path.
  A receiver that needs them in order must hold each early packet in a **reorder buffer** until those
  before it have come. The **out-of-order degree** (OOD) of the DancerFly paper is the size, in packets,
  that this buffer must have.

  The buffer is imaginary and has no limit. An **OOD meter** watches the sequence numbers of one flow
  arrive and keeps three things: the expected packet, the set of buffered packets, and the peak. A new
  flow starts with nothing buffered and a peak of 0. A packet arrives when its tail does.

  The paper defines the OOD in words (§3.1), by a formula (§3.2) and by Algorithm 1. The words are
  normative here. The formula agrees with them; the algorithm does not.

  @OOD-1 @level-unit @dancerfly-3.1 @dancerfly-table-1
  Rule: The expected packet is the lowest number that has not arrived
    It starts at the flow's first number, which is 0 unless stated. If the expected packet arrives, the
    expectation rises by one, and goes on rising while it names a buffered packet. Any other arrival
    leaves it as it is.

    The value reported with an arrival is the one from just **before** that arrival, as in §3.1's
    account of Table 1. The table itself was not at hand.

    Example: The expected packet
      Given the OOD meter with first 0
      Then it answers:
        | arrivals  | expected? | note                         |
        | 4 3 2 0 1 | 0 0 0 0 1 | Table 1                      |
        | 0 1 2     | 0 1 2     | in order                     |
        | 1 2 0 4 3 | 0 0 0 3 3 | a jump over buffered packets |

  @OOD-2 @level-unit @dancerfly-3.1 @dancerfly-table-1
  Rule: The occupancy counts the packets that wait for an earlier one
    A packet with a number above the expected one is buffered, and takes one place whatever its length.
    The expected packet is never buffered. As it arrives, it releases every buffered packet that the
    expectation rises over (OOD-1).

    The occupancy reported with an arrival is the number of packets buffered just **after** it, releases
    included. This is the buffer occupancy of RFC 5236, without that document's threshold.

    Example: The occupancy
      Given the OOD meter
      Then it answers:
        | first | arrivals        | occupancy?      | note                            |
        | 0     | 4 3 2 0 1       | 1 2 3 3 0       | Table 1                         |
        | 1     | 1 4 2 5 3 6 7 8 | 0 1 1 2 0 0 0 0 | From RFC 5236                   |
        | 1     | 1 2 4 5 3       | 0 0 1 2 0       | From RFC 5236                   |
        | 0     | 1 3 4 0 2       | 1 2 3 2 0       | A release stops at the next gap |

    Example: The meter agrees with counting
      Given the OOD meter with first 0
      When it is given all 720 cases of:
        | input    | drawn from         |
        | arrivals | an order of 0 to 5 |
      Then in every case, each occupancy counts the packets that have come while a lower one is still to come

  @OOD-3 @level-unit @dancerfly-3.1 @dancerfly-table-1
  Rule: The OOD of a flow is its peak occupancy
    The peak is the greatest occupancy after any arrival so far, the latest included. It never falls.

    Example: The peak
      Given the OOD meter with first 0
      Then it answers:
        | arrivals    | OOD? | note                                |
        | 4 3 2 0 1   | 3    | Table 1                             |
        | none        | 0    | nothing has come                    |
        | 0 1 2 3 4   | 0    | in order                            |
        | 4 0 1 2 3   | 1    | one early packet takes one place    |
        | 1 2 3 4 0   | 4    | one late packet holds up all others |
        | 2 1 0 4 3 5 | 2    | a later, lower peak changes nothing |

  @OOD-4 @level-none @dancerfly-3.2
  Rule: The formula over inversions gives the same OOD
    An inversion is a pair of packets of which the larger number arrived first. Take the distance between
    their two places in the order of arrival. Subtract the packets that came between them with a number
    below the smaller of the two. The OOD is the greatest result over all inversions, or 0 if there is none.

    In Table 1 the pair (4, 3) gives 1, the pair (4, 0) gives 3, and the pair (4, 1) gives 4 − 1 = 3.

    Example: The formula
      Given the OOD meter with first 0
      Then it answers:
        | arrivals  | formula? |
        | 4 3 2 0 1 | 3        |
        | 0 1 2     | 0        |
        | 1 0 3 2   | 1        |
        | 4 0 1 2 3 | 1        |

    Example: Every order of 5 packets
      Given the OOD meter with first 0
      When it is given all 120 cases of:
        | input    | drawn from         |
        | arrivals | an order of 0 to 4 |
      Then in every case, the formula gives the OOD

    @slow
    Example: Every order of 8 packets
      Given the OOD meter with first 0
      When it is given all 40320 cases of:
        | input    | drawn from         |
        | arrivals | an order of 0 to 7 |
      Then in every case, the formula gives the OOD

  @OOD-5 @level-none @dancerfly-3.2 @dancerfly-alg-1 @erratum
  Rule: Algorithm 1, as printed, can count one too many
    The algorithm ranks the numbers (OOD-6) and keeps `beg`, meant as the place of the first buffered
    packet. It takes each number in rising order. If that number is at `beg`, then `beg` advances. If
    not, it counts one for the packet at `beg`, and one for each larger number between there and the
    place where the number arrived. The answer is the greatest count. Its `size` is read here as the
    number of packets.

    The fault is that `beg` does not skip packets that were released from further along, so it can rest
    on one and count it as buffered. In 1 0 3 2 it rests on packet 0 while packet 2 is awaited, and counts
    both 0 and 3. No shorter flow shows this. An implementation must follow OOD-3.

    Example: The algorithm against the definition
      Given the OOD meter with first ranked
      Then it answers:
        | arrivals    | Algorithm 1? | OOD? | note                            |
        | 1 0 3 2     | 2            | 1    | the smallest failure            |
        | 20 10 40 30 | 2            | 1    | the same, before it is ranked   |
        | 4 3 2 0 1   | 3            | 3    | Table 1 does not show the fault |
        | 0 1 3 2     | 1            | 1    | one inversion is not enough     |
        | 0 1 2 3     | 0            | 0    | in order                        |

    Example: It is right on every order of 3 packets
      Given the OOD meter with first 0
      When it is given all 6 cases of:
        | input    | drawn from         |
        | arrivals | an order of 0 to 2 |
      Then in every case, Algorithm 1 gives the OOD

    @slow
    Example: It is wrong on about one order of 8 in twenty
      Given the OOD meter with first 0
      When it is given all 40320 cases of:
        | input    | drawn from         |
        | arrivals | an order of 0 to 7 |
      Then in 1915 cases, Algorithm 1 gives the OOD plus 1
      And in 38405 cases, Algorithm 1 gives the OOD

  @OOD-6 @level-unit @dancerfly-3.1 @dancerfly-alg-1
  Rule: Numbers with gaps are ranked first
    If the numbers that were sent are not known, they may start anywhere and have gaps. The whole flow is
    then read first, and each number is replaced by its **rank**: how many different numbers of the flow
    are below it. The meter runs on the ranks, from 0, so the expected packet is reported as a rank. Two
    arrivals with the same number have the same rank.

    Example: Ranking
      Given the OOD meter with first ranked
      Then it answers:
        | arrivals      | expected? | occupancy? | note                  |
        | 100 31 20 7 9 | 0 0 0 0 1 | 1 2 3 3 0  | Table 1, renumbered   |
        | 5 10 200      | 0 1 2     | 0 0 0      | gaps, but in order    |
        | 8 3 8 12      | 0 0 2 2   | 1 0 0 0    | the ranks are 1 0 1 2 |

  @OOD-7 @level-unit @dancerfly-3.2 @decision
  Rule: A lost packet holds every later one in the buffer
    If the numbers sent are known to count up by one from the first, they are not ranked. A packet that
    never comes then stays the expected one, and each later packet stays buffered to the end. The meter
    never gives up on it. The packets **lost** are the numbers that did not arrive though a higher one did.

    Ranking cannot tell a loss from a gap, and so hides it. For that reason the branch of Algorithm 1 for
    a lost packet is never taken.

    Example: Loss
      Given the OOD meter
      Then it answers:
        | first  | arrivals | OOD? | lost? |
        | 0      | 0 2 3 4  | 3    | 1     |
        | ranked | 0 2 3 4  | 0    | 0     |
        | 0      | 5 2      | 2    | 4     |
        | 7      | 7 10 8   | 1    | 1     |
        | 7      | none     | 0    | 0     |

  @OOD-8 @level-unit @dancerfly-3.1 @decision
  Rule: A duplicate is counted apart and changes nothing
    An arrival is a duplicate if its number is below the expected one, or is in the buffer already. It is
    reported as a duplicate. The expected packet, the occupancy and the peak stay as they were.

    Example: Duplicates
      Given the OOD meter with first 1
      Then it answers:
        | arrivals    | occupancy?  | duplicates? | duplicate count? | note                        |
        | 1 3 2 3 4 5 | 0 1 0 0 0 0 | 3           | 1                | of a released one; RFC 5236 |
        | 3 3 1 2     | 1 1 1 0     | 3           | 1                | of a buffered one           |
        | 1 1 1 2     | 0 0 0 0     | 1 1         | 2                | of the one just taken       |
        | 2 1         | 1 0         | none        | 0                | late, but not twice         |

  @OOD-9 @level-none @dancerfly-1 @dancerfly-3.1 @decision
  Rule: The OOD of a network is the greatest OOD of any flow
    Each flow has a buffer of its own, even where several end at one node. The paper has two
    definitions: §1 takes the fullest reorder buffer of any node, and §3.1 that of any flow. They differ
    where a node's flows share a buffer. This specification follows §3.1.

    One maximum varies widely from run to run, so two steadier figures go with it. The **mean peak** is
    the mean of the flows' OODs. The **histogram** counts the arrivals after which their own flow's
    occupancy was 0, 1, 2 and so on. Duplicates are left out of it.

    Example: Three flows, whose arrivals are mixed
      Flow a has the occupancies 1 2 0, flow b has 1 0, and flow c has 0.

      Given the OOD meter of a network
      Then it answers:
        | arrivals          | OOD? | mean peak? | histogram? |
        | a2 b1 a1 c0 b0 a0 | 2    | 1          | 3 2 1      |
