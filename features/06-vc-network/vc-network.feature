Feature: The virtual-channel network
  This chapter builds the routers `baseline` and `dancerfly` from the blocks of the earlier chapters, and
  fixes what they do in every cycle. The DancerFly paper gives only the length of the pipeline. The rest
  follows BookSim2, the simulator in which the paper's routers were measured.

  Each input port, L included, has `vcs` queues of `depth` flits: its **input VCs**. Each output port, L
  included, has `vcs` **output VCs**, which are the router's record of the queues at the far end of the
  link. A flit sent on output VC v is stored in input VC v of the next router. The sink takes every flit
  as it comes.

  In each cycle these things happen, in this order:

  1. **Credits** that are due are added (VC-2).
  2. **Flits** that are due are stored in their input VCs, or delivered to the sink (VC-1). An order-aware
     buffer sorts a packet as its tail is stored (REORDER-6), so a packet that will leave later in this
     cycle is still the head packet.
  3. Packets of this cycle are created, and each source may **inject** one flit (VC-3).
  4. Each router looks at the front flit of each input VC. If that VC holds no output VC, the flit is a
     **waiting head**: it is routed and makes a request (VC-5). If it does hold one, the flit may bid for
     the switch (VC-6). All requests and bids are made from the state as step 2 left it.
  5. Both allocators decide, and the winners of the switch leave. Nothing that changes here (owners,
     credits, last destinations, pointers, the fronts of queues) is seen by a request or a bid before the
     next cycle.

  Nothing passes between two routers within a cycle, so they may be stepped in any order.

  A log of the network has these events:

  | event | in the cycle in which | at | with |
  | --- | --- | --- | --- |
  | `inject` | the source sends a flit | the source's node | |
  | `store` | a flit is written to an input VC | the router that stores it | `port`: the input; `buffer`: the VC |
  | `bid` | a bid is put to the switch allocator | that router | `port`: the input; `output`; `won` |
  | `depart` | a flit wins the switch | the router that it leaves | `port`: the output; `vc`: the output VC |
  | `free` | a flit wins the switch | the router that it leaves | `port`: the input; `buffer`: the input VC |
  | `deliver` | a flit reaches the sink | the sink's node | `data` |

  Every flit has its events, not only heads. One router's events of one cycle are logged in the order in
  which they took effect: stores, then bids, then departures and frees. A request for a VC has no event,
  and these routers never log `block`.

  @VC-1 @level-exact @dancerfly-5.1 @dancerfly-6 @decision
  Rule: A head takes four cycles for each router
    A flit that is injected in cycle c is stored in the local input VC in cycle c + 2. A flit that wins the
    switch in cycle s leaves its queue in s. In cycle s + 3 it is stored in the next router or, from the
    local output, delivered.

    A head that is stored at the front of a VC in cycle t is routed and asks for an output VC in t. If it is
    granted one in t, it bids for the switch from t + 1. The flits behind it need no VC of their own: each
    may bid in the very cycle in which it is stored, if it is at the front.

    In an empty network the latency, from creation to the delivery of the tail, is therefore
    4 × routers crossed + 2 + (flits − 1), where the first and the last router both count. This needs a
    depth of at least the packet's flits, or at least 6, or else the packet waits for credits. The
    order-aware mechanisms add no cycle.

    Example: Every event of one packet
      Given a 2x1 mesh of baseline routers
      When these packets are offered:
        | packet | cycle | src | dst |
        | A      | 0     | 0   | 1   |
      Then the inject, store, bid, depart, free, deliver and block events are exactly:
        | cycle | router | event   | port | buffer | output | vc |
        | 0     | 0      | inject  |      |        |        |    |
        | 2     | 0      | store   | L    | 0      |        |    |
        | 3     | 0      | bid     | L    |        | E      |    |
        | 3     | 0      | depart  | E    |        |        | 0  |
        | 3     | 0      | free    | L    | 0      |        |    |
        | 6     | 1      | store   | W    | 0      |        |    |
        | 7     | 1      | bid     | W    |        | L      |    |
        | 7     | 1      | depart  | L    |        |        | 0  |
        | 7     | 1      | free    | W    | 0      |        |    |
        | 10    | 1      | deliver |      |        |        |    |

    Scenario Outline: Latency in an empty network
      Given a <mesh> mesh of <router> routers with routing <routing>, depth <depth>
      When these packets are offered:
        | packet | cycle | src | dst   | flits   |
        | A      | 5     | 0   | <dst> | <flits> |
      Then these packets arrive:
        | packet | hops   | latency   |
        | A      | <hops> | <latency> |

      Examples:
        | mesh  | router    | routing   | depth | dst | flits | hops | latency |
        | 8x8   | baseline  | xy        | 20    | 0   | 1     | 0    | 6       |
        | 8x8   | baseline  | xy        | 20    | 63  | 1     | 14   | 62      |
        | 8x8   | dancerfly | dyxy      | 20    | 63  | 1     | 14   | 62      |
        | 3x3x3 | dancerfly | footprint | 4     | 26  | 4     | 6    | 33      |
        | 1x4   | baseline  | xy        | 6     | 3   | 20    | 3    | 37      |

  @VC-2 @level-exact @dancerfly-4.2 @decision
  Rule: A flit spends a credit, which comes back two cycles after its slot is freed
    Each output VC starts with `depth` credits, and a flit spends one as it wins the switch. The source
    likewise has `depth` credits for each local input VC, and spends one on each flit that it injects.

    A flit that wins the switch in cycle s frees its slot. The credit for that slot can be used from cycle
    s + 2, by the router before or by the source.

    The local output has VCs and credits like any other. A credit spent there in cycle s can be used again
    from s + 5, two cycles after the delivery.

    Example: With one slot, the tail waits for each credit of the head
      The head frees its slots in cycles 3 and 7. At router 1 the tail leaves in the cycle of its store.

      Given a 2x1 mesh of baseline routers with vcs 1, depth 1
      When these packets are offered:
        | packet | src | dst | flits |
        | A      | 0   | 1   | 2     |
      Then the inject, store and depart events are exactly:
        | cycle | router | event  | flit |
        | 0     | 0      | inject | 0    |
        | 2     | 0      | store  | 0    |
        | 3     | 0      | depart | 0    |
        | 5     | 0      | inject | 1    |
        | 6     | 1      | store  | 0    |
        | 7     | 0      | store  | 1    |
        | 7     | 1      | depart | 0    |
        | 9     | 0      | depart | 1    |
        | 12    | 1      | store  | 1    |
        | 12    | 1      | depart | 1    |

    Example: The local output waits five cycles for its credit
      Given a 1x1 mesh of baseline routers with vcs 1, depth 1
      When these packets are offered:
        | packet | src | dst | flits |
        | A      | 0   | 0   | 2     |
      Then the store and depart events are exactly:
        | cycle | event  | flit |
        | 2     | store  | 0    |
        | 3     | depart | 0    |
        | 7     | store  | 1    |
        | 8     | depart | 1    |

  @VC-3 @level-exact @dancerfly-4.2 @decision
  Rule: A source injects one flit a cycle, and takes the local VCs in turn
    A source keeps its packets in a queue without limit, in the order of their creation; those of one cycle
    stay in the order given. It sends all the flits of one packet before the next packet, at most one flit
    in a cycle. A head can be injected in the cycle in which its packet is created, and in the cycle after
    the tail before it.

    The source has a round-robin pointer over the local input VCs (MESH-3). For a head it picks among the
    VCs for which it has at least one credit, and the pointer moves past that VC. If there is none, it
    waits, and the pointer stays. The VC need not be empty, and under every routing VC 0 is one like the
    others. The rest of the packet goes into the same VC, each flit as soon as that VC has a credit.

    Example: In turn
      Given a 1x1 mesh of baseline routers with vcs 3
      When these packets are offered:
        | packet | src | dst | flits |
        | A      | 0   | 0   | 2     |
        | B      | 0   | 0   | 1     |
        | C      | 0   | 0   | 1     |
        | D      | 0   | 0   | 1     |
      Then the store events are exactly:
        | cycle | packet | buffer |
        | 2     | A      | 0      |
        | 3     | A      | 0      |
        | 4     | B      | 1      |
        | 5     | C      | 2      |
        | 6     | D      | 0      |

    Example: A VC with no credit is passed over
      A spends both credits of VC 0, and the first is back in cycle 5.

      Given a 1x1 mesh of baseline routers with vcs 2, depth 2
      When these packets are offered:
        | packet | src | dst | flits |
        | A      | 0   | 0   | 2     |
        | B      | 0   | 0   | 1     |
        | C      | 0   | 0   | 1     |
        | D      | 0   | 0   | 1     |
      Then the store events are exactly:
        | cycle | packet | buffer |
        | 2     | A      | 0      |
        | 3     | A      | 0      |
        | 4     | B      | 1      |
        | 5     | C      | 1      |
        | 7     | D      | 0      |

  @VC-4 @level-exact @dancerfly-4.2 @decision
  Rule: A packet owns an output VC from its grant until its tail wins the switch
    For that time the packet's input VC holds the output VC, even while it has no flit in it. If the tail
    wins in cycle s, the output VC can be asked for and granted again in s + 1, though the queue beyond
    it may not be empty.

    The next head in that input VC makes its first request in s + 1 too, and so bids in s + 2 at the
    earliest. One VC thus passes at most one one-flit packet in two cycles.

    Example: A packet right behind another's tail
      Given a 2x1 mesh of baseline routers with vcs 1
      When these packets are offered:
        | packet | src | dst | flits |
        | A      | 0   | 1   | 2     |
        | B      | 0   | 1   | 1     |
      Then the depart events at router 0 are exactly:
        | cycle | packet |
        | 3     | A      |
        | 4     | A      |
        | 6     | B      |

    Example: A head waits for the owner's tail
      B is stored in cycle 7, and granted the VC in cycle 10.

      Given a 3x1 mesh of baseline routers with vcs 1
      When these packets are offered:
        | packet | cycle | src | dst | flits |
        | A      | 0     | 0   | 2   | 3     |
        | B      | 5     | 1   | 2   | 1     |
      Then the depart events at router 1 are exactly:
        | cycle | packet |
        | 7     | A      |
        | 8     | A      |
        | 9     | A      |
        | 11    | B      |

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

  @VC-7 @level-none @dancerfly-5.1
  Rule: Under xy the baseline equals BookSim2 in every cycle
    The paper's baseline is BookSim2's input-queued router with iSLIP. Four runs of that simulator are kept
    in `data/booksim/`, with its settings. Offered the same packets, the reference delivers every one in
    the same cycle.

    Scenario Outline: A recorded run
      Given a <mesh> mesh of baseline routers with routing xy, vcs <vcs>, depth <depth>
      When the packets of BookSim2's run on that network are offered
      Then all <packets> arrive in the cycles that BookSim2 gave

      Examples:
        | mesh  | vcs | depth | packets |
        | 3x3   | 1   | 2     | 298     |
        | 4x4   | 2   | 20    | 1449    |
        | 4x4x4 | 4   | 3     | 1201    |
        | 8x8   | 2   | 20    | 2862    |

  @VC-8 @level-none @dancerfly-4.2 @dancerfly-5.1 @erratum
  Rule: The router has three stages, not four
    §4.2 lists four stages of one cycle each: routing, VC allocation, switch allocation and switch traversal.
    §5.1 gives the router three cycles, and the link one. Both cannot hold. This specification follows §5.1,
    which describes what was measured, and does routing in the cycle of VC allocation.

    Example: One more hop costs four cycles, where §4.2 would make it five
      Given a 2x1 mesh of dancerfly routers
      When these packets are offered:
        | packet | cycle | src | dst |
        | A      | 0     | 0   | 0   |
        | B      | 20    | 0   | 1   |
      Then these packets arrive:
        | packet | hops | latency |
        | A      | 0    | 6       |
        | B      | 1    | 10      |

  @VC-9 @level-none @dancerfly-4.1 @dancerfly-fig-2 @decision
  Rule: The two order-aware mechanisms can be switched on apart
    A `dancerfly` router is a `baseline` router with the order-aware buffer in every input VC, the local
    ones included (REORDER-2), and the order-aware switch allocator (ALLOC-7). Nothing else differs. Its
    option `order-aware` is `both` by default; `buffer` or `allocator` keeps only that mechanism. For
    `baseline` it is `none`.

    Scenario Outline: Only the buffer sorts a queue
      Given a 1x1 mesh of <router> routers with vcs 1, order-aware <mechanism>
      When these packets are offered:
        | packet | src | dst | seq |
        | P0     | 0   | 0   | 0   |
        | P1     | 0   | 0   | 1   |
        | P3     | 0   | 0   | 3   |
        | P2     | 0   | 0   | 2   |
      Then the packets arrive in the order <order>

      Examples:
        | router    | mechanism | order       |
        | baseline  | none      | P0 P1 P3 P2 |
        | dancerfly | allocator | P0 P1 P3 P2 |
        | dancerfly | buffer    | P0 P1 P2 P3 |
        | dancerfly | both      | P0 P1 P2 P3 |

    Scenario Outline: Only the allocator sorts two paths where they meet
      P1 reaches router 3 by port S and P0 by port W, and they share the sink with X. In cycle 16 it is the
      turn of S, and the tail of P0 is waiting.

      Given a 2x2 mesh of <router> routers with routing dyxy, vcs 3, order-aware <mechanism>
      When these packets are offered:
        | packet | src | dst | flits | seq |
        | P1     | 0   | 3   | 4     | 1   |
        | P0     | 0   | 3   | 2     | 0   |
        | X      | 3   | 3   | 20    | 0   |
      Then these packets arrive:
        | packet | arrival |
        | P0     | <P0>    |
        | P1     | <P1>    |

      Examples:
        | router    | mechanism | P0 | P1 |
        | baseline  | none      | 21 | 22 |
        | dancerfly | buffer    | 21 | 22 |
        | dancerfly | allocator | 19 | 23 |
        | dancerfly | both      | 19 | 23 |

  @VC-10 @level-none @dancerfly-4.2 @decision
  Rule: A waiting head counts one blocking for each cycle that leaves it without an output VC
    It counts whether it asked and lost, or had nothing to ask for. A head that is not at the front of its
    VC counts none. Nor does a wait for the switch, for a credit or for injection.

    Scenario Outline: Two packets for the sink of router 1
      Given a 3x1 mesh of baseline routers with vcs <vcs>
      When these packets are offered:
        | packet | src   | dst | flits |
        | A      | 2     | 1   | 3     |
        | B      | <src> | 1   | 3     |
      Then the run reports:
        | statistic | value       |
        | blockings | <blockings> |

      Examples:
        | vcs | src | blockings | note                                        |
        | 1   | 0   | 4         | B loses in cycle 6, and A owns the VC to 9  |
        | 2   | 0   | 1         | B loses in cycle 6, then shares the switch  |
        | 1   | 2   | 0         | B waits behind A, never at the front        |

  @VC-11 @level-none @dancerfly-5.1 @dancerfly-table-2
  Rule: The default network is the paper's
    Unless told otherwise, a virtual-channel network is an 8x8 mesh with 2 VCs of 20 flits at each input.
    These are the defaults of Table 2, as §5.1 gives them. The default routing is `xy`.

    Scenario Outline: Defaults
      Then by default a <router> network has mesh 8x8, routing xy, vcs 2, depth 20, order-aware <mechanism>

      Examples:
        | router    | mechanism |
        | baseline  | none      |
        | dancerfly | both      |

  @VC-12 @level-none @dancerfly-4.1 @dancerfly-7.1
  Rule: The order-aware mechanisms work with any routing and mesh, and add no deadlock
    Each uses only what is inside one router, and neither makes a packet wait for one that is not there.
    A network that drains without them drains with them.

    Scenario Outline: Full load on shallow buffers
      Given a <mesh> mesh of dancerfly routers with routing <routing>, vcs 2, depth <depth>
      When uniform traffic is offered with rate 1, packet-flits <flits>, flow-size 10, packets-per-node 30
      Then every packet is delivered

      Examples:
        | mesh  | routing   | depth | flits |
        | 4x4   | xy        | 4     | 1     |
        | 4x4   | dyxy      | 6     | 2     |
        | 3x2x3 | footprint | 2     | 3     |
