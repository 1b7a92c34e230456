Feature: Claims about flexible buffering
  The paper measures an 8x8x8 mesh. These examples use smaller ones, at loads that the conventional
  router cannot carry.

  @CLAIM-4 @level-none @flexible-buffering-5.2 @flexible-buffering-fig-11 @flexible-buffering-table-3
  Rule: Under heavy uniform traffic, flexible buffers carry more, with less delay and fewer blockings
    The minimum-first router does best. The lighter `mffbr-yz` keeps part of its gain.

    @slow
    Example: Each flexible router against the conventional one
      Given a 5x5x5 mesh of cbr routers with depth 4
      When uniform traffic is offered on 4 seeds with rate 0.6, packets-per-node 150
      Then with 95% confidence:
        | statistic       | of       | is     | against |
        | node throughput | mffbr    | higher | cbr     |
        | node throughput | ipfbr    | higher | cbr     |
        | node throughput | mffbr-yz | higher | cbr     |
        | latency         | mffbr    | lower  | cbr     |
        | latency         | ipfbr    | lower  | cbr     |
        | latency         | mffbr-yz | lower  | cbr     |
        | latency         | mffbr    | lower  | rrfbr   |
        | blockings       | rrfbr    | lower  | cbr     |
        | blockings       | mffbr    | lower  | cbr     |
        | blockings       | ipfbr    | lower  | cbr     |
        | blockings       | mffbr-yz | lower  | cbr     |

  @CLAIM-5 @level-none @flexible-buffering-5.2 @flexible-buffering-fig-12 @flexible-buffering-table-4
  Rule: Minimum-first puts packets at the front of a queue; the other policies put them at the back
    `rrfbr` and `ipfbr` fill one buffer before they try another, and admit packets that `cbr` would refuse.

    @slow
    Example: Places on entry, against the conventional router
      Given a 4x4x4 mesh of cbr routers with depth 4
      When uniform traffic is offered on 4 seeds with rate 0.9, packets-per-node 150
      Then with 95% confidence:
        | statistic    | of       | is     | against |
        | stored first | mffbr    | higher | cbr     |
        | stored first | mffbr-yz | higher | cbr     |
        | stored first | rrfbr    | lower  | cbr     |
        | stored first | ipfbr    | lower  | cbr     |
        | stored last  | mffbr    | lower  | cbr     |
        | stored last  | mffbr-yz | lower  | cbr     |
        | stored last  | rrfbr    | higher | cbr     |
        | stored last  | ipfbr    | higher | cbr     |

  @CLAIM-6 @level-none @flexible-buffering-5.1 @flexible-buffering-fig-8 @flexible-buffering-fig-9
  Rule: Flexibility gains most along Z and least along X
    Table 2 lets a packet that goes on along X into one buffer, along Y into three and along Z into five.

    @slow
    Example: Traffic in one dimension, with buffers of one slot
      Given a 5x5x5 mesh of cbr routers with depth 1, transfer-cycles 5
      When all-x traffic is offered on 3 seeds with rate 0.167, packets-per-node 60
      Then with 95% confidence:
        | statistic | of                       | is    | against                  |
        | latency   | mffbr                    | lower | cbr                      |
        | latency   | mffbr with traffic all-y | lower | mffbr                    |
        | latency   | mffbr with traffic all-z | lower | mffbr                    |
        | blockings | mffbr with traffic all-z | lower | mffbr with traffic all-y |

  @CLAIM-7 @level-none @flexible-buffering-5.1 @flexible-buffering-fig-10
  Rule: The proposed policies spread packets over more buffers than round-robin does
    Under `all-x`, `cbr` uses only its East and West buffers, and `rrfbr` leaves them only when one is full.

    @slow
    Example: The share of packets in the East and West buffers
      Given an 8x2x2 mesh of cbr routers with depth 1, transfer-cycles 5
      When all-x traffic is offered on 3 seeds with rate 0.167, packets-per-node 60
      Then with 95% confidence:
        | statistic        | of    | is    | against |
        | share of E and W | rrfbr | lower | cbr     |
        | share of E and W | mffbr | lower | rrfbr   |
        | share of E and W | ipfbr | lower | rrfbr   |

  @CLAIM-8 @level-none @finding @flexible-buffering-4.1.1 @dancerfly-4.4
  Rule: Order-aware output arbitration takes back part of the disorder that flexible buffers cause
    Neither paper tries the two together (FLEX-7, FLEX-9). This holds up to saturation, not in overload.

    @slow
    Example: Flows of 100 packets at a moderate load
      Given a 4x4x4 mesh of cbr routers with depth 4, transfer-cycles 5
      When uniform traffic is offered on 5 seeds with rate 0.06, flow-size 100, packets-per-node 200
      Then with 95% confidence:
        | statistic | of                               | is     | against |
        | mean peak | mffbr                            | higher | cbr     |
        | mean peak | mffbr with order-aware allocator | lower  | mffbr   |

  @CLAIM-9 @level-none @flexible-buffering-5.3 @flexible-buffering-fig-13
  Rule: Under the handshake, just past saturation, flexible buffers lower the delay of Transpose-I
    The gain is that of FLEX-15. In a mesh of side 5 the busiest link carries four flows, so it is full at a
    load of 0.05 under `cbr`.

    @slow
    Example: The author's timing and sources, at a load of 0.06
      Given a 5x5x2 mesh of cbr routers with depth 4, timing handshake
      When transpose1 traffic is offered on 3 seeds with min-gap 5, rate 0.06, packets-per-node 200
      Then with 95% confidence:
        | statistic | of    | is    | against |
        | latency   | mffbr | lower | cbr     |
        | latency   | ipfbr | lower | cbr     |
