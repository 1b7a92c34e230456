Feature: Buffering restrictions
  A conventional router gives each input port one buffer, and refuses a packet while that buffer is
  full, however empty the others are. A **flexible-buffer router** may put the packet in another
  port's buffer. This chapter and the next three specify the family described by Said, Sarihi,
  Patooghy, El-Mohandes, Badawy and Gebali in *Novel flexible buffering architectures for 3D-NoCs*
  (Sustainable Computing 29, 2021).

  These routers have no virtual channels and route in dimension order (ROUTE-2). That routing is
  free of deadlock because each buffer only ever waits for buffers later in one fixed order. Sharing
  buffers freely would break the order, so each buffer is restricted to certain packets.

  What counts is a packet's **next hop**: the output by which it will leave the router that is about
  to store it, or L if that router is its destination. A buffer is named for its port, and a port
  for the neighbour that it faces (MESH-2). So buffer N normally holds packets that travel south.

  @RESTRICT-1 @level-unit @flexible-buffering-3 @flexible-buffering-table-1
  Rule: In a 2D mesh, a buffer holds only the next hops that Table 1 allows it
    A mesh of one layer is 2D, whether it is written 4x4 or 4x4x1. Its routers share four buffers,
    E, W, N and S; buffers U and D do not exist. A head is never given a buffer whose row says "no"
    for its next hop, under any policy. The local buffer is not shared (FLEX-6).

    Example: Every cell of Table 1
      Given the restrictions with mesh 3x3
      Then it answers:
        | buffer | E?  | W?  | N?  | S?  | U? | D? | L?  |
        | E      | no  | yes | yes | yes | no | no | yes |
        | W      | yes | no  | yes | yes | no | no | yes |
        | N      | no  | no  | no  | yes | no | no | yes |
        | S      | no  | no  | yes | no  | no | no | yes |
      And it answers:
        | shared buffers? |
        | E, W, N, S      |

    Example: An eastbound packet is refused although East and North are empty
      Given the selector of an mffbr router with dimensions 2, depth 1
      When it is given:
        | E | W | N | S |
        | 0 | 1 | 0 | 0 |
      Then it answers:
        | port | next hop | buffer? |
        | W    | N        | S       |
        | W    | E        | none    |

  @RESTRICT-2 @level-unit @flexible-buffering-3 @flexible-buffering-table-2
  Rule: In a 3D mesh, a buffer holds only the next hops that Table 2 allows it
    A mesh of two layers or more is 3D. Its routers share six buffers. A head is never given a
    buffer whose row says "no" for its next hop, under any policy.

    Example: Every cell of Table 2
      Given the restrictions with mesh 3x3x3
      Then it answers:
        | buffer | E?  | W?  | N?  | S?  | U?  | D?  | L?  |
        | E      | no  | yes | yes | yes | yes | yes | yes |
        | W      | yes | no  | yes | yes | yes | yes | yes |
        | N      | no  | no  | no  | yes | yes | yes | yes |
        | S      | no  | no  | yes | no  | yes | yes | yes |
        | U      | no  | no  | no  | no  | no  | yes | yes |
        | D      | no  | no  | no  | no  | yes | no  | yes |
      And it answers:
        | shared buffers?  |
        | E, W, N, S, U, D |

    Example: Northbound packets fill their three buffers and no other
      Given the selector of an ipfbr router with dimensions 3, depth 1
      Then it answers:
        | port | next hop | buffer? |
        | S    | N        | S       |
        | S    | N        | E       |
        | S    | N        | W       |
        | S    | N        | none    |

  @RESTRICT-3 @level-none @flexible-buffering-3 @flexible-buffering-fig-2
  Rule: Both tables follow from the turn model of dimension-order routing
    Under dimension order a packet may go straight on, turn into a later dimension (X before Y
    before Z) or leave by L. It never turns back, and never turns into an earlier dimension. A
    buffer may hold exactly the next hops that are open to a packet which came in by that buffer's
    own port. A packet that came in by N travels south, for instance, and may not turn east, west
    or north; so buffer N holds no packet with one of those next hops.

    Example: Each plane permits four of its eight turns (Fig. 2)
      Given the restrictions with mesh 3x3x3
      Then it answers:
        | moving | turns?           |
        | E      | E, N, S, U, D, L |
        | W      | W, N, S, U, D, L |
        | N      | N, U, D, L       |
        | S      | S, U, D, L       |
        | U      | U, L             |
        | D      | D, L             |

    Example: The derived tables are the published ones
      Given the restrictions
      When it is given all 2 cases of:
        | input | drawn from |
        | mesh  | 3x3, 3x3x3 |
      Then in every case, the turn model yields the same table

  @RESTRICT-4 @level-none @flexible-buffering-3 @flexible-buffering-4.1.3 @flexible-buffering-5.1
  Rule: The X buffers are the most flexible, and a port's own buffer is always allowed
    An X buffer takes six of the seven next hops, a Y buffer four and a Z buffer two. Seen from the
    packet: it has one buffer if it goes on in X, three in Y, five in Z, and all six at its
    destination. Traffic along X therefore gains from flexibility only in its last router.

    The buffer of the port by which a packet arrives is always among those allowed, so no policy is
    left with fewer choices than a conventional router has. That is why the tables are safe
    (DEADLOCK-2).

    Example: The buffers open to each next hop
      Given the restrictions with mesh 3x3x3
      Then it answers:
        | next hop | buffers?         |
        | E        | W                |
        | W        | E                |
        | N        | E, W, S          |
        | S        | E, W, N          |
        | U        | E, W, N, S, D    |
        | D        | E, W, N, S, U    |
        | L        | E, W, N, S, U, D |

    Scenario Outline: The own buffer is allowed at every step of every route
      Each step of a route is the first step of the route from there.

      Given the restrictions with mesh <mesh>
      When it is given all <pairs> cases of:
        | input    | drawn from  |
        | src, dst | 0 to <last> |
      Then in every case, after its first hop the packet may use the buffer of the port that it came by

      Examples:
        | mesh  | last | pairs |
        | 3x3   | 8    | 81    |
        | 3x3x3 | 26   | 729   |

    Example: A packet along X leaves its own buffers only at its destination
      Given a 4x1x2 mesh of mffbr routers
      When these packets are offered:
        | packet | src | dst |
        | A      | 0   | 3   |
      Then the store events are exactly:
        | router | port | buffer |
        | 0      | L    | L      |
        | 1      | W    | W      |
        | 2      | W    | W      |
        | 3      | W    | U      |
