Feature: Traffic
  The simulator either offers a given list of packets or makes its own **random traffic**: each node
  creates packets at a set rate, for destinations given by a **pattern**. None of this binds an
  implementation, which is always handed a list. It is specified so that an experiment can be
  repeated, here or in another simulator.

  Traffic is open-loop. A new packet joins an unbounded queue at its source whatever the state of
  the network, so the load offered does not fall when the network is congested. The defaults are
  `uniform` traffic, a `rate` of 0.1, one-flit packets and seed 1.

  @TRAFFIC-1 @level-none @decision @dancerfly-5.1 @flexible-buffering-5
  Rule: Injection is Bernoulli, and the rate is in flits a node a cycle
    In each cycle each node creates one packet with chance `rate` ÷ `packet-flits`, whatever it did
    before. The rate is above 0 and at most 1.

    Scenario Outline: 16 nodes over 1,000 cycles
      The margins are three standard deviations of the binomial count.

      Given a 4x4 mesh of cbr routers
      When uniform traffic is offered with rate <rate>, packet-flits <flits>, warmup 0, cycles 1000
      Then the run reports:
        | statistic       | value     |
        | created         | <created> |
        | traffic.lengths | <flits>   |

      Examples:
        | rate | flits | created    |
        | 0.25 | 1     | 4000 ± 165 |
        | 0.2  | 4     | 800 ± 83   |

    Example: A packet makes the next neither more likely nor less
      Given a 4x4 mesh of cbr routers
      When uniform traffic is offered with rate 0.25, warmup 0, cycles 1000
      Then the run reports:
        | statistic                   | value        |
        | traffic.followedInNextCycle | 0.25 ± 0.021 |

  @TRAFFIC-2 @level-none @decision @flexible-buffering-5
  Rule: Random traffic lasts so many cycles, or so many packets a node
    With `warmup` and `cycles` (by default 1,000 and 10,000), packets are created from cycle 0 for the
    sum of the two. With `packets-per-node`, as in the flexible-buffering paper, each node stops
    after so many, and there is no warm-up. The two cannot be mixed. Either way the run then goes on
    until the network has drained.

    Scenario Outline: Four nodes
      Given a 2x2 mesh of cbr routers
      When uniform traffic is offered with <options>
      Then the run reports:
        | statistic | value      |
        | created   | <created>  |
        | delivered | <created>  |
        | measured  | <measured> |

      Examples:
        | options                      | created | measured |
        | rate 1, warmup 3, cycles 10  | 52      | 40       |
        | rate 0.1, packets-per-node 7 | 28      | 28       |

  @TRAFFIC-3 @level-none @decision @dancerfly-5.1
  Rule: A flow is a source and a destination, or a run of packets of a set size
    By default a destination is drawn for each packet, and all packets from one source to one
    destination are a flow. With `flow-size` N (DancerFly's flows have 100 packets), a source draws one
    destination for N packets, which are a flow. Its next N are another flow, even if they have the
    same destination. Sequence numbers count a flow's packets from 0, in the order of creation.

    Example: A flow for each pair
      Given a 3x1 mesh of cbr routers
      When uniform traffic is offered with rate 0.5, packets-per-node 30
      Then the run reports:
        | statistic     | value |
        | traffic.flows | 6     |
      And in the run, each flow is between one pair of nodes, and numbered in order from 0

    Scenario Outline: Flows of three packets, the last of each node cut short
      Given a 2x2 mesh of cbr routers
      When <pattern> traffic is offered with rate 0.5, packets-per-node 7, flow-size 3
      Then the run reports:
        | statistic           | value         |
        | traffic.flows       | 12            |
        | traffic.from.2.seqs | 0 1 2 0 1 2 0 |
      And in the run, each flow is between one pair of nodes, and numbered in order from 0

      Examples:
        | pattern |
        | uniform |
        | bitcomp |

  @TRAFFIC-4 @level-none @decision @flexible-buffering-5.4 @flexible-buffering-fig-14
  Rule: Each edge of a task graph is a flow, with a load in proportion to its bandwidth
    A task graph takes the place of a pattern. Task i is on node i unless a mapping places it. Each
    edge creates packets by itself, as a node does in TRAFFIC-1: the heaviest edge at `rate`, and the
    others at that share of it which their bandwidth is of the heaviest. A node with several edges may
    so create several packets in a cycle.

    `dvopd` is built in: the dual video object plane decoder that the paper takes from Sahu and
    Chattopadhyay's survey of application mapping (2013). No figure of it was at hand. Its
    numbers agree across three public transcriptions.

    Example: Three edges on a mapping
      The margins are three standard deviations.

      Given a 2x2 mesh of cbr routers
      And this task graph:
        | src | dst | mbps |
        | 0   | 1   | 400  |
        | 0   | 2   | 100  |
        | 2   | 1   | 200  |
      When task-graph traffic is offered with placement 3,0,1, rate 1, warmup 0, cycles 1000
      Then the packets created are exactly:
        | src | dst | count    |
        | 3   | 0   | 1000     |
        | 3   | 1   | 250 ± 42 |
        | 1   | 0   | 500 ± 48 |

    Example: Tasks keep their numbers, though there is no task 0
      Given a 2x2 mesh of cbr routers
      And this task graph:
        | src | dst | mbps |
        | 1   | 2   | 10   |
        | 2   | 3   | 10   |
      When task-graph traffic is offered with rate 1, warmup 0, cycles 10
      Then the packets created are exactly:
        | src | dst | count |
        | 1   | 2   | 10    |
        | 2   | 3   | 10    |

    Example: The built-in decoder
      Given a 3x3x4 mesh of cbr routers
      When dvopd traffic is offered with rate 0.5, warmup 0, cycles 1000
      Then the run reports:
        | statistic     | value |
        | traffic.flows | 44    |
      And in the run, each flow is between one pair of nodes, and numbered in order from 0
      Given the mapper with graph dvopd
      Then it answers:
        | tasks? | mbps? |
        | 32     | 8762  |

  @TRAFFIC-5 @level-none @decision
  Rule: A seed gives the same words for ever
    The generator is Blackman and Vigna's xoshiro128\*\*, which yields **words** of 32 bits. All
    arithmetic is modulo 2^32. For i from 1 to 4, word i of its first state is made from the seed so:

    ```text
    z = seed + i × 0x9e3779b9
    z = (z xor (z >> 16)) × 0x85ebca6b
    z = (z xor (z >> 13)) × 0xc2b2ae35
    z = z xor (z >> 16)
    ```

    The values below, and those of TRAFFIC-6, come from a second implementation, in Python.

    Example: The first words
      Given the generator
      Then it answers:
        | seed       | words?                                      |
        | 0          | 3809008728 1133695204 53579671 2891528803   |
        | 1          | 2442144158 3238099751 3819917871 2104621829 |
        | 4294967295 | 835879718 1921286648 2356205009 1885780724  |

  @TRAFFIC-6 @level-none @decision
  Rule: A seed gives the same packets, whatever the router
    In each cycle the nodes take turns in rising order, or the edges of a task graph in the order
    listed. Each takes a word w, and creates a packet if w ÷ 2^32 is less than its chance. If it then
    needs a destination and has n to choose from, n above 1, it takes another word and picks number
    ⌊w × n ÷ 2^32⌋ of them, counting from 0 in rising order. The source is among the n; TRAFFIC-13 says
    when it draws again. A node or edge that can send nothing takes no word, nor does one whose node
    had sent all its packets when the cycle began. Packets get their ids from 0, as they are created.

    Example: Three cycles of seed 1
      Given a 2x2 mesh of cbr routers
      When uniform traffic is offered with rate 0.5, warmup 0, cycles 3, seed 1
      Then the packets created are exactly:
        | packet | cycle | src | dst |
        | 0      | 0     | 3   | 1   |
        | 1      | 1     | 1   | 2   |
        | 2      | 1     | 2   | 3   |
        | 3      | 2     | 2   | 1   |

    Example: Two routers are compared on the same packets, even in saturation
      Given a 4x4 mesh of baseline routers with depth 2
      When uniform traffic is offered with rate 0.9, packets-per-node 30, seed 5
      And the same is offered to mffbr routers
      Then in the run, the packets are those of the run before
