Feature: The whole router
  These rules add nothing to the cycle. They tie the router to BookSim2 and to the paper, and say what its
  options and its count of blockings mean.

  @VC-7 @level-none @dancerfly-5.1
  Rule: Under xy the baseline equals BookSim2 in every cycle
    The paper's baseline is BookSim2's input-queued router with iSLIP. Four runs of that simulator are kept
    in `data/booksim/`, with its settings. Offered the same packets, the reference delivers every one in
    the same cycle.

    Scenario Outline: A recorded run
      Given a <mesh> mesh of baseline routers with routing xy, vcs <vcs>, depth <depth>
      When the packets of "booksim/mesh<mesh>-vcs<vcs>-depth<depth>.csv" are offered
      Then all <packets> arrive in the cycles recorded there

      Examples: The smallest
        | mesh | vcs | depth | packets |
        | 3x3  | 1   | 2     | 298     |

      @slow
      Examples: The larger runs
        | mesh  | vcs | depth | packets |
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
        | vcs | src | blockings | note                                       |
        | 1   | 0   | 4         | B loses in cycle 6, and A owns the VC to 9 |
        | 2   | 0   | 1         | B loses in cycle 6, then shares the switch |
        | 1   | 2   | 0         | B waits behind A, never at the front       |

  @VC-11 @level-none @dancerfly-5.1 @dancerfly-table-2 @decision
  Rule: The default mesh and buffers are the paper's; the default routing is not
    Unless told otherwise, a virtual-channel network is an 8x8 mesh with 2 VCs of 20 flits at each input.
    These are the defaults that §5.1 gives; Table 2 itself was not at hand. The default routing is `xy`,
    which the paper never measures: its networks have `footprint` or `dyxy`.

    Example: Defaults
      Given the defaults
      Then it answers:
        | router    | router?   | mesh? | routing? | vcs? | depth? | order-aware? | options?                                  |
        | baseline  | baseline  | 8x8   | xy       | 2    | 20     | none         | depth mesh order-aware router routing vcs |
        | dancerfly | dancerfly | 8x8   | xy       | 2    | 20     | both         | depth mesh order-aware router routing vcs |

  @VC-12 @level-none @dancerfly-4.1 @dancerfly-7.1
  Rule: The order-aware mechanisms work with any routing and mesh, and add no deadlock
    Each uses only what is inside one router, and neither makes a packet wait for one that is not there.
    A network that drains without them drains with them.

    @slow
    Scenario Outline: Full load on shallow buffers
      Given a <mesh> mesh of dancerfly routers with routing <routing>, vcs 2, depth <depth>
      When uniform traffic is offered with rate 1, packet-flits <flits>, flow-size 10, packets-per-node 30
      Then in the run, every packet is delivered

      Examples:
        | mesh  | routing   | depth | flits |
        | 4x4   | xy        | 4     | 1     |
        | 4x4   | dyxy      | 6     | 2     |
        | 3x2x3 | footprint | 2     | 3     |
