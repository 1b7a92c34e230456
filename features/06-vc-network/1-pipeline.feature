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
