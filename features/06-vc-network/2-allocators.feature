Feature: The two allocators in a router
  A head must win twice: first an output VC, which it keeps for its whole packet, and then the switch,
  which each flit must win for itself.

  @VC-5 @level-exact @dancerfly-4.2 @dancerfly-5.1 @decision
  Rule: Output VCs are granted by one iteration of iSLIP
    The input VCs of a router are numbered port × `vcs` + VC, and so are its output VCs. Each output VC has
    a round-robin pointer over all the input VCs, and each input VC has one over all the output VCs, of
    every port (MESH-3). Each waiting head asks for the set of VCs that routing gives it. Then:

    1. Each output VC that is asked for picks one of the input VCs that ask, by its pointer, and offers
       itself. The output VCs do this independently, so several may pick the same head.
    2. Each input VC with offers accepts one, by its own pointer.

    For each accepted pair, each of the two pointers moves past the other VC. The output VC becomes owned,
    and records the packet's destination as the one that it was last granted for. No other pointer moves,
    and there is no second round. This allocator is never order-aware.

    Example: Two heads ask for the same two VCs, twice
      In cycle 6 both VCs pick A, so B must ask again in cycle 7. That leaves the pointer of VC 0 past
      input E and that of VC 1 past input W. In cycle 26 they pick different heads.

      Given a 3x1 mesh of baseline routers with vcs 2
      When these packets are offered:
        | packet | cycle | src | dst |
        | A      | 0     | 2   | 1   |
        | B      | 0     | 0   | 1   |
        | C      | 20    | 2   | 1   |
        | D      | 20    | 0   | 1   |
      Then the bid and depart events at router 1 are exactly:
        | cycle | event  | packet | won | vc |
        | 7     | bid    | A      | yes |    |
        | 7     | depart | A      |     | 0  |
        | 8     | bid    | B      | yes |    |
        | 8     | depart | B      |     | 1  |
        | 27    | bid    | C      | yes |    |
        | 27    | bid    | D      | no  |    |
        | 27    | depart | C      |     | 1  |
        | 28    | bid    | D      | yes |    |
        | 28    | depart | D      |     | 0  |

    Example: An input VC has one pointer for all ports
      A, C and F use local VC 0, whose pointer goes past E's VC 0, then past L's VC 0, and so comes round
      to E's VC 0 again. B, D and G use local VC 1 and keep to one port.

      Given a 2x1 mesh of baseline routers with vcs 2
      When these packets are offered:
        | packet | cycle | src | dst |
        | A      | 0     | 0   | 1   |
        | B      | 10    | 0   | 0   |
        | C      | 20    | 0   | 0   |
        | D      | 30    | 0   | 0   |
        | F      | 40    | 0   | 1   |
        | G      | 50    | 0   | 0   |
      Then the depart events at router 0 are exactly:
        | packet | port | vc |
        | A      | E    | 0  |
        | B      | L    | 0  |
        | C      | L    | 0  |
        | D      | L    | 1  |
        | F      | E    | 0  |
        | G      | L    | 0  |

    Example: An input VC accepts only what is offered, wherever its pointer is
      A leaves the pointer of local VC 0 at the sink's VC 1. Y owns that VC when C asks, in cycle 18.

      Given a 2x1 mesh of baseline routers with vcs 2
      When these packets are offered:
        | packet | cycle | src | dst | flits |
        | A      | 0     | 0   | 0   | 1     |
        | X      | 0     | 1   | 0   | 1     |
        | B      | 10    | 0   | 0   | 1     |
        | Y      | 10    | 1   | 0   | 4     |
        | C      | 16    | 0   | 0   | 1     |
      Then the depart events of packet C are exactly:
        | cycle | port | vc |
        | 19    | L    | 0  |

    Example: An adaptive VC goes to the heads in turn
      X leaves the pointer of E's VC 1 past input W. In cycle 26 it picks A, and Y turns to the escape VC.

      Given a 3x1 mesh of baseline routers with routing dyxy, vcs 2
      When these packets are offered:
        | packet | cycle | src | dst |
        | X      | 0     | 0   | 2   |
        | Y      | 20    | 0   | 2   |
        | A      | 24    | 1   | 2   |
      Then the depart events at router 1 are exactly:
        | cycle | packet | vc |
        | 7     | X      | 1  |
        | 27    | A      | 1  |
        | 28    | Y      | 0  |

    Example: Heads that ask for different VCs of one port are both served
      P has spent a credit of E's VC 1. In cycle 6 that VC has room for A but not for X, which asks for the
      escape VC. Both bid in cycle 7.

      Given a 3x1 mesh of baseline routers with routing dyxy, vcs 2, depth 4
      When these packets are offered:
        | packet | cycle | src | dst | flits |
        | X      | 0     | 0   | 2   | 4     |
        | P      | 1     | 1   | 2   | 1     |
        | A      | 4     | 1   | 2   | 1     |
      Then the bid events at router 1 are exactly:
        | cycle | packet | won |
        | 4     | P      | yes |
        | 7     | X      | yes |
        | 7     | A      | no  |
        | 8     | X      | no  |
        | 8     | A      | yes |
        | 9     | X      | yes |
        | 10    | X      | yes |
        | 11    | X      | yes |

    Scenario Outline: A VC that is not asked for is not offered, however many VCs there are
      At router 1 all three packets use VC 1 of input W. A takes E's VC 1, whose pointer is then as far from
      that input VC as it can be, and leaves it full behind a stalled sink (END-1). B turns the input VC's own
      pointer to another port. C asks for the adaptive VCs from 2 up, and takes the first.

      Given a 3x1 mesh of baseline routers with routing dyxy, vcs <vcs>, depth 2
      And these sinks stall:
        | node | cycle | cycles |
        | 2    | 0     | 100    |
      When these packets are offered:
        | packet | cycle | src | dst | flits |
        | A      | 0     | 0   | 2   | 4     |
        | B      | 40    | 0   | 1   | 1     |
        | C      | 60    | 0   | 2   | 1     |
      Then the store and depart events at router 1 of packet C are exactly:
        | cycle | event  | port | buffer | vc |
        | 66    | store  | W    | 1      |    |
        | 67    | depart | E    |        | 2  |

      Examples:
        | vcs |
        | 3   |
        | 15  |
        | 16  |

  @VC-6 @level-exact @dancerfly-4.2 @dancerfly-4.4 @decision
  Rule: An input bids once for each output that a ready VC wants
    An input VC is **ready** if it has a flit, holds an output VC that was granted in an earlier cycle, and
    that output VC has a credit. Each input port has one round-robin **VC pointer** over its VCs (MESH-3).

    For each output, the input takes its ready VCs that want that output, picks one by the VC pointer, and
    bids with that VC's front flit. The others make no bid and have no `bid` event. The switch allocator
    then decides (ALLOC-5 to ALLOC-8). Each time the input wins, its VC pointer moves past the VC that won,
    whether or not that VC had a rival. It does not move otherwise.

    Example: One input bids for two outputs
      In cycle 12 both outputs offer themselves to input L, which takes E. Output L stays idle and keeps
      its pointer.

      Given a 2x1 mesh of baseline routers with vcs 2
      When these packets are offered:
        | packet | cycle | src | dst | flits |
        | X      | 0     | 1   | 0   | 4     |
        | A      | 5     | 0   | 0   | 4     |
        | B      | 5     | 0   | 1   | 1     |
      Then the bid events at router 0 are exactly:
        | cycle | port | output | packet | flit | won |
        | 7     | E    | L      | X      | 0    | yes |
        | 8     | E    | L      | X      | 1    | no  |
        | 8     | L    | L      | A      | 0    | yes |
        | 9     | E    | L      | X      | 1    | yes |
        | 9     | L    | L      | A      | 1    | no  |
        | 10    | E    | L      | X      | 2    | no  |
        | 10    | L    | L      | A      | 1    | yes |
        | 11    | E    | L      | X      | 2    | yes |
        | 11    | L    | L      | A      | 2    | no  |
        | 12    | E    | L      | X      | 3    | no  |
        | 12    | L    | L      | A      | 2    | no  |
        | 12    | L    | E      | B      | 0    | yes |
        | 13    | E    | L      | X      | 3    | no  |
        | 13    | L    | L      | A      | 2    | yes |
        | 14    | E    | L      | X      | 3    | yes |
        | 14    | L    | L      | A      | 3    | no  |
        | 15    | L    | L      | A      | 3    | yes |

    Example: Two VCs want one output, and only one bids
      A is ready in local VC 0 throughout. In cycle 12 the pointer is at VC 1, where B is ready.

      Given a 2x1 mesh of baseline routers with vcs 3
      When these packets are offered:
        | packet | cycle | src | dst | flits |
        | X      | 0     | 1   | 0   | 3     |
        | A      | 5     | 0   | 0   | 4     |
        | B      | 5     | 0   | 0   | 1     |
      Then the bid events of packet A are exactly:
        | cycle | flit | won |
        | 8     | 0    | yes |
        | 9     | 1    | no  |
        | 10    | 1    | yes |
        | 11    | 2    | no  |
        | 13    | 2    | yes |
        | 14    | 3    | yes |
