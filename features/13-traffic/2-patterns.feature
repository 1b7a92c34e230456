Feature: Patterns
  A pattern gives each source one destination, or a set from which it draws evenly. Below, the source
  is at (x, y, z) in a mesh of X by Y by Z (MESH-1). The papers name their patterns and define few of
  them, so most definitions are decisions.

  @TRAFFIC-7 @level-none @dancerfly-5.1 @flexible-buffering-5.2
  Rule: Uniform traffic goes to any node
    Under `uniform` every node is as likely a destination as any other.

    Example: Each of three others gets a third
      The margins are three standard deviations.

      Given a 2x2 mesh of cbr routers
      When uniform traffic is offered with rate 0.5, packets-per-node 900
      Then the packets created at router 1 are exactly:
        | dst | count    |
        | 0   | 300 ± 43 |
        | 2   | 300 ± 43 |
        | 3   | 300 ± 43 |

  @TRAFFIC-8 @level-none @decision @dancerfly-5.1
  Rule: The bit patterns rearrange the bits of the source's number
    With 2^b nodes a node's number has b bits. `shuffle` rotates them left by one, `bitrev` reverses
    them, `transpose` swaps their upper and lower halves, and `bitcomp` inverts each.

    Example: One source of each
      Given the traffic
      Then it answers:
        | pattern   | mesh  | src | dst? | note             |
        | shuffle   | 8x8   | 37  | 11   | 100101 to 001011 |
        | shuffle   | 8x8   | 32  | 1    | 100000 to 000001 |
        | shuffle   | 4x4x2 | 17  | 3    | 10001 to 00011   |
        | bitrev    | 8x8   | 37  | 41   | 100101 to 101001 |
        | bitrev    | 4x2   | 6   | 3    | 110 to 011       |
        | transpose | 8x8   | 37  | 44   | 100101 to 101100 |
        | transpose | 8x2   | 1   | 4    | 0001 to 0100     |
        | bitcomp   | 8x8   | 37  | 26   | 100101 to 011010 |

  @TRAFFIC-9 @level-none @decision
  Rule: Tornado traffic goes nearly halfway round each dimension
    Under `tornado` each coordinate gains ⌈k ÷ 2⌉ − 1, modulo k, where k is the mesh's size in that
    dimension.

    Example: Even and odd sides
      Given the traffic with pattern tornado
      Then it answers:
        | mesh  | src | dst? | note                   |
        | 8x8   | 0   | 27   | (0, 0) to (3, 3)       |
        | 8x8   | 37  | 56   | (5, 4) to (0, 7)       |
        | 5x3   | 14  | 1    | (4, 2) to (1, 0)       |
        | 4x4x4 | 63  | 0    | (3, 3, 3) to (0, 0, 0) |

  @TRAFFIC-10 @level-none @decision @dancerfly-5.1
  Rule: Under badperm a row sends to the column of its number
    The destination is in column y, in any row. DancerFly does not define its pattern of this name;
    this is BookSim2's `badperm_yarc`.

    Example: A node of row 2
      Given the traffic with pattern badperm
      Then it answers:
        | mesh | src | dst?         |
        | 4x4  | 9   | 2, 6, 10, 14 |

  @TRAFFIC-11 @level-none @flexible-buffering-5 @flexible-buffering-5.1
  Rule: Single-dimension traffic stays on the source's line
    Under `all-x`, `all-y` and `all-z` the destination is any node that differs from the source in
    that coordinate only.

    Example: The node at (1, 0, 1)
      Given the traffic with mesh 4x3x2, src 13
      Then it answers:
        | pattern | dst?       |
        | all-x   | 12, 14, 15 |
        | all-y   | 17, 21     |
        | all-z   | 1          |

  @TRAFFIC-12 @level-none @decision @flexible-buffering-5.3
  Rule: Transpose-I mirrors a node in the anti-diagonal, and turns the layers over
    Under `transpose1` the destination is (X − 1 − y, Y − 1 − x, Z − 1 − z). The paper does not define
    the pattern; this is the form that it has in the 3D forks of the Noxim simulator.

    Example: In two dimensions and in three
      Given the traffic with pattern transpose1
      Then it answers:
        | mesh  | src | dst? | note                   |
        | 4x4   | 0   | 15   | (0, 0) to (3, 3)       |
        | 4x4   | 4   | 14   | (0, 1) to (2, 3)       |
        | 4x4x2 | 1   | 27   | (1, 0, 0) to (3, 2, 1) |

  @TRAFFIC-13 @level-none @decision
  Rule: A node sends to itself only when asked to
    Without `include-self`, a source that draws itself draws again, and one whose only destination is
    itself sends nothing. With it, such a packet is created like any other, as BookSim2 does, and
    passes through the node's own router.

    Scenario Outline: Node 0 is a fixed point of shuffle
      Given a 2x2 mesh of cbr routers
      When <pattern> traffic is offered with rate 1, packets-per-node 50, include-self <self>
      Then the run reports:
        | statistic                   | value |
        | traffic.from.0.destinations | <dst> |

      Examples:
        | pattern | self | dst        |
        | uniform | no   | 1, 2, 3    |
        | uniform | yes  | 0, 1, 2, 3 |
        | shuffle | no   | none       |
        | shuffle | yes  | 0          |

  @TRAFFIC-14 @level-none @decision
  Rule: A pattern that does not fit the mesh is refused, with the reason
    The bit patterns need a power of two nodes, and `transpose` an even number of bits too.
    `transpose1` needs X = Y, and `badperm` a square 2D mesh. A single-dimension pattern needs more
    than one node on its line. A task graph needs a node for each task. Without `include-self`, some
    node must have a destination other than itself.

    Example: Each misfit
      Given the traffic
      Then it answers:
        | pattern    | mesh  | refusal?                                       |
        | shuffle    | 3x3   | "it needs a power of two nodes, not 9"         |
        | bitrev     | 4x3   | "it needs a power of two nodes, not 12"        |
        | bitcomp    | 5x1   | "it needs a power of two nodes, not 5"         |
        | transpose  | 6x6   | "it needs a power of two nodes, not 36"        |
        | transpose  | 4x2   | "an even number of bits in a node's id, not 3" |
        | transpose1 | 4x2x4 | "it needs X = Y"                               |
        | badperm    | 4x2   | "it needs a square 2D mesh"                    |
        | badperm    | 4x4x4 | "it needs a square 2D mesh"                    |
        | all-x      | 1x4   | "it needs more than one column"                |
        | all-y      | 4x1   | "it needs more than one row"                   |
        | all-z      | 4x4   | "it needs more than one layer"                 |
        | uniform    | 1x1   | "it needs a node that sends to another"        |
        | tornado    | 2x2   | "it needs a node that sends to another"        |
        | dvopd      | 4x4   | "32 tasks do not fit the 16 nodes of mesh 4x4" |
