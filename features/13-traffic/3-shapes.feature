Feature: Hot spots, bursts and mixed lengths
  Neither paper uses these. They are the traffic that studies in BookSim2 and Noxim most often add.
  Each takes words of the generator only when it is asked for, so other traffic is as TRAFFIC-6 has it.
  The margins below are three standard deviations.

  @TRAFFIC-15 @level-none @decision
  Rule: Hot spots take their shares of a pattern's packets
    `hotspots` lists nodes, each with a share of the packets, as in `5=0.2`. Nodes that are given no share
    split what the others leave, so `5,10` takes everything, as BookSim2's `hotspot` does.

    A source that needs a destination first takes a word w, and picks the first hot spot at which the sum
    of the shares passes w ÷ 2^32. If there is none, or it is the source and `include-self` is off, the
    pattern gives the destination. A node that sends nothing under the pattern still sends nothing.

    Scenario Outline: 1,000 packets from a node whose pattern sends to node 3
      Given a 2x2 mesh of cbr routers
      When bitcomp traffic is offered with rate 1, packets-per-node 1000, hotspots <hotspots>
      Then the packets created at router 0 are exactly:
        | dst     | count  |
        | 1       | <to 1> |
        | <other> | <rest> |

      Examples:
        | hotspots | to 1     | other | rest     |
        | 1,2      | 500 ± 48 | 2     | 500 ± 48 |
        | 1=0.2    | 200 ± 38 | 3     | 800 ± 38 |
        | 1=0.2,2  | 200 ± 38 | 2     | 800 ± 38 |
        | 0,1      | 500 ± 48 | 3     | 500 ± 48 |

  @TRAFFIC-16 @level-none @decision
  Rule: A bursty source is on or off, and keeps the mean rate
    Each node, or edge of a task graph, is in a **burst** or silent. In each cycle a burst ends with chance
    1 ÷ `burst-on`, and a silence with chance 1 ÷ `burst-off`. In a burst a packet is created with chance
    `burst-chance`; an edge has its share of that. This is BookSim2's `on_off` process. Two of the three are
    given, and the third follows from

    > `rate` ÷ flits a packet = `burst-chance` × `burst-on` ÷ (`burst-on` + `burst-off`).

    A rate that would need a chance above 1 is refused. Before cycle 0 each source takes a word, and is in a
    burst with chance `burst-on` ÷ (`burst-on` + `burst-off`). As each cycle starts, each takes a word, and
    changes state if that is less than its chance of doing so, as in TRAFFIC-6. A silent source still takes
    its word for a packet.

    Scenario Outline: Three ways to ask for bursts of 10 cycles in every 40
      A packet is followed by another if the burst goes on and creates one: 0.9 × 0.8.

      Given a 4x4 mesh of cbr routers
      When uniform traffic is offered with rate 0.2, warmup 0, cycles 1000, <bursts>
      Then the run reports:
        | statistic                   | value        |
        | created                     | 3200 ± 500   |
        | traffic.followedInNextCycle | 0.72 ± 0.025 |

      Examples:
        | bursts                         |
        | burst-on 10, burst-off 30      |
        | burst-on 10, burst-chance 0.8  |
        | burst-off 30, burst-chance 0.8 |

  @TRAFFIC-17 @level-none @decision
  Rule: A packet's length may be drawn from a list
    `packet-lengths` takes the place of `packet-flits`. It lists lengths or ranges of them, each with a weight
    that is 1 unless given: `2-6` is Noxim's range, and `1=3,5=1` BookSim2's mix. The rate is still in flits,
    so the chance of a packet is `rate` ÷ the mean length. When all sources have had their turn in a cycle,
    each new packet takes a word w. It has the first length at which the sum of the weights, as a share of
    all, passes w ÷ 2^32.

    Example: A range
      Given a 4x4 mesh of cbr routers
      When uniform traffic is offered with rate 0.3, warmup 0, cycles 750, packet-lengths 2-4
      Then the packets created are exactly:
        | flits | count    |
        | 2     | 400 ± 59 |
        | 3     | 400 ± 59 |
        | 4     | 400 ± 59 |

    Example: Three short packets to each long one
      Given a 4x4 mesh of cbr routers
      When uniform traffic is offered with rate 0.2, warmup 0, cycles 750, packet-lengths 1=3,5=1
      Then the packets created are exactly:
        | flits | count    |
        | 1     | 900 ± 87 |
        | 5     | 300 ± 52 |

  @TRAFFIC-18 @level-none @decision
  Rule: Neighbor traffic goes one step on in every dimension
    Under `neighbor`, as in BookSim2, each coordinate rises by 1, and the last wraps round to 0.

    Example: Destinations
      Given the traffic with pattern neighbor
      Then it answers:
        | mesh  | src | dst? |
        | 4x4   | 0   | 5    |
        | 4x4   | 7   | 8    |
        | 3x2x2 | 2   | 9    |
