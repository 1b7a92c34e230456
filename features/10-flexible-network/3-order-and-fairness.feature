Feature: Order and fairness
  Sharing buffers has two costs that the paper does not discuss: packets can overtake each other,
  and a port can be shut out.

  @FLEX-7 @level-none @finding @flexible-buffering-4.1.1
  Rule: Flexible buffers reorder a flow, although its path is fixed
    Packets of one flow can wait in different buffers of one router, and the output takes buffers in
    turn, not packets by age. Only `cbr` keeps a flow in order (NET-8).

    Example: The third packet of a flow arrives first
      LONG holds the local output until cycle 4. A, B and C wait in buffers N, S and E.

      Given a 2x1 mesh of mffbr routers
      When these packets are offered:
        | packet | src | dst | flits |
        | LONG   | 1   | 1   | 4     |
        | A      | 0   | 1   | 1     |
        | B      | 0   | 1   | 1     |
        | C      | 0   | 1   | 1     |
      Then the packets arrive in the order LONG, C, A, B
      When the same is offered to cbr routers
      Then the packets arrive in the order LONG, A, B, C

    @slow
    Scenario Outline: Every flexible policy reorders traffic along Z
      Given a 1x1x8 mesh of <router> routers
      When all-z traffic is offered with rate 0.8, packets-per-node 100
      Then the run reports:
        | statistic | value |
        | ood       | <ood> |

      Examples:
        | router   | ood     |
        | cbr      | 0       |
        | rrfbr    | above 0 |
        | mffbr    | above 0 |
        | mffbr-yz | above 0 |
        | ipfbr    | above 0 |
        | fpfbr    | above 0 |

  @FLEX-8 @level-none @finding @flexible-buffering-5.5.2
  Rule: Fixed priority among the ports puts no bound on one port's wait
    A port that is served earlier can take every slot that comes free, in a later port's own buffer
    too, for as long as it has packets. Finite traffic still drains.

    Scenario Outline: Port W waits for as long as port E keeps sending
      Both streams turn north at router 1, where three buffers may hold them. Those six slots are
      full after cycle 4. From then on one comes free in each cycle, and port E takes it. Packet 4, the last
      from node 0, is the one that waits.

      Given a 3x2 mesh of ipfbr routers with depth 2
      When these bursts are offered:
        | src | dst | packets   |
        | 0   | 4   | 5         |
        | 2   | 4   | <packets> |
      Then the block events are exactly:
        | router | port | packet | count      |
        | 1      | W    | 4      | <refusals> |
      And in the run, every packet is delivered

      Examples:
        | packets | refusals |
        | 10      | 6        |
        | 100     | 96       |

      @slow
      Examples: A long stream
        | packets | refusals |
        | 2000    | 1996     |

  @FLEX-9 @level-rules @decision @dancerfly-4.4
  Rule: As an option, an output prefers the earliest packet of a flow
    Neither paper tries DancerFly's order-aware choice on these routers. With `order-aware allocator`
    a head never wins an output while a head of the same flow with a lower sequence number bids for
    that output in the same cycle. Only bids are compared: a packet behind another in its buffer can
    still be overtaken, and the buffers stay first-in, first-out.

    At `exact`, the output first makes its round-robin **pick** as in FLEX-3. The winner is the bidder
    with the lowest sequence number among those of the pick's flow. Should numbers be equal, the pick
    wins if it is among the lowest, and otherwise the first of them in port order. The pointer moves
    to one past the pick, not the winner, so that other flows keep their turn (ALLOC-8).

    Example: The flow of FLEX-7 stays in order, and another flow keeps its turn
      A, B, C and X wait in buffers N, S, E and W. The first pick is E, so A wins and W is next.

      Given a 2x1 mesh of mffbr routers with order-aware allocator
      When these packets are offered:
        | packet | src | dst | flits | flow  |
        | LONG   | 1   | 1   | 4     | own   |
        | A      | 0   | 1   | 1     | first |
        | B      | 0   | 1   | 1     | first |
        | C      | 0   | 1   | 1     | first |
        | X      | 0   | 1   | 1     | other |
      Then the packets arrive in the order LONG, A, X, B, C
      When the same is offered to mffbr routers with order-aware none
      Then the packets arrive in the order LONG, C, X, A, B

  @FLEX-10 @level-none @finding @flexible-buffering-5.1 @flexible-buffering-fig-10
  Rule: The published deviations under All-Z cannot be those of the six published shares
    §5.1 puts 46% to 47.7% of the stored packets in buffers E, W, N and S together, and gives the
    standard deviation of the buffers' shares as 3.71 to 3.81 points. It does not define that
    deviation. Here it is the population standard deviation of the six shares, in percentage points.

    That is least when the four buffers share their part evenly and U and D share the rest evenly, and
    even then it is 6.7 or more. The sample standard deviation is larger still. The paper may mean another
    deviation, such as that of the four shares alone.

    Scenario Outline: The least deviation that each share permits
      Given the six shares with four <share>
      Then it answers:
        | weights     | deviation?        |
        | 1 1 1 1 1 1 | <least> to <most> |
        | 1 1 1 1 1 1 | above <published> |
      When it is given 100 random cases of:
        | input   | drawn from    |
        | weights | 6 of 1 to 100 |
      Then in every case, the deviation is at least <least>

      Examples:
        | router | share | least | most | published |
        | rrfbr  | 47.7  | 6.70  | 6.71 | 3.71      |
        | mffbr  | 46.2  | 7.23  | 7.24 | 3.81      |
        | ipfbr  | 46    | 7.30  | 7.31 | 3.79      |
