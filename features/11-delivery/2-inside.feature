Feature: Inside the network
  These rules need more than deliveries. In them a **buffer** is one VC of one input port in a VC
  router, and one of the shared buffers or the local buffer in a flexible router.

  @NET-7 @level-rules @decision
  Rule: Packets do not interleave in a buffer, or on one VC of a link
    Between the `store` of a packet's head in a buffer and that of its tail, no flit of another packet
    is stored in that buffer. Between the `depart` of a head and that of its tail, no flit of another
    packet departs by the same output on the same VC. A link of a flexible router has one VC. The
    link to the sink is a link like any other, so packets may alternate at a sink only where there are
    several VCs.

    Example: A packet is stored between the two flits of another
      Given a 3x1 mesh of ipfbr routers
      And these packets were offered:
        | packet | src | dst | flits |
        | A      | 0   | 1   | 2     |
        | B      | 2   | 1   | 1     |
      When this log is checked:
        | cycle | event   | router | packet | flit | port | buffer |
        | 0     | store   | 0      | A      | 0    | L    | L      |
        | 0     | store   | 2      | B      | 0    | L    | L      |
        | 1     | store   | 0      | A      | 1    | L    | L      |
        | 1     | store   | 1      | A      | 0    | W    | N      |
        | 2     | store   | 1      | B      | 0    | E    | N      |
        | 3     | store   | 1      | A      | 1    | W    | N      |
        | 4     | deliver | 1      | A      | 0    |      |        |
        | 5     | deliver | 1      | A      | 1    |      |        |
        | 6     | deliver | 1      | B      | 0    |      |        |
      Then it breaks NET-7

    Scenario Outline: Two packets alternate at a sink
      Given a 3x1 mesh of baseline routers with vcs <vcs>
      And these packets were offered:
        | packet | src | dst | flits |
        | A      | 0   | 1   | 2     |
        | B      | 2   | 1   | 1     |
      When this log is checked:
        | cycle | event   | router | packet | flit |
        | 10    | deliver | 1      | A      | 0    |
        | 11    | deliver | 1      | B      | 0    |
        | 12    | deliver | 1      | A      | 1    |
      Then it breaks <verdict>

      Examples:
        | vcs | verdict    |
        | 1   | only NET-7 |
        | 2   | no rule    |

  @NET-9 @level-rules @decision
  Rule: A buffer never holds more flits than its depth
    A slot is taken from a `store` until a `free` of that buffer. At no moment are more than `depth`
    slots taken, and no slot is freed in a buffer that has none taken. One router's frees and stores
    of one cycle count in the order logged, so a slot may be freed and taken again in one cycle.
    With frees logged or not, the packets that are stored in a buffer and have not departed are at most
    1,024, or as many as its slots if those are more (DESIGN-6, DESIGN-7).

    Scenario Outline: A second flit enters a buffer of depth 1
      Given a 1x1 mesh of cbr routers with depth 1
      And these packets were offered:
        | packet | src | dst |
        | A      | 0   | 0   |
        | B      | 0   | 0   |
      When this log is checked:
        | cycle | event    | router | packet | port | buffer |
        | 0     | store    | 0      | A      | L    | L      |
        | 1     | depart   | 0      | A      | L    |        |
        | 2     | deliver  | 0      | A      |      |        |
        | 2     | <first>  | 0      | B      | L    | L      |
        | 2     | <second> | 0      | B      | L    | L      |
        | 3     | depart   | 0      | B      | L    |        |
        | 4     | free     | 0      |        | L    | L      |
        | 4     | deliver  | 0      | B      |      |        |
      Then it breaks <verdict>

      Examples:
        | first | second | verdict    |
        | free  | store  | no rule    |
        | store | free   | only NET-9 |

  @NET-11 @level-rules @decision
  Rule: A flit moves link by link, and leaves only where it is stored
    A flit is injected at its source, and first stored there by port L. It departs only from the
    router that holds it, and only by an output that has a link. It is next stored in the neighbour
    beyond that output, by the facing port, or is delivered at the same router if the output was L.
    Any of these steps may take any number of cycles, or none. No event names a router, port, buffer
    or VC that the network does not have. A log that has departures and no stores may leave out the
    departures by L, if it leaves out them all.

    Example: Two flits pass straight through their sources, and cross in one cycle
      Each router logs the other's flit before its own.

      Given a 2x1 mesh of cbr routers
      And these packets were offered:
        | packet | src | dst |
        | A      | 0   | 1   |
        | B      | 1   | 0   |
      When this log is checked:
        | cycle | event   | router | packet | port | buffer |
        | 0     | store   | 0      | B      | E    | E      |
        | 0     | store   | 0      | A      | L    | L      |
        | 0     | store   | 1      | A      | W    | W      |
        | 0     | store   | 1      | B      | L    | L      |
        | 1     | deliver | 0      | B      |      |        |
        | 1     | deliver | 1      | A      |      |        |
      Then it breaks no rule

    Example: A flit skips a router
      Given a 3x1 mesh of cbr routers
      And these packets were offered:
        | packet | src | dst |
        | A      | 0   | 2   |
      When this log is checked:
        | cycle | event   | router | packet | port | buffer |
        | 0     | store   | 0      | A      | L    | L      |
        | 1     | depart  | 0      | A      | E    |        |
        | 1     | store   | 2      | A      | W    | W      |
        | 2     | depart  | 2      | A      | L    |        |
        | 3     | deliver | 2      | A      |      |        |
      Then it breaks only NET-11

  @NET-12 @level-exact @decision
  Rule: At the exact level, the log equals the golden trace
    The **golden trace** is the log of the reference network, as the chapters on the two networks fix
    it. In each cycle the log has the same set of events, with the same fields. Only the kinds of
    event that the log has are compared. Order within a cycle is not compared, though the rules above
    still read one router's events in the order logged.

    Scenario Outline: A late packet breaks no rule but this
      Given a 2x1 mesh of cbr routers
      And these packets were offered:
        | packet | src | dst |
        | A      | 0   | 1   |
      When this log is checked at level <level>:
        | cycle   | event   | router | packet |
        | <cycle> | deliver | 1      | A      |
      Then it breaks <verdict>

      Examples:
        | level | cycle | verdict     |
        | exact | 3     | no rule     |
        | exact | 4     | only NET-12 |
        | rules | 4     | no rule     |

  @NET-13 @level-none @decision
  Rule: A correct network is never accused, whichever events it logs
    The checker finds no breach in any log of any reference router, with any set of event kinds that
    includes `deliver`. Nor does it matter in which order the routers of one cycle are listed.

    Nor does a log pass a rule that it gave no chance to break. If it declares `block` and has no
    refusal, though heads waited long for a full buffer, it does not show SELECT-11. If it declares
    `bid` and has no lost bid, though flits kept waiting on each other for outputs, it does not show
    ALLOC-4 or order-aware priority.

    @slow
    Scenario Outline: Random networks and traffic, under all 64 sets of event kinds
      Given the network with router <router>
      When it is given 6 random cases of:
        | input           | drawn from                 |
        | mesh            | {1 to 4}x{1 to 3}x{1 to 3} |
        | depth           | 1 to 6                     |
        | routing         | xy, dyxy, footprint        |
        | vcs             | 1 to 3                     |
        | transfer-cycles | 1, 1, 2, 5                 |
        | order-aware     | <order-aware>              |
        | packets         | 1 to 40                    |
        | last cycle      | 0, 10, 60                  |
        | most flits      | 1, 3, 7                    |
        | seed            | 0 to 999999                |
      Then in every case, the checker finds no breach under any set of event kinds, with the routers in any of three orders

      Examples:
        | router    | order-aware             |
        | baseline  | none                    |
        | dancerfly | both, buffer, allocator |
        | cbr       | none, allocator         |
        | rrfbr     | none, allocator         |
        | mffbr     | none, allocator         |
        | mffbr-yz  | none, allocator         |
        | ipfbr     | none, allocator         |
        | fpfbr     | none, allocator         |

    Example: Deliveries alone do not show capacity
      Given a 2x1 mesh of cbr routers
      And these packets were offered:
        | packet | src | dst |
        | A      | 0   | 1   |
      When this log is checked:
        | cycle | event   | router | packet |
        | 3     | deliver | 1      | A      |
      Then it breaks no rule
      And it does not show NET-9
