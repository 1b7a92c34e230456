Feature: Promises
  The rules of the earlier chapters say nothing of speed or fairness, so a router may be slow, may starve
  an input or may waste half of its slots, and still conform. A design can **promise** more, and is then
  held to it. No promise is assumed.

  The first three take traffic that is made for them. A run in which that traffic does not come about has
  not tried the promise, and does not count as keeping it. They also take payloads of 10 bits or more.

  @PROMISE-1 @level-rules @decision
  Rule: With `cyclesPerFlit`, a lone stream keeps that rate
    A **lone stream** is packets of one source, destination and class that are created in one cycle, in an
    empty network, with no pause and no stall. It stays lone until another packet is created. Counted from
    the delivery of its first flit, n more flits arrive within n × `cyclesPerFlit` cycles, and 8 to spare.
    The design's own header flits (DESIGN-8) count among them. So a gap after each packet counts against
    the rate.

    The promise is tried in every direction, with the deepest buffers that the design claims, since a shallow
    one may wait for its credits. The cycle budget (NET-10) of every vector is multiplied by `cyclesPerFlit`.

    Scenario Outline: Links that take 3 cycles a flit
      At a promise of 2 the stream is one more cycle late with each flit, so the tenth is too late.

      Given a 2x1 mesh of cbr routers with transfer-cycles 3
      And the design declares cycles-per-flit <promised>
      When these bursts are offered:
        | src | dst | packets   |
        | 0   | 1   | <packets> |
      Then the run <outcome> PROMISE-1

      Examples:
        | promised | packets | outcome      |
        | 3        | 40      | keeps        |
        | 2        | 10      | breaks       |
        | 2        | 9       | does not try |

    Example: A stream with a rival is not lone
      Given a 3x1 mesh of cbr routers
      And the design declares cycles-per-flit 1
      When these bursts are offered:
        | src | dst | packets |
        | 0   | 2   | 40      |
        | 1   | 2   | 40      |
      Then the run does not try PROMISE-1

  @PROMISE-2 @level-rules @decision
  Rule: With `fair`, no packet waits while an endless stream of rivals is served
    From the cycle in which a packet becomes the oldest of its source that has not arrived, at most
    200 + 10 × `depth` × `vcs` other packets reach its destination before it does. The bound stands for "for
    ever": it leaves room for the packets that were ahead of it, and for weighted and random arbiters. It is
    tried where the rivals meet at one router, at each of its outputs.

    Scenario Outline: Two streams turn north at one router
      The bound is 220. Under `cbr` the two inputs take turns. Under `ipfbr` the stream from the east takes
      every slot that comes free (FLEX-8).

      Given a 3x2 mesh of <router> routers with depth 2
      And the design declares fair yes
      When these bursts are offered:
        | src | dst | packets   |
        | 2   | 4   | <packets> |
        | 0   | 4   | 5         |
      Then the run <outcome> PROMISE-2

      Examples:
        | router | packets | outcome      |
        | cbr    | 300     | keeps        |
        | ipfbr  | 300     | breaks       |
        | ipfbr  | 200     | does not try |

  @PROMISE-3 @level-rules @decision
  Rule: With `usesAllBuffers`, every slot and VC fills behind a blocked output
    Let the n nodes next to a sink, in a straight line, each have more to send to it than the way can hold,
    while none of their flits is delivered. In time the network holds at least this many of their flits:
    `localDepth` for each source, and for each link of the line `depth` for each source behind it, up to
    `vcs`. Header flits count. With classes, a source counts only for the VCs of its class.

    The count is of stores less departures. A log with neither gives injections less deliveries, which a
    register outside the buffers may flatter. The sink is blocked by a stall or, where sinks cannot stall,
    by long packets from the side.

    Scenario Outline: One source fills two buffers of 4 slots
      Given a 2x1 mesh of cbr routers with depth 4
      And these sinks stall:
        | node | cycle | cycles  |
        | 1    | 0     | <stall> |
      And the design declares uses-all-buffers yes, local-depth <local>
      When these packets are offered:
        | src | dst | flits |
        | 0   | 1   | 50    |
      Then the run <outcome> PROMISE-3

      Examples:
        | local | stall | outcome      |
        | 4     | 100   | keeps        |
        | 5     | 100   | breaks       |
        | 5     | 20    | does not try |

    Scenario Outline: Two sources fill both VCs of the last link
      The line holds 2 flits at each source, 2 after the first link and 4 after the second.

      Given a 3x1 mesh of baseline routers with vcs 2, depth 2
      And these sinks stall:
        | node | cycle | cycles |
        | 2    | 0     | 120    |
      And the design declares uses-all-buffers yes, local-depth <local>
      When these packets are offered:
        | src | dst | flits |
        | 0   | 2   | 60    |
        | 1   | 2   | 60    |
      Then the run <outcome> PROMISE-3

      Examples:
        | local | outcome |
        | 2     | keeps   |
        | 3     | breaks  |

  @PROMISE-4 @level-rules @decision
  Rule: With `steadyOffers`, a flit on offer to a stalled sink stays on offer until it is taken
    An `offer` event (END-1) is followed in the next cycle, at the same sink, by an `offer` or a `deliver` of
    the same flit, unless a reset comes. This is what AXI asks of a sender.

    Scenario Outline: A sink stalls in cycles 5 and 6
      Given a 1x1 mesh of baseline routers
      And these sinks stall:
        | node | cycle | cycles |
        | 0    | 5     | 2      |
      And the design declares steady-offers yes
      When these packets are offered:
        | packet | src | dst |
        | A      | 0   | 0   |
        | B      | 0   | 0   |
      But the sinks log this instead:
        | cycle | event   | packet   |
        | 5     | offer   | A        |
        | 6     | offer   | <second> |
        | <at>  | deliver | A        |
        | 9     | deliver | B        |
      Then the run <outcome> PROMISE-4

      Examples:
        | second | at | outcome |
        | A      | 7  | keeps   |
        | B      | 7  | breaks  |
        | A      | 8  | breaks  |

  @PROMISE-5 @level-none @finding @dancerfly-4.4 @flexible-buffering-5.5.2
  Rule: The routers that share buffers between ports are not fair, and DancerFly is
    Given the vectors for each promise, the reference routers keep these:

    | router | `cyclesPerFlit` 1 | `fair` | `usesAllBuffers` | `steadyOffers` |
    | --- | --- | --- | --- | --- |
    | `cbr` | yes | yes | yes | yes |
    | `rrfbr`, `mffbr`, `mffbr-yz`, `ipfbr`, `fpfbr` | yes | no | yes | yes |
    | `baseline`, `dancerfly`, with two VCs | yes | yes | yes | yes |
    | `baseline` with one VC | no | yes | yes | yes |

    A flexible router serves its ports in a fixed order, so an earlier port can take every slot for ever
    (FLEX-8). DancerFly's priority starves nobody: it puts a packet behind earlier ones of its own flow
    only, and those are finitely many. With one VC, a VC router loses a cycle after each tail, in which the
    next head is allocated the VC (VC-4).

    Scenario Outline: Three inputs stream to one output
      Given a 3x3 mesh of <router> routers with depth 2
      And the design declares fair yes
      When these bursts are offered:
        | src | dst | packets |
        | 5   | 7   | 250     |
        | 3   | 7   | 250     |
        | 1   | 7   | 250     |
      Then the run <outcome> PROMISE-2

      Examples:
        | router    | outcome |
        | cbr       | keeps   |
        | dancerfly | keeps   |
        | ipfbr     | breaks  |

    Scenario Outline: One VC halves the rate of one-flit packets
      Given a 2x1 mesh of baseline routers with vcs <vcs>
      And the design declares cycles-per-flit <rate>
      When these bursts are offered:
        | src | dst | packets |
        | 0   | 1   | 40      |
      Then the run <outcome> PROMISE-1

      Examples:
        | vcs | rate | outcome |
        | 2   | 1    | keeps   |
        | 1   | 1    | breaks  |
        | 1   | 2    | keeps   |
