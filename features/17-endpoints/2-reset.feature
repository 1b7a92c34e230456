Feature: Reset in mid-run
  Reset is asserted, in every router at once, in each cycle of a span of `resets`. No packet is created in
  such a span. The count of cycles runs on through it, and so do the sinks' stalls.

  @END-3 @level-rules @decision
  Rule: A reset forgets every packet in flight
    No event is logged in a cycle of reset. Every packet that was created before it, and whose tail was not
    delivered before it, is **forgotten**, whether it is in the network, on offer to a sink, or still at its
    source in whole or in part. It is not lost (NET-1), and none of its flits appears in any later event.

    So that a flit which should not be there has time to show, a run goes on for `linger` cycles once the
    last reset is over and every packet is delivered or forgotten. Those cycles do not count against its
    budget (NET-10).

    Example: A packet is cut short, and one that waits behind it is never sent
      Given a 2x1 mesh of cbr routers
      And these resets come:
        | cycle | cycles |
        | 4     | 2      |
      When these packets are offered:
        | packet | cycle | src | dst | flits |
        | A      | 0     | 0   | 1   | 6     |
        | B      | 0     | 0   | 1   | 1     |
        | C      | 6     | 0   | 1   | 1     |
      Then the inject and deliver events are exactly:
        | cycle | event   | packet | flit |
        | 0     | inject  | A      | 0    |
        | 1     | inject  | A      | 1    |
        | 2     | inject  | A      | 2    |
        | 3     | inject  | A      | 3    |
        | 3     | deliver | A      | 0    |
        | 6     | inject  | C      | 0    |
        | 9     | deliver | C      | 0    |

    Example: A flit on offer is forgotten, and the stall outlasts the reset
      Given a 1x1 mesh of baseline routers
      And these sinks stall:
        | node | cycle | cycles |
        | 0    | 0     | 16     |
      And these resets come:
        | cycle | cycles |
        | 8     | 1      |
      When these packets are offered:
        | packet | cycle | src | dst |
        | A      | 0     | 0   | 0   |
        | B      | 9     | 0   | 0   |
      Then the offer and deliver events are exactly:
        | cycle | event   | packet |
        | 6     | offer   | A      |
        | 7     | offer   | A      |
        | 15    | offer   | B      |
        | 16    | deliver | B      |

    Scenario Outline: A run lingers after the last delivery, or the last reset
      The packet is delivered in cycle 12, unless the reset forgets it.

      Given a 1x1 mesh of cbr routers
      And protocol 2 with linger 30
      And these resets come:
        | cycle   | cycles |
        | <reset> | 3      |
      When these packets are offered:
        | packet | cycle | src | dst |
        | A      | 10    | 0   | 0   |
      Then the run reports:
        | statistic | value    |
        | cycles    | <cycles> |

      Examples:
        | reset | cycles |
        | 2     | 43     |
        | 11    | 44     |
        | 100   | 133    |

  @END-4 @level-rules @decision
  Rule: After a reset the network works as new
    Every buffer is empty, every credit is back, and no VC or output is held. The packets created after the
    reset are held to every rule, as if they were the first.

    **Timing.** The first cycle after a span of reset is like cycle 0. Every pointer is as it was then, and
    no credit, transfer or pause from before is still under way.

    Example: The credit and the VC of a forgotten packet are back
      At the reset A owns the only VC of each output on its way, and its second flit has spent the source's
      only credit. B takes the 10 cycles of an empty network.

      Given a 2x1 mesh of baseline routers with vcs 1, depth 1
      And these resets come:
        | cycle | cycles |
        | 8     | 1      |
      When these packets are offered:
        | packet | cycle | src | dst | flits |
        | A      | 0     | 0   | 1   | 3     |
        | B      | 9     | 0   | 1   | 1     |
      Then these packets arrive:
        | packet | latency |
        | B      | 10      |

    Example: Pointers start again
      Without the reset, B would take the next VC (VC-3).

      Given a 1x1 mesh of baseline routers with vcs 2
      And these resets come:
        | cycle | cycles |
        | 20    | 1      |
      When these packets are offered:
        | packet | cycle | src | dst |
        | A      | 0     | 0   | 0   |
        | B      | 21    | 0   | 0   |
      Then the store events are exactly:
        | cycle | packet | buffer |
        | 2     | A      | 0      |
        | 23    | B      | 0      |
