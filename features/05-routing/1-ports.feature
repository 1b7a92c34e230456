Feature: Routing
  Routing chooses the output by which a packet leaves a router. There are three routings. `xy` takes
  one fixed path, and is the only routing of the flexible-buffer routers. `dyxy` and `footprint` are
  **adaptive**: they steer round busy links, and so let the packets of a flow overtake each other.

  In a virtual-channel router a head needs a VC in the next router as well as a port. For each VC beyond
  each of its outputs, an **output VC**, the router knows three things:

  - whether a packet **owns** it (VC-4); at first none does;
  - its **credits**, the slots known to be free in it (VC-2); at first `depth`, and then it is **empty**;
  - the destination of the packet that it was **last granted** to (VC-5); at first there is none.

  From these, its own node, and the packet's destination and length, routing makes a **request**: one port
  and a set of that port's VCs. With an empty set the head asks for nothing and waits. Making a request
  changes no state. The VC allocator then grants at most one VC of the set.

  An adaptive routing needs two VCs or more. VC 0 of each port is the **escape VC**, and the others are
  **adaptive VCs**. Away from the destination it works in four steps:

  1. Choose one productive port (ROUTE-3 or ROUTE-4, with ROUTE-9 for ties).
  2. Take that port's candidates: all its adaptive VCs under `dyxy`, and ROUTE-5 under `footprint`.
  3. Ask for all the candidates that are usable (ROUTE-7), if there are any.
  4. If there are none, ask for the escape VC of the dimension-order port, or for nothing (ROUTE-8).

  **`dyxy` and `footprint` are reconstructions.** The DancerFly paper names these two routings without
  describing them, and their own papers were not consulted. The rules here are what the two names mean in
  this specification. They may differ from what their authors built.

  In the examples a column such as `E credits` gives one fact of each output VC of that port, from VC 0.
  A `last dst` of `-` means that the VC was never granted. What a row leaves out is as it was at first,
  and a packet has one flit. In a 4x4 mesh, node 10 lies north-east of router 5, and node 7 due east.

  @ROUTE-1 @level-unit @dancerfly-1
  Rule: Every route is minimal
    A **productive** port is one whose link leads one step closer to the destination. There is one for each
    dimension in which the router's coordinate differs from the destination's. A packet leaves by a
    productive port, however busy those are. At its destination, and only there, it leaves by L.

    Example: No detour round a full port
      Given a 4x4 mesh of baseline routers with routing dyxy, vcs 2, depth 4
      And its routing with node 5
      Then it answers:
        | dst | E credits | E owned | port? | vcs? |
        | 7   | 0 0       | yes yes | none  | none |
        | 5   | 4 4       |         | L     | 0 1  |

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
      Then in every case, a request leads closer to the destination, or is for L there
      And in above 100 cases, it asks for some VC

      Examples:
        | routing   |
        | xy        |
        | dyxy      |
        | footprint |

  @ROUTE-2 @level-unit @dancerfly-2 @flexible-buffering-3
  Rule: Dimension order is X, then Y, then Z
    The **dimension-order port** is E or W if the destination has another x. Failing that it is N or S if
    the destination has another y; failing that U or D; and at the destination L. Under `xy` a packet
    always leaves by this port, in 2D and in 3D.

    Example: From the centre of a cube
      Given a 3x3x3 mesh of baseline routers with routing xy, vcs 1
      And its routing with node 13
      Then it answers:
        | dst | port? | vcs? |
        | 26  | E     | 0    |
        | 2   | E     | 0    |
        | 24  | W     | 0    |
        | 7   | N     | 0    |
        | 19  | S     | 0    |
        | 22  | U     | 0    |
        | 4   | D     | 0    |
        | 13  | L     | 0    |

    Scenario Outline: From corner to corner
      Given a 3x3x2 mesh of <router> routers
      When these packets are offered:
        | packet | src | dst |
        | A      | 0   | 17  |
        | B      | 17  | 0   |
      Then these packets arrive:
        | packet | route           |
        | A      | 0 1 2 5 8 17    |
        | B      | 17 16 15 12 9 0 |

      Examples:
        | router   |
        | baseline |
        | cbr      |

  @ROUTE-3 @level-unit @dancerfly-5.1 @decision
  Rule: DyXY chooses the productive port with the most credits
    A port's credits are summed over all its VCs: the escape VC and the owned ones too. The choice does not
    look at whether any of them is usable. This rule is a reconstruction.

    Example: Two productive ports
      Given a 4x4 mesh of baseline routers with routing dyxy, vcs 3, depth 4
      And its routing with node 5
      Then it answers:
        | dst | E credits | N credits | N owned   | port? | vcs? | note                     |
        | 10  | 4 4 3     | 4 4 4     |           | N     | 1 2  | one credit decides       |
        | 10  | 4 4 4     | 4 3 4     |           | E     | 1 2  |                          |
        | 10  | 1 4 1     | 3 2 2     |           | N     | 1 2  | the sum, not the best VC |
        | 10  | 0 4 4     | 4 3 3     |           | N     | 1 2  | the escape VC counts     |
        | 10  | 2 2 2     | 2 4 1     | no yes no | N     | 2    | an owned VC counts       |

    Example: The other ports do not count
      Given a 4x4 mesh of baseline routers with routing dyxy, vcs 2, depth 4
      And its routing with node 5
      Then it answers:
        | dst | E credits | W credits | N credits | S credits | port? | vcs? |
        | 10  | 4 3       | 4 4       | 4 4       | 0 0       | N     | 1    |

    Example: Three productive ports
      Given a 3x3x3 mesh of baseline routers with routing dyxy, vcs 2, depth 4
      And its routing with node 13
      Then it answers:
        | dst | W credits | S credits | D credits | port? | vcs? |
        | 0   | 1 1       | 2 2       | 3 3       | D     | 1    |
        | 0   | 1 1       | 3 3       | 2 2       | S     | 1    |
        | 0   | 3 3       | 1 1       | 2 2       | W     | 1    |

  @ROUTE-4 @level-unit @dancerfly-5.1 @decision
  Rule: Footprint chooses the port with the most idle VCs, then the most footprints
    Only adaptive VCs count. One is **idle** if it is unowned and has all `depth` credits. One is a
    **footprint** if it is not idle and was last granted to a packet for the same destination as this head;
    it may be owned. A VC that has never been granted is no footprint.

    Of the productive ports, take the one with the most idle VCs. Among ports with equally many, take the
    one with the most footprints. This rule is a reconstruction.

    Example: Two productive ports
      Given a 4x4 mesh of baseline routers with routing footprint, vcs 3, depth 4
      And its routing with node 5
      Then it answers:
        | dst | E credits | E owned   | E last dst | N credits | N owned   | N last dst | port? | vcs? | note                             |
        | 10  | 4 4 3     |           |            | 4 4 4     |           |            | N     | 1 2  | more idle VCs                    |
        | 10  | 4 4 4     | no no yes |            | 4 4 4     |           |            | N     | 1 2  | an owned VC is not idle          |
        | 10  | 4 2 2     |           | - 10 10    | 4 4 1     |           |            | N     | 1 2  | one idle VC beats two footprints |
        | 10  | 4 3 3     |           | - - 6      | 4 1 1     |           | - 10 -     | N     | 1    | more footprints                  |
        | 10  | 4 4 2     |           |            | 4 4 2     | no no yes | - - 10     | N     | 1    | a footprint may be owned         |
        | 10  | 4 4 2     |           | - 10 -     | 4 4 2     |           | - - 10     | N     | 1 2  | an idle VC is no footprint       |
        | 10  | 4 4 2     |           |            | 0 4 2     |           | - - 10     | N     | 1 2  | the escape VC is never idle      |
        | 10  | 2 2 2     |           | 10 - -     | 4 2 2     |           | - 10 -     | N     | 1    | nor a footprint                  |

    Example: A footprint on another port does not count
      Given a 4x4 mesh of baseline routers with routing footprint, vcs 2, depth 4
      And its routing with node 5
      Then it answers:
        | dst | E credits | W credits | W last dst | N credits | N last dst | port? | vcs? |
        | 10  | 4 2       | 2 2       | 10 10      | 4 2       | - 10       | N     | 1    |

    Example: A VC that was never granted is no footprint, whatever the destination
      Given a 4x4 mesh of baseline routers with routing footprint, vcs 2, depth 4
      And its routing with node 6
      Then it answers:
        | dst | W credits | S credits | S last dst | port? | vcs? |
        | 0   | 4 2       | 4 2       | - 0        | S     | 1    |
        | 1   | 4 2       | 4 2       | - 1        | S     | 1    |

  @ROUTE-5 @level-unit @dancerfly-5.1 @decision
  Rule: On a busy port, Footprint keeps to idle VCs, or else to its footprints
    The candidates of the chosen port are given by the first line that applies:

    1. If at least half of its adaptive VCs are idle (2 × idle ≥ `vcs` − 1): all its adaptive VCs.
    2. If any is idle: the idle ones.
    3. If any is a footprint: the footprints.
    4. Otherwise: all its adaptive VCs.

    ROUTE-7 filters the candidates afterwards. If it leaves none, the head turns to the escape VC, and not
    to a later line of this list. This rule is a reconstruction.

    Example: Four adaptive VCs
      Given a 4x4 mesh of baseline routers with routing footprint, vcs 5, depth 4
      And its routing with node 5
      Then it answers:
        | dst | E credits | E owned         | E last dst | port? | vcs?    | note                       |
        | 7   | 4 4 4 2 2 |                 |            | E     | 1 2 3 4 | just half are idle         |
        | 7   | 4 4 2 2 2 |                 | - - 7 - -  | E     | 1       | one is idle                |
        | 7   | 4 2 2 2 3 |                 | - - 7 6 7  | E     | 2 4     | two footprints             |
        | 7   | 2 2 2 2 3 |                 | 7 - 6 - -  | E     | 1 2 3 4 | neither                    |
        | 7   | 4 2 2 2 2 | no no yes no no | - - 7 - -  | E     | 0       | the one footprint is owned |

    Example: Three adaptive VCs
      Given a 4x4 mesh of baseline routers with routing footprint, vcs 4, depth 4
      And its routing with node 5
      Then it answers:
        | dst | E credits | port? | vcs?  |
        | 7   | 4 4 4 2   | E     | 1 2 3 |
        | 7   | 4 4 2 2   | E     | 1     |
