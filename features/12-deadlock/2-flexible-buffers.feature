Feature: Deadlock with flexible buffers
  An output of a flexible-buffer router stays with one packet until the next router has admitted
  all of it (FLEX-3). A link therefore comes free if the buffer that its packet needs is sure to
  empty. A buffer is sure to empty if every link comes free that a packet in it could be heading for.

  @DEADLOCK-2 @level-none @flexible-buffering-3 @flexible-buffering-table-1 @flexible-buffering-table-2 @finding
  Rule: Tables 1 and 2 are safe, because a packet's own port buffer is always a way out
    A head waits for any one of the buffers that may take it, so only one of them need empty. Its
    own port's buffer is always among them (RESTRICT-4), and holds only next hops that dimension
    order allows after that port (RESTRICT-3). So the order of dimension-order routing is a proof:
    Z links, then Y, then X, and along each dimension the links nearest the end that they lead to.

    The paper argues from the turn model alone. That is not enough, as the waits for the other
    buffers do form rings.

    Scenario Outline: <router> on <mesh>
      Given a <mesh> mesh of <router> routers
      And its deadlock prover
      Then it answers:
        | order           | flaw? | verdict? | for any length? |
        | dimension order | none  | safe     | yes             |

      Examples:
        | router   | mesh  |
        | cbr      | 4x4x4 |
        | rrfbr    | 4x4x4 |
        | mffbr    | 8x8x8 |
        | mffbr-yz | 4x4x4 |
        | ipfbr    | 4x4x4 |
        | fpfbr    | 4x4x4 |
        | mffbr    | 8x8   |

    Example: Under Table 1, two East buffers may wait for each other
      Given a 2x2 mesh of mffbr routers
      And its possible waits
      Then it answers:
        | node | buffer | next hop | next buffer | may hold? | next node? | may take? |
        | 0    | E      | N        | E           | yes       | 2          | yes       |
        | 2    | E      | S        | E           | yes       | 0          | yes       |
      Given its deadlock prover
      Then it answers:
        | verdict? | for any length? |
        | safe     | yes             |

  @DEADLOCK-3 @level-none @flexible-buffering-3 @finding
  Rule: The tables alone do not prevent deadlock under wormhole flow control
    Once a head is in a buffer, its other flits have no choice left. If it entered another port's
    buffer on one free slot, they wait for that buffer, and hold the link meanwhile. The rings of
    DEADLOCK-2 then close: two neighbours each hold the link that the other needs. This is why a
    head needs room for its whole packet in another port's buffer (SELECT-13).

    The paper names no flow control. Wormhole is this specification's choice, so this is no erratum.

    Example: Two flits are enough
      Given a 2x2 mesh of ipfbr routers with depth 3
      And its deadlock prover with packet-flits 2, admission one-slot
      Then it answers:
        | verdict?  | buffers in the ring? | changed routers? | proof? | specified routers? |
        | deadlocks | above 1              | deadlock         | no     | drain              |

    Example: Room for the whole packet makes the same network safe
      Given a 2x2 mesh of ipfbr routers with depth 3
      And its deadlock prover
      Then it answers:
        | verdict? | for any length? |
        | safe     | yes             |

    Example: Packets of one flit are safe either way
      Given a 2x2 mesh of ipfbr routers with depth 3
      And its deadlock prover with admission one-slot
      Then it answers:
        | verdict? | for any length? |
        | safe     | no              |

    Scenario Outline: <router> on <mesh>
      Given a <mesh> mesh of <router> routers with depth <depth>
      And its deadlock prover with admission one-slot
      Then it answers:
        | stimulus   | changed routers? | proof? | specified routers? |
        | <stimulus> | deadlock         | no     | drain              |

      Examples:
        | router | mesh  | depth | stimulus              |
        | ipfbr  | 3x3   | 3     | one-slot-admission-2d |
        | mffbr  | 3x3x3 | 4     | one-slot-admission-3d |

  @DEADLOCK-5 @level-none @flexible-buffering-3
  Rule: With no restrictions, flexible buffers deadlock even under dimension-order routing
    Two neighbours can fill all their buffers with packets for each other.

    Scenario Outline: On <mesh>
      Given a <mesh> mesh of mffbr routers with <options>
      And its deadlock prover with restrictions none
      Then it answers:
        | stimulus   | changed routers? | proof? | specified routers? |
        | <stimulus> | deadlock         | no     | drain              |

      Examples:
        | mesh  | options                    | stimulus           |
        | 3x3   | depth 3                    | no-restrictions-2d |
        | 2x2x2 | depth 2, transfer-cycles 3 | no-restrictions-3d |

  @DEADLOCK-6 @level-none @flexible-buffering-3 @flexible-buffering-fig-3
  Rule: Table 1, merely extended to buffers U and D, deadlocks in the XZ and YZ planes
    Here "extended" is read as: U and D are barred only from their own direction, as E and W are.
    They then hold packets that have still to travel along X or Y, and four routers of a vertical
    plane can wait for each other in turn. The paper's Fig. 3 shows such rings; its drawing was not
    at hand, so the rings below follow its captions.

    Background:
      Given these restrictions:
        | buffer | next hops        |
        | E      | W, N, S, U, D, L |
        | W      | E, N, S, U, D, L |
        | N      | S, U, D, L       |
        | S      | N, U, D, L       |
        | U      | E, W, N, S, D, L |
        | D      | E, W, N, S, U, L |

    Example: Four routers in the XZ plane (Fig. 3a)
      Given a 4x1x2 mesh of mffbr routers with depth 3
      And its deadlock prover
      Then it answers:
        | stimulus            | changed routers? | proof? | specified routers? |
        | table-1-extended-xz | deadlock         | no     | drain              |
      And in every case, routers 1, 2, 6 and 5 wait for each other in turn, one way round or the other

    Example: Four routers in the YZ plane (Fig. 3b)
      Given a 2x2x2 mesh of mffbr routers with depth 2, transfer-cycles 3
      And its deadlock prover
      Then it answers:
        | stimulus            | changed routers? | proof? | specified routers? |
        | table-1-extended-yz | deadlock         | no     | drain              |
      And in every case, routers 0, 2, 6 and 4 wait for each other in turn, one way round or the other

  @DEADLOCK-7 @level-none @flexible-buffering-3 @flexible-buffering-table-2 @finding
  Rule: Any one forbidden cell of Table 2 could be allowed, but not together with its mirror image
    Table 2 is not the most permissive table. A ring has to come back to where it began, and one
    more cell opens a way in one direction only: buffer E may also hold eastbound packets, so long
    as buffer W does not also hold westbound ones. The mirror image of a cell has the opposite
    buffer and the opposite next hop; the eighteen forbidden cells are nine such pairs.

    A router that allows a forbidden cell still breaks RESTRICT-2.

    Scenario Outline: Buffer <a> holds next hop <x>, and buffer <b> holds <y>
      Given a 4x4x4 mesh of mffbr routers
      And its deadlock prover
      Then it answers:
        | <a> also holds | <b> also holds | verdict? | for any length? |
        | <x>            |                | safe     | yes             |
        |                | <y>            | safe     | yes             |
      Given a <mesh> mesh of mffbr routers with <options>
      And its deadlock prover
      Then it answers:
        | <a> also holds | <b> also holds | stimulus   | changed routers? | proof? | specified routers? |
        | <x>            | <y>            | <stimulus> | deadlock         | no     | drain              |

      Examples:
        | a | x | b | y | mesh  | options                    | stimulus                |
        | E | E | W | W | 4x2   | depth 3                    | e-holds-e-and-w-holds-w |
        | N | E | S | W | 4x2   | depth 3                    | n-holds-e-and-s-holds-w |
        | N | W | S | E | 4x2   | depth 3                    | n-holds-w-and-s-holds-e |
        | N | N | S | S | 3x3   | depth 3                    | n-holds-n-and-s-holds-s |
        | U | E | D | W | 4x1x2 | depth 3                    | u-holds-e-and-d-holds-w |
        | U | W | D | E | 4x1x2 | depth 3                    | u-holds-w-and-d-holds-e |
        | U | N | D | S | 2x2x2 | depth 2, transfer-cycles 3 | u-holds-n-and-d-holds-s |
        | U | S | D | N | 2x2x2 | depth 2, transfer-cycles 3 | u-holds-s-and-d-holds-n |
        | U | U | D | D | 2x2x2 | depth 2, transfer-cycles 3 | u-holds-u-and-d-holds-d |

    Example: A pair that turns is safe while every packet has one flit, as another buffer is a way out
      Given a 4x4 mesh of mffbr routers
      And its deadlock prover
      Then it answers:
        | N also holds | S also holds | verdict? | for any length? |
        | E            | W            | safe     | no              |

  @DEADLOCK-8 @level-none @flexible-buffering-3 @flexible-buffering-4.1.3 @finding
  Rule: Safety depends on the policy as well as the table
    A buffer that a policy never chooses for a packet does not hold that packet, and is no way out
    for it either. Nor is another port's buffer a way out for a packet that is longer than it.

    Example: A conventional router needs no restrictions
      Given a 4x4x4 mesh of cbr routers
      And its deadlock prover with restrictions none
      Then it answers:
        | verdict? | for any length? |
        | safe     | yes             |

    Example: Ports E and W of mffbr-yz never use each other's buffer
      Given a 4x4 mesh of mffbr-yz routers
      And its deadlock prover
      Then it answers:
        | E also holds | W also holds | verdict? | for any length? |
        | E            | W            | safe     | yes             |

    Example: Barred from its own buffer, a packet can still use another
      Given a 2x1 mesh of mffbr routers
      And its deadlock prover
      Then it answers:
        | W never holds | verdict? | for any length? |
        | L             | safe     | no              |

    Scenario Outline: It cannot if <reason>
      Given a 2x1 mesh of <router> routers with depth 4
      And its deadlock prover with packet-flits <flits>
      Then it answers:
        | W never holds | packets found? | buffers that each waits for? | changed routers? | proof? | specified routers? |
        | L             | 1              | 0                            | deadlock         | no     | drain              |

      Examples:
        | reason                       | router | flits |
        | the policy uses no other     | cbr    | 1     |
        | it is too long for any other | mffbr  | 5     |
