Feature: What a head asks for
  Once the port is chosen, these rules say which of its VCs a head asks for, and when it turns to the
  escape VC. They keep adaptive routing free of deadlock. They do not keep a flow in order.

  @ROUTE-6 @level-unit @dancerfly-4.1 @decision
  Rule: The escape VC is taken only on the dimension-order port
    Under an adaptive routing, no head asks for VC 0 of any other port. The escape VCs then form a network
    with dimension-order routing, which cannot deadlock, and every waiting head can turn to it.

    Example: The chosen port is N, and its adaptive VC is owned
      Given a 4x4 mesh of baseline routers with routing dyxy, vcs 2, depth 4
      And its routing with node 5
      Then it answers:
        | dst | E credits | E owned | N credits | N owned | port? | vcs? |
        | 10  | 1 0       |         | 4 4       | no yes  | E     | 0    |
        | 10  | 1 0       | yes no  | 4 4       | no yes  | none  | none |

    @slow
    Scenario Outline: Any state of the VCs
      Given a 4x3x3 mesh of baseline routers with routing <routing>, vcs 3, depth 2
      And its routing
      When it is given 300 random cases of:
        | input     | drawn from        |
        | node, dst | 0 to 35           |
        | flits     | 1 to 3            |
        | credits   | 21 of 0 to 2      |
        | owned     | 21 of no, no, yes |
        | last dst  | 21 of -, 0 to 35  |
      Then in every case, a request for VC 0 is on the dimension-order port
      And in above 30 cases, it asks for VC 0

      Examples:
        | routing   |
        | dyxy      |
        | footprint |

  @ROUTE-7 @level-unit @dancerfly-4.1 @decision
  Rule: An adaptive VC must be unowned, and have room for the whole packet or be empty
    An adaptive VC is **usable** if it is unowned and its credits are at least the packet's flits, or at
    least `depth` if the packet is longer than that. If any candidates of its chosen port are usable, the
    head asks for one or more of those, and for no other VC. The reference asks for them all (ROUTE-13).

    A packet thus never waits behind another in an adaptive VC while its tail is still in the router
    before. There it could not reach an escape VC, and would hold up those that could.

    Example: Room
      Given a 4x4 mesh of baseline routers with routing dyxy, vcs 4, depth 4
      And its routing with node 5
      Then it answers:
        | dst | flits | E credits | E owned      | port? | vcs? | note                  |
        | 7   | 1     | 4 0 1 4   |              | E     | 2 3  |                       |
        | 7   | 1     | 4 4 4 4   | no yes no no | E     | 2 3  | VC 1 is owned         |
        | 7   | 3     | 4 2 3 4   |              | E     | 2 3  |                       |
        | 7   | 4     | 4 2 3 4   |              | E     | 3    |                       |
        | 7   | 9     | 4 2 3 4   |              | E     | 3    | longer than the depth |

  @ROUTE-8 @level-unit @dancerfly-4.1 @decision
  Rule: With no usable candidate, a head asks for the escape VC
    It asks for VC 0 of the dimension-order port, alone, if that VC is unowned and has at least one credit.
    Otherwise it asks for nothing in this cycle. It does not try the adaptive VCs of a second port.

    A packet that has taken an escape VC is routed like any other at the next router, and so may return to
    an adaptive VC.

    Example: Falling back
      Given a 4x4 mesh of baseline routers with routing dyxy, vcs 2, depth 4
      And its routing with node 5
      Then it answers:
        | dst | flits | E credits | E owned | N credits | N owned | port? | vcs? | note                       |
        | 7   | 1     | 4 4       | no yes  | 4 4       |         | E     | 0    |                            |
        | 7   | 3     | 1 2       |         | 4 4       |         | E     | 0    | one credit is enough       |
        | 7   | 1     | 0 0       |         | 4 4       |         | none  | none | no credit                  |
        | 7   | 1     | 4 4       | yes yes | 4 4       |         | none  | none | owned                      |
        | 10  | 1     | 1 1       |         | 4 4       | no yes  | E     | 0    | VC 1 of E is not asked for |

  @ROUTE-9 @level-exact @dancerfly-5.1 @decision
  Rule: A tie between ports goes to the earlier dimension
    Of the productive ports that ROUTE-3 or ROUTE-4 rates best, the reference takes X before Y, and Y
    before Z. Below the level `exact`, any of them may be taken.

    Scenario Outline: Ties
      Given a 3x3x3 mesh of baseline routers with routing <routing>, vcs 2, depth 4
      And its routing with node 13
      Then it answers:
        | dst | E credits | port? | vcs? |
        | 26  | 4 4       | E     | 1    |
        | 26  | 4 3       | N     | 1    |
        | 0   | 4 4       | W     | 1    |

      Examples:
        | routing   |
        | dyxy      |
        | footprint |

  @ROUTE-10 @level-unit @dancerfly-4.2 @decision
  Rule: Under xy, and at the destination, any unowned VC serves
    Under `xy` there is no escape VC, and under every routing the local output has none. There a head asks
    only for unowned VCs. It asks for at least one whenever an unowned VC of the port has a credit. It needs
    no room for the whole packet.

    Scenario Outline: At the destination
      Given a 4x4 mesh of baseline routers with routing <routing>, vcs 2, depth 4
      And its routing with node 5
      Then it answers:
        | dst | flits | L credits | L owned | port? | vcs? |
        | 5   | 3     | 1 4       | no yes  | L     | 0    |
        | 5   | 3     | 4 1       | yes no  | L     | 1    |
        | 5   | 3     | 4 4       | yes yes | none  | none |

      Examples:
        | routing   |
        | xy        |
        | dyxy      |
        | footprint |

  @ROUTE-11 @level-none @dancerfly-2 @dancerfly-4.1 @dancerfly-fig-1
  Rule: A flow can overtake itself, on two paths or in two VCs
    These are the two causes of disorder that §4.1 names. An order-aware router lessens the disorder but
    does not prevent it, since it never holds a packet back to wait for an earlier one.

    Scenario Outline: On two paths, as in Fig. 1
      The paper gives the mesh, the three VCs, the flow from node 1 to node 11, and that B passes node 7
      before A. The two paths and the traffic that delays A are chosen here. A has just spent a credit of
      port E, so B turns north. At router 7, A waits behind C, which shares the sink with D.

      Given a 4x4 mesh of <router> routers with routing dyxy, vcs 3
      When these packets are offered:
        | packet | cycle | src | dst | flits |
        | A      | 0     | 1   | 11  | 1     |
        | B      | 2     | 1   | 11  | 1     |
        | C      | 0     | 3   | 7   | 7     |
        | D      | 0     | 7   | 7   | 20    |
      Then these packets arrive:
        | packet | route      | arrival |
        | B      | 1 5 6 7 11 | 24      |
        | A      | 1 2 3 7 11 | 28      |
      And the run reports:
        | statistic | value |
        | ood       | 1     |

      Examples:
        | router    |
        | baseline  |
        | dancerfly |

    Example: In two VCs of one path
      At router 1, A waits behind C in VC 0, and B passes it in VC 1.

      Given a 3x1 mesh of baseline routers with routing xy, vcs 2
      When these packets are offered:
        | packet | cycle | src | dst | flits |
        | C      | 0     | 0   | 1   | 7     |
        | D      | 0     | 1   | 1   | 20    |
        | A      | 8     | 0   | 2   | 1     |
        | B      | 9     | 0   | 2   | 1     |
      Then these packets arrive:
        | packet | arrival |
        | B      | 23      |
        | A      | 28      |

  @ROUTE-12 @level-exact @dancerfly-4.2 @decision
  Rule: A waiting head is routed afresh in every cycle
    Until it is granted an output VC, a head keeps nothing of its earlier requests. Once it has been granted
    one, the port and the VC are fixed for the whole packet. BookSim2 routes only once for each hop; VC-20
    is that option.

    Example: A head asks for three different VCs in three cycles
      At router 1, A asks for VC 1 of E in cycle 6 and loses it to X. In cycle 7 it asks for the escape VC
      and loses that to Y. By cycle 8, X has spent a credit of E, so A asks for VC 1 of N.

      Given a 3x2 mesh of baseline routers with routing dyxy, vcs 2
      When these packets are offered:
        | packet | cycle | src | dst |
        | X      | 0     | 0   | 2   |
        | Y      | 1     | 0   | 2   |
        | A      | 4     | 1   | 5   |
      Then the depart events at router 1 are exactly:
        | cycle | packet | port | vc |
        | 7     | X      | E    | 1  |
        | 8     | Y      | E    | 0  |
        | 9     | A      | N    | 1  |

  @ROUTE-13 @level-exact @dancerfly-5.1 @decision
  Rule: A head asks for every VC that it may take
    Under `xy`, and at the destination, the reference asks for all the unowned VCs of the port, even those
    with no credit. A head may thus be granted a full VC, and then waits for a credit while it owns that VC.
    Elsewhere it asks for all the usable candidates (ROUTE-7). Below the level `exact`, a request for
    only some of these VCs is legal.

    Example: Credits are not looked at
      Given a 4x4 mesh of baseline routers with routing xy, vcs 3, depth 4
      And its routing with node 5
      Then it answers:
        | dst | E credits | E owned   | L credits | L owned   | port? | vcs?  |
        | 10  | 0 4 1     |           | 4 4 4     |           | E     | 0 1 2 |
        | 10  | 0 4 0     | no yes no | 4 4 4     |           | E     | 0 2   |
        | 5   | 4 4 4     |           | 4 0 4     | yes no no | L     | 1 2   |
