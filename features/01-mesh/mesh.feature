Feature: The mesh
  A network on chip joins the parts of a chip with a grid of routers. Each **node** of the grid has
  one router, a **source** that makes packets and a **sink** that takes them. A router has a link in
  each direction to each of its neighbours. The grid does not wrap round at its edges.

  A **packet** goes from one source to one sink, which may be at the same node. It is cut into one or
  more **flits**, numbered from 0, and a link carries one flit at a time. Flit 0 is the **head** and
  the last is the **tail**; the only flit of a one-flit packet is both. The head finds the way and the
  other flits follow it.

  A **flow** is a series of packets from one source to one sink. Each packet carries the number of its
  flow and a **sequence number**, which is its place in the flow. Sequence numbers wrap only under
  protocol 2 (END-7). No two flows in a mesh have the same number, so a router tells flows apart by that
  number alone.

  Time is counted in **cycles**, from 0. This chapter fixes the names and numbers that all the others
  use. The papers leave them open.

  @MESH-1 @level-unit @dancerfly-2 @dancerfly-5.1 @decision
  Rule: Nodes are numbered along X, then Y, then Z
    A mesh written `XxY` or `XxYxZ` has X columns, Y rows and Z layers. With one layer it is a 2D mesh,
    whichever way it is written. Coordinates count from 0, and the node at (x, y, z) has the number
    x + X·y + X·Y·z.

    East is towards greater x, North towards greater y and Up towards greater z. West, South and Down
    are their opposites. The distance between two nodes is the number of links on a shortest path: the
    sum of the differences of their coordinates, each taken as positive.

    Example: The nodes of a mesh with three different sides
      Given the geometry with mesh 4x3x2
      Then it answers:
        | node | x? | y? | z? | E?   | W?   | N?   | S?   | U?   | D?   |
        | 0    | 0  | 0  | 0  | 1    | none | 4    | none | 12   | none |
        | 3    | 3  | 0  | 0  | none | 2    | 7    | none | 15   | none |
        | 6    | 2  | 1  | 0  | 7    | 5    | 10   | 2    | 18   | none |
        | 8    | 0  | 2  | 0  | 9    | none | none | 4    | 20   | none |
        | 17   | 1  | 1  | 1  | 18   | 16   | 21   | 13   | none | 5    |
        | 23   | 3  | 2  | 1  | none | 22   | none | 19   | none | 11   |
      And it answers:
        | x | y | z | node? |
        | 0 | 0 | 0 | 0     |
        | 3 | 0 | 0 | 3     |
        | 2 | 1 | 0 | 6     |
        | 0 | 2 | 0 | 8     |
        | 1 | 1 | 1 | 17    |
        | 3 | 2 | 1 | 23    |

    Example: Distance
      Given the geometry with mesh 4x3x3
      Then it answers:
        | node | to | distance? |
        | 17   | 17 | 0         |
        | 3    | 4  | 4         |
        | 0    | 35 | 7         |
        | 35   | 17 | 4         |

    Example: How a mesh is written
      Given the geometry
      Then it answers:
        | mesh     | dimensions? | name?    | nodes? |
        | 8x8      | 2           | 8x8      | 64     |
        | 8x8x1    | 2           | 8x8      | 64     |
        | 1x5      | 2           | 1x5      | 5      |
        | 3×3×4    | 3           | 3x3x4    | 36     |
        | 10x11x12 | 3           | 10x11x12 | 1320   |
        | 256x256  | 2           | 256x256  | 65536  |

    Example: What is not a mesh
      Given the geometry
      Then it answers:
        | mesh      | refusal?                          |
        | 8         | "is written like 8x8 or 3x3x4"    |
        | -8x8      | "is written like 8x8 or 3x3x4"    |
        | 2x2x2x2   | "is written like 8x8 or 3x3x4"    |
        | 4x0       | "has a side of 0"                 |
        | 4x4x0     | "has a side of 0"                 |
        | 256x256x2 | "past the limit of 65536 routers" |

  @MESH-2 @level-unit @dancerfly-4.2 @decision
  Rule: A port is named for the neighbour that it faces
    A router has seven ports, each with an input and an output. They are numbered E 0, W 1, N 2, S 3,
    U 4, D 5 and L 6, and that is **port order**. L is the local port: its input comes from the node's
    source and its output goes to the node's sink.

    The numbers are the same in a 2D mesh and at an edge, where some ports have no link. A flit that
    leaves by one port enters the next router by the opposite one, so a flit that travels east leaves
    by E and enters by W.

    Example: Numbers and opposites
      Given the geometry
      Then it answers:
        | port | number? | opposite? |
        | E    | 0       | W         |
        | W    | 1       | E         |
        | N    | 2       | S         |
        | S    | 3       | N         |
        | U    | 4       | D         |
        | D    | 5       | U         |
        | L    | 6       | none      |

    Example: A corner has fewer links, but every node has the local one
      Given the geometry with mesh 3x3
      Then it answers:
        | node | linked ports? |
        | 0    | E, N, L       |
        | 4    | E, W, N, S, L |

    Example: A packet that goes east, north and up enters by W, S and D
      Given a 2x2x2 mesh of baseline routers
      When these packets are offered:
        | packet | src | dst |
        | A      | 0   | 7   |
      Then the store and depart events are exactly:
        | router | event  | port |
        | 0      | store  | L    |
        | 0      | depart | E    |
        | 1      | store  | W    |
        | 1      | depart | N    |
        | 3      | store  | S    |
        | 3      | depart | U    |
        | 7      | store  | D    |
        | 7      | depart | L    |

  @MESH-3 @level-exact @dancerfly-5.1 @decision
  Rule: A round-robin pointer picks the first requester at or after itself
    Wherever this specification says **round-robin**, the candidates are numbered from 0 and a pointer
    holds one of those numbers. It starts at 0. The pick is the first requester found by counting up
    from the pointer, the pointer's own number included, and going on from 0 after the last.

    A pointer that **moves past** a candidate takes the next number, or 0 after the last. It moves only
    when a rule says so, and keeps its value through cycles in which nothing happens.

    Example: One pick
      Given the round-robin arbiter
      Then it answers:
        | pointer | requesters | pick? |
        | 0       | 0 3 6      | 0     |
        | 1       | 0 3 6      | 3     |
        | 3       | 0 3 6      | 3     |
        | 4       | 0 3 6      | 6     |
        | 4       | 1 3        | 1     |
        | 15      | 2 15       | 15    |
