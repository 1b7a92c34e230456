Feature: Statistics
  This chapter defines each figure that a simulation reports, under the name that it has in the
  result and in `simulate --json`. None of it binds an implementation.

  The **measured cycles** are those after the warm-up, up to the last in which packets may be
  created. If the packets are listed, or counted out for each node, they are all the cycles of the
  run. The **measured packets** are those created in the measured cycles, whenever they arrive.

  Most examples use `cbr`, where a lone flit takes its hops plus 2 cycles (FLEX-1).

  @STAT-1 @level-none @decision
  Rule: A run counts its cycles and its packets
    `cycles` runs from cycle 0 until creation has ended and the last flit is delivered. `created` and
    `delivered` count the packets of the whole run, and `measured` the measured ones.

    Example: Two nodes send to each other in each of 12 cycles
      The last packets are created in cycle 11 and arrive in cycle 14.

      Given a 2x1 mesh of cbr routers
      When uniform traffic is offered with rate 1, warmup 2, cycles 10
      Then the run reports:
        | statistic | value |
        | cycles    | 15    |
        | created   | 24    |
        | delivered | 24    |
        | measured  | 20    |

  @STAT-2 @level-none @decision @dancerfly-5.3 @flexible-buffering-5.1
  Rule: Latency runs from creation to the tail's arrival; network latency from injection
    `latency` includes the wait at the source. `networkLatency` starts when the head is injected. Each
    has a `mean`, a `max` and the percentiles `p50`, `p90` and `p99` over the measured packets, and
    `averageLatency` repeats the mean of `latency`. A percentile is by nearest rank: the least value
    that so large a share of the packets does not exceed. With no measured packet there is no value.

    Example: Ten packets queue at one source, and arrive in cycles 3 to 12
      Given a 2x1 mesh of cbr routers
      When these bursts are offered:
        | src | dst | packets |
        | 0   | 1   | 10      |
      Then the run reports:
        | statistic           | value |
        | averageLatency      | 7.5   |
        | latency.mean        | 7.5   |
        | latency.p50         | 7     |
        | latency.p90         | 11    |
        | latency.p99         | 12    |
        | latency.max         | 12    |
        | networkLatency.mean | 3     |
        | networkLatency.max  | 3     |

    Example: The warm-up is left out
      A source sends one packet in 2 cycles, so the one created in cycle c has a latency of c + 3.

      Given a 2x1 mesh of cbr routers with transfer-cycles 2
      When uniform traffic is offered with rate 1, warmup 10, cycles 3
      Then the run reports:
        | statistic      | value |
        | averageLatency | 14    |

    Example: No packet, no latency
      The four sources have one chance in a million each.

      Given a 2x2 mesh of cbr routers
      When uniform traffic is offered with rate 0.000001, warmup 0, cycles 1
      Then the run reports:
        | statistic      | value |
        | created        | 0     |
        | averageLatency | none  |
        | averageHops    | none  |
        | acceptedRate   | 0     |

  @STAT-3 @level-none @decision @flexible-buffering-5.4
  Rule: Hops are links between routers
    `averageHops` is the mean over the measured packets. Injection and ejection are not hops, and a
    packet counts once however long it is.

    Example: Four hops, one and none
      Given a 3x3 mesh of cbr routers
      When these packets are offered:
        | src | dst | flits |
        | 0   | 8   | 5     |
        | 4   | 3   | 1     |
        | 6   | 6   | 1     |
      Then the run reports:
        | statistic   | value         |
        | averageHops | 1.667 ± 0.001 |

  @STAT-4 @level-none @decision @dancerfly-5.3
  Rule: The offered and accepted rates are flits a node a measured cycle
    `offeredRate` counts the flits created in the measured cycles, and `acceptedRate` the flits
    delivered in them, whenever those were created. Both are divided by every node of the mesh,
    whether or not it sends.

    Scenario Outline: Links that take 1, 2 and 5 cycles a flit
      Given a 2x1 mesh of cbr routers with transfer-cycles <T>
      When uniform traffic is offered with rate 1, warmup 10, cycles 100
      Then the run reports:
        | statistic    | value      |
        | offeredRate  | 1          |
        | acceptedRate | <accepted> |

      Examples:
        | T | accepted |
        | 1 | 1        |
        | 2 | 0.5      |
        | 5 | 0.2      |

    Example: One packet of 5 flits, in a run of 8 cycles on 2 nodes
      Given a 2x1 mesh of cbr routers
      When these packets are offered:
        | src | dst | flits |
        | 0   | 1   | 5     |
      Then the run reports:
        | statistic    | value  |
        | offeredRate  | 0.3125 |
        | acceptedRate | 0.3125 |

  @STAT-5 @level-none @decision @flexible-buffering-5.2
  Rule: Node throughput is the mean, over receiving nodes, of packets ÷ the cycle of the last
    For each node that received a measured packet, divide their number by the cycle in which the last
    arrived, counted from the first measured cycle. `nodeThroughput` is the mean of these, in packets a
    cycle. The flexible-buffering paper does not define its throughput; its experiments are repeated
    with this one.

    Example: One node gets 6 packets by cycle 8, one gets 2 by cycle 4, and one gets none
      Given a 3x1 mesh of cbr routers
      When these bursts are offered:
        | src | dst | packets |
        | 0   | 1   | 6       |
        | 1   | 2   | 2       |
      Then the run reports:
        | statistic      | value |
        | nodeThroughput | 0.625 |

  @STAT-6 @level-none @flexible-buffering-5.1 @flexible-buffering-5.2
  Rule: Blockings are summed over all routers and the measured cycles
    `blockings` counts as FLEX-5 says in a flexible router, and as VC-10 says in a VC router.

    Example: Two routers, each of which refuses a head twice
      At each, a packet of its own holds the local output until cycle 3.

      Given a 2x2 mesh of cbr routers with depth 1
      When these packets are offered:
        | src | dst | flits |
        | 1   | 1   | 2     |
        | 0   | 1   | 1     |
        | 0   | 1   | 1     |
        | 3   | 3   | 2     |
        | 2   | 3   | 1     |
        | 2   | 3   | 1     |
      Then the run reports:
        | statistic | value |
        | blockings | 4     |

  @STAT-7 @level-none @flexible-buffering-5.1 @flexible-buffering-fig-10
  Rule: A buffer's share is its part of all the heads stored
    `bufferShare` has a fraction for each shared buffer, or for each input port of a VC router, over
    all routers and the measured cycles. A packet counts once in each router that it enters from a
    neighbour. The local buffer is left out.

    Scenario Outline: Two packets cross router 4, eastward and northward
      Given a 3x3 mesh of <router> routers
      When these packets are offered:
        | src | dst | flits |
        | 3   | 5   | 2     |
        | 1   | 7   | 1     |
      Then the run reports:
        | statistic     | value |
        | bufferShare.E | <E>   |
        | bufferShare.W | <W>   |
        | bufferShare.N | <N>   |
        | bufferShare.S | <S>   |

      Examples:
        | router   | E    | W    | N   | S    |
        | baseline | 0    | 0.5  | 0   | 0.5  |
        | cbr      | 0    | 0.5  | 0   | 0.5  |
        | ipfbr    | 0    | 0.25 | 0.5 | 0.25 |
        | fpfbr    | 0.75 | 0.25 | 0   | 0    |

  @STAT-8 @level-none @flexible-buffering-5.2 @flexible-buffering-fig-12 @flexible-buffering-table-4
  Rule: The entry position of a packet is the occupancy that its head finds
    `entryPosition` counts the heads of STAT-7 that found 0, 1, 2, … slots taken in their buffer, a
    leaving flit's included. It has one entry for each slot. The paper calls packets of the first entry
    "head packets" and those of the last "tail packets".

    Scenario Outline: The three packets of Fig. 6, each stored in two routers
      Given a 3x3 mesh of <router> routers with depth 3
      When these packets are offered:
        | src | dst |
        | 5   | 3   |
        | 1   | 7   |
        | 7   | 1   |
      Then the run reports:
        | statistic     | value       |
        | entryPosition | <positions> |

      Examples:
        | router | positions |
        | ipfbr  | 6 0 0     |
        | fpfbr  | 4 1 1     |

  @STAT-9 @level-none @decision
  Rule: A link's load is its flits a measured cycle
    `linkLoad` has an entry for each direction of each link between routers, named by the sending
    router and its output.

    Example: Four flits go east and then north, in a run of 8 cycles
      Given a 2x2 mesh of cbr routers
      When these packets are offered:
        | src | dst | flits |
        | 0   | 3   | 4     |
      Then the run reports:
        | statistic       | value |
        | linkLoad.length | 8     |
      And the loaded links are exactly:
        | router | port | load |
        | 0      | E    | 0.5  |
        | 1      | N    | 0.5  |

  @STAT-10 @level-none @decision @dancerfly-3.1
  Rule: A run reports the out-of-order degree of its flows
    `ood` is the network's OOD (OOD-9), with packets taken in the order of their arrival. `order` adds
    the number of `flows`, the `meanPeak` over them and the `occupancyHistogram`. A packet created in
    the warm-up enters its flow's reorder buffer like any other, but no reading is taken when it does.

    Example: One flow is in order, and another arrives as 2 0 1 (FLEX-7)
      Given a 2x1 mesh of mffbr routers
      When these packets are offered:
        | src | dst | flits |
        | 1   | 1   | 4     |
        | 0   | 1   | 1     |
        | 0   | 1   | 1     |
        | 0   | 1   | 1     |
      Then the run reports:
        | statistic                | value |
        | ood                      | 1     |
        | order.flows              | 2     |
        | order.meanPeak           | 0.5   |
        | order.occupancyHistogram | 2 2   |

  @STAT-11 @level-none @decision
  Rule: A saturated run ends, and says that it is saturated
    The **backlog** is the number of packets whose tails are still at their sources when a cycle ends.
    A run is `saturated` if the backlog ever exceeds its level at the end of the warm-up by more than
    1% of the measured packets, and by more than one packet a node. Its latency then depends on its
    length, and only its accepted rate describes the network.

    Should the backlog of random traffic pass 2,000,000 packets, creation and measurement stop there,
    and the run is `cutShort` as well. It still drains.

    Scenario Outline: A burst leaves all but one of its packets waiting after cycle 0
      The other node sends one packet a cycle, and has no backlog.

      Given a 2x1 mesh of cbr routers
      When these bursts are offered:
        | src | dst | packets  | apart |
        | 0   | 1   | <burst>  | 0     |
        | 1   | 0   | <steady> | 1     |
      Then the run reports:
        | statistic | value       |
        | saturated | <saturated> |

      Examples:
        | burst | steady | saturated |
        | 3     | 0      | no        |
        | 4     | 0      | yes       |
        | 11    | 989    | no        |
        | 11    | 988    | yes       |

    Scenario Outline: Below and above what the links can carry
      Given a 2x1 mesh of cbr routers with transfer-cycles 2
      When uniform traffic is offered with rate <rate>, warmup 100, cycles 4000
      Then in the run, every packet is delivered
      And the run reports:
        | statistic | value       |
        | saturated | <saturated> |
        | cutShort  | no          |
        | deadlock  | none        |

      Examples:
        | rate | saturated |
        | 0.3  | no        |
        | 0.6  | yes       |

  @STAT-12 @level-none @decision
  Rule: A deadlocked run stops, and says what waits for what
    A run stops after the first cycle that leaves flits in the network with nothing on its way and
    nothing able to move. `deadlock` gives that `cycle`, the `waits` of the packet at the front of each
    occupied buffer, and a `ring` of buffers each of which waits for the next. No reference router
    gets there (NET-10); one with other rules can.

    Example: Two packets meet head on in routers that have one buffer
      Given a 4x1 mesh of fpfbr routers with depth 1
      But these restrictions:
        | buffer | next hops           |
        | E      | E, W, N, S, U, D, L |
      When these packets are offered:
        | packet | src | dst |
        | 0      | 0   | 3   |
        | 1      | 3   | 0   |
      Then the run reports:
        | statistic      | value |
        | delivered      | 0     |
        | deadlock.cycle | 2     |
      And the lines that explain the deadlock are exactly:
        | line                                                      |
        | packet 0 in router 1 buffer E waits for router 2 buffer E |
        | packet 1 in router 2 buffer E waits for router 1 buffer E |
