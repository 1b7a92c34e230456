Feature: Paced sources
  The flexible-buffering paper's first author's simulator does not inject by chance in each cycle. After
  each packet a source waits. Near saturation that gives much shorter queues than TRAFFIC-1 does.

  @TRAFFIC-20 @level-none @decision @flexible-buffering-5
  Rule: With min-gap, the gaps between a node's packets are drawn evenly
    Each node creates its first packet in cycle 0. With `min-gap` G and a mean gap of M = `packet-flits` ÷
    `rate`, each gap is a whole number of cycles drawn evenly from G to 2M − G. If that end is no whole number,
    it is rounded up or down by chance, so that the mean stays M. A rate with M below G is refused.

    Under a task graph the rate of a node is that of all its edges together, and each packet goes along one of
    them, drawn in proportion to bandwidth. A node whose edges ask for more sends every G cycles.

    That simulator has G = 5 and M = k + 5.5, for a whole k. It reports the rate as 1 ÷ (k + 0.5).

    Scenario Outline: The gaps that occur
      Given a 2x2 mesh of cbr routers
      When uniform traffic is offered with min-gap 5, rate <rate>, packets-per-node 500
      Then the run reports:
        | statistic       | value  |
        | traffic.gaps    | <gaps> |
        | traffic.meanGap | <mean> |

      Examples:
        | rate  | gaps            | mean        |
        | 0.2   | 5               | 5           |
        | 0.16  | 5 6 7 8         | 6.25 ± 0.07 |
        | 0.125 | 5 6 7 8 9 10 11 | 8 ± 0.15    |
