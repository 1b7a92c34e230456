Feature: What the search order brings about
  The paper argues for inverse priority with three examples. They follow from the rules above and
  ask nothing more of an implementation.

  @SELECT-14 @level-none @flexible-buffering-4.2.3 @flexible-buffering-fig-7
  Rule: Deeper buffers spread packets less under inverse priority
    `ipfbr` moves on to the next buffer only when one is full. Two packets that shallow buffers
    would part, and that could then leave together, queue in one deep buffer. Minimum-first parts
    them at any depth.

    Scenario Outline: Two packets at depths 1 and 2 (Fig. 7)
      The text gives the next hops. The ports are ours.

      Given the selector of a <router> router with dimensions 2, depth <depth>
      Then it answers:
        | packet | port | next hop | buffer?  |
        | PKT1   | E    | S        | N        |
        | PKT2   | W    | L        | <second> |

      Examples:
        | router | depth | second |
        | ipfbr  | 1     | S      |
        | ipfbr  | 2     | N      |
        | mffbr  | 2     | S      |

  @SELECT-15 @level-none @flexible-buffering-4.2.1 @flexible-buffering-fig-5
  Rule: Inverse priority lets packets pass one that is blocked
    Three packets enter a router by one port, bound north, south and east, and the South buffer of
    the router to the north is full. In `cbr` the first blocks the other two. In `ipfbr` they wait
    in three buffers, and the first is let into another buffer of the congested router.

    Example: Three packets cross a router beside a congested one (Fig. 5)
      The paper's R0 to R4 are routers 3, 4, 7, 1 and 5. The congestion is ours: LONG holds the north
      output of router 7 until cycle 12, and F1 to F3 fill its South buffer. The paper has PKT3 end in
      the East buffer of R4, which takes a state of R4 that the text does not give; here R4 is empty.

      Given a 3x4 mesh of ipfbr routers with depth 3
      When these packets are offered:
        | packet | cycle | src | dst | flits |
        | LONG   | 0     | 7   | 10  | 12    |
        | F1     | 0     | 4   | 10  | 1     |
        | F2     | 0     | 4   | 10  | 1     |
        | F3     | 0     | 4   | 10  | 1     |
        | PKT1   | 2     | 3   | 10  | 1     |
        | PKT2   | 2     | 3   | 1   | 1     |
        | PKT3   | 2     | 3   | 5   | 1     |
      Then the store events of packet PKT1 are exactly:
        | cycle | router | buffer |
        | 2     | 3      | L      |
        | 3     | 4      | S      |
        | 4     | 7      | E      |
        | 13    | 10     | N      |
      And these packets arrive:
        | packet | arrival |
        | PKT2   | 7       |
        | PKT3   | 8       |
      When the same is offered to cbr routers
      Then these packets arrive:
        | packet | arrival |
        | PKT2   | 17      |
        | PKT3   | 18      |

  @SELECT-16 @level-none @flexible-buffering-4.2.2 @flexible-buffering-fig-6
  Rule: Inverse priority spreads packets that forward priority piles up
    The first buffer that `fpfbr` tries accepts nearly every packet. The first that `ipfbr` tries
    accept few, so packets with different next hops tend to get different buffers, and can leave in
    the same cycle.

    Scenario Outline: Three packets ask at once (Fig. 6)
      Given the selector of a <router> router with dimensions 2, depth 3
      Then it answers:
        | packet | port | next hop | buffer? |
        | PKT1   | E    | W        | E       |
        | PKT2   | S    | N        | <PKT2>  |
        | PKT3   | N    | S        | <PKT3>  |

      Examples:
        | router | PKT2 | PKT3 |
        | fpfbr  | E    | E    |
        | ipfbr  | S    | N    |

    Scenario Outline: They leave in one cycle, or in three
      A mesh serves port N before port S, so here PKT3 queues ahead of PKT2.

      Given a 3x3 mesh of <router> routers with depth 3
      When these packets are offered:
        | packet | src | dst |
        | PKT1   | 5   | 3   |
        | PKT2   | 1   | 7   |
        | PKT3   | 7   | 1   |
      Then the depart events at router 4 are exactly:
        | packet | cycle  |
        | PKT1   | 2      |
        | PKT2   | <PKT2> |
        | PKT3   | <PKT3> |

      Examples:
        | router | PKT2 | PKT3 |
        | fpfbr  | 4    | 3    |
        | ipfbr  | 2    | 2    |

  @SELECT-17 @level-none @erratum @flexible-buffering-4.2.2
  Rule: The third packet of Fig. 6 goes to the North buffer, not the East
    The text of §4.2.2 notes that North may hold the southbound PKT3, and then names East as the
    choice. North comes first in the search, and only with North do the three packets leave in one
    cycle, as the text goes on to say.

    Example: A southbound packet in an empty router
      Given the selector of an ipfbr router with dimensions 2, depth 3
      Then it answers:
        | packet | port | next hop | buffer? |
        | PKT3   | N    | S        | N       |

  @SELECT-18 @level-none @erratum @flexible-buffering-4.2.1
  Rule: In Fig. 5 the second packet goes south and the third east
    §4.2.1 first sends PKT2 east to R4 and PKT3 south to R3, and in its next paragraph the other way
    round. Only the second reading fits the buffers that it names, North for PKT2 and West for PKT3,
    since North may not hold an eastbound packet. SELECT-15 uses that reading.

    Scenario Outline: The buffers that each reading gives
      Given the selector of an ipfbr router with dimensions 2, depth 3
      Then it answers:
        | packet | port | next hop   | buffer?   |
        | PKT1   | W    | N          | S         |
        | PKT2   | W    | <PKT2 hop> | <PKT2 in> |
        | PKT3   | W    | <PKT3 hop> | <PKT3 in> |

      Examples:
        | paragraph | PKT2 hop | PKT3 hop | PKT2 in | PKT3 in |
        | first     | E        | S        | W       | N       |
        | second    | S        | E        | N       | W       |
