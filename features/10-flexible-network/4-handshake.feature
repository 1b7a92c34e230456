Feature: The timing of the author's simulator
  The paper's first author has published a simulator of the conventional router
  (`mossaied2/CPP-NoC-Simulator` on GitHub). Its links use a four-phase handshake, and each router visits
  its buffers once a cycle, in a fixed order. With `timing handshake` the network does the same. It is an
  option of the simulator and binds no implementation. T is then 5, and all that is not said here stays
  as FLEX-1 to FLEX-6 and FLEX-11 have it.

  That the paper's results come from this simulator is an inference. It has the paper's mesh, its 1,000
  packets a node and its rate of 0.133, and its results file has columns for the shares of Fig. 10 and the
  places of Fig. 12. The flexible routers are not in it, so for them this timing is an extension.

  @FLEX-12 @level-none @decision @flexible-buffering-5
  Rule: Under the handshake, buffers and ports are served in the order N, S, E, W, U, D, L
    This **service order** takes the place of round robin in FLEX-3: the first bidder in it wins. It also
    takes the place of port order in FLEX-4. No output is order-aware.

    Example: Four heads reach one sink together
      Given a 3x3 mesh of cbr routers with timing handshake
      When these packets are offered:
        | packet | src | dst |
        | EAST   | 5   | 4   |
        | WEST   | 3   | 4   |
        | NORTH  | 7   | 4   |
        | SOUTH  | 1   | 4   |
      Then the packets arrive in the order NORTH, SOUTH, EAST, WEST

    Example: Port S is served before port E, and so gets the first buffer of the search
      Given a 2x2 mesh of ipfbr routers with timing handshake, depth 1
      When these packets are offered:
        | packet | src | dst |
        | EAST   | 3   | 2   |
        | SOUTH  | 0   | 2   |
      Then the store events at router 2 are exactly:
        | cycle | packet | port | buffer |
        | 1     | SOUTH  | S    | N      |
        | 1     | EAST   | E    | S      |

  @FLEX-13 @level-none @decision @flexible-buffering-5
  Rule: Under the handshake, a slot comes free after 4 cycles, and so does the link for a later buffer
    A flit departs from buffer B in cycle t. In t + 4, before phase 3, its slot is free. If its output has no
    holder, the ready buffers that come **after** B in service order may bid for it in that cycle, and the
    winner is asked for at once. Every other buffer, B included, must wait until t + 5.

    The reason is that the simulator frees an output as it visits B, and then goes on to the later buffers
    in the same pass.

    Scenario Outline: The second packet follows in 4 cycles or in 5
      Given a 3x3 mesh of cbr routers with timing handshake
      When these packets are offered:
        | packet | cycle | src      | dst |
        | FIRST  | 0     | 5        | 4   |
        | SECOND | 1     | <source> | 4   |
      Then these packets arrive:
        | packet | arrival   |
        | FIRST  | 3         |
        | SECOND | <arrival> |

      Examples:
        | its buffer  | source | arrival |
        | W, after E  | 3      | 7       |
        | N, before E | 7      | 8       |
        | E itself    | 5      | 8       |

    Scenario Outline: Buffers of one slot pass a packet in 5 cycles, not 6
      Given a 2x1 mesh of cbr routers with depth 1, transfer-cycles 5, timing <timing>
      When these packets are offered:
        | packet | src | dst |
        | A      | 0   | 1   |
        | B      | 0   | 1   |
      Then these packets arrive:
        | packet | arrival   |
        | A      | 3         |
        | B      | <arrival> |

      Examples:
        | timing    | arrival |
        | handshake | 8       |
        | fixed     | 9       |

  @FLEX-14 @level-none @flexible-buffering-5 @finding
  Rule: Under the handshake, cbr equals the author's simulator in every cycle
    Three runs of it are kept in `data/cpp-noc-simulator/`. Offered the same packets, the model delivers
    every one in the same cycle.

    Scenario Outline: A recorded run
      Given a 4x4x4 mesh of cbr routers with timing handshake, depth <depth>
      When the packets of "cpp-noc-simulator/mesh4x4x4-depth<depth>.csv" are offered
      Then all 960 arrive in the cycles recorded there

      Examples:
        | depth |
        | 1     |
        | 2     |
        | 4     |

  @FLEX-15 @level-none @finding @flexible-buffering-5.3 @flexible-buffering-5.4
  Rule: Under the handshake, flexible buffers make a link itself faster
    `cbr` keeps all that comes over one link in one buffer, which passes a packet in 5 cycles. A flexible
    router spreads the same packets over several, and each that is later in service order takes 4. This gain
    comes from the order of service, and not from fewer blockings: with `timing fixed` there is none.

    Scenario Outline: Two streams share a link, and the last of 80 packets arrives in cycle 3 + 79 × 5 or sooner
      Given a 3x1 mesh of <router> routers with depth 4, transfer-cycles 5, timing <timing>
      When these bursts are offered:
        | src | dst | packets |
        | 0   | 2   | 40      |
        | 1   | 2   | 40      |
      Then the run reports:
        | statistic   | value  |
        | latency.max | <last> |

      Examples:
        | router | timing    | last      |
        | cbr    | fixed     | 398       |
        | mffbr  | fixed     | 398       |
        | cbr    | handshake | 398       |
        | mffbr  | handshake | below 380 |
