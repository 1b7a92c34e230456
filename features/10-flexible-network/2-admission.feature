Feature: Admission and injection
  A flit enters a router from a neighbour in phase 4 of a cycle, or from the source in phase 5.

  @FLEX-4 @level-exact @decision @flexible-buffering-5.5.2 @flexible-buffering-5.5.3 @flexible-buffering-5.5.5 @flexible-buffering-fig-17
  Rule: A router serves its ports in the order E, W, N, S, U, D
    At most one flit asks at each port in a cycle. Heads and other flits are served in the one order,
    and each answer takes effect before the next port is served.

    - For a **head**, the router works out the packet's next hop from here, by dimension order
      (ROUTE-2), and the selector gives it a buffer or refuses it (SELECT-1 to SELECT-13). The next
      hop stays with the packet, for FLEX-3.
    - **Any other flit** goes to the buffer that its head was given. It is admitted if that buffer
      has a free slot. Otherwise it stays where it is, with no event.

    An admitted flit departs from the sender (`depart`, with the sender's output as `port` and `vc`
    0), which begins a transfer (FLEX-2). It takes a slot at the back of its new buffer (`store`,
    with the port it came by). A head or body flit leaves that buffer closed, and a tail leaves it
    open (SELECT-12). A flit that is not admitted is asked for again in the next cycle, and a head is
    then judged afresh.

    Example: Six heads arrive at once
      Given a 3x3x3 mesh of ipfbr routers with depth 1
      When these packets are offered:
        | src | dst |
        | 4   | 13  |
        | 10  | 13  |
        | 12  | 13  |
        | 14  | 13  |
        | 16  | 13  |
        | 22  | 13  |
      Then the store events at router 13 are exactly:
        | cycle | port | buffer |
        | 1     | E    | U      |
        | 1     | W    | D      |
        | 1     | N    | N      |
        | 1     | S    | S      |
        | 1     | U    | E      |
        | 1     | D    | W      |

    Scenario Outline: A tail follows its head, into a borrowed buffer only if both fit
      Given a 2x1 mesh of ipfbr routers with depth <depth>
      When these packets are offered:
        | packet | src | dst | flits |
        | A      | 0   | 1   | 2     |
      Then the store events at router 1 are exactly:
        | cycle  | flit | buffer   |
        | 1      | 0    | <buffer> |
        | <tail> | 1    | <buffer> |

      Examples:
        | depth | buffer | tail |
        | 2     | N      | 2    |
        | 1     | W      | 3    |

    Example: A tail waits for the slot of its head
      LONG holds the local output of router 1 until cycle 5. The head of A leaves in cycle 6.

      Given a 2x1 mesh of cbr routers with depth 1
      When these packets are offered:
        | packet | src | dst | flits |
        | LONG   | 1   | 1   | 3     |
        | A      | 0   | 1   | 2     |
      Then the store events of packet A are exactly:
        | cycle | router | flit |
        | 0     | 0      | 0    |
        | 1     | 1      | 0    |
        | 2     | 0      | 1    |
        | 7     | 1      | 1    |

    Scenario Outline: A tail opens its buffer for the ports served after it, and not for those before
      The tail of A enters buffer N in cycle 2, the cycle in which B asks.

      Given a 3x1 mesh of ipfbr routers
      When these packets are offered:
        | packet | cycle | src      | dst | flits |
        | A      | 0     | <A from> | 1   | 2     |
        | B      | 1     | <B from> | 1   | 1     |
      Then the store events at router 1 are exactly:
        | cycle | packet | port     | buffer |
        | 1     | A      | <A port> | N      |
        | 2     | A      | <A port> | N      |
        | 2     | B      | <B port> | <B in> |

      Examples:
        | A from | A port | B from | B port | B in |
        | 2      | E      | 0      | W      | N    |
        | 0      | W      | 2      | E      | S    |

  @FLEX-5 @level-exact @decision @flexible-buffering-5.1
  Rule: A refused head counts one blocking in each cycle of refusal
    The router that refuses logs `block`, with the port at which the head asked. Nothing else is a
    blocking: not a body or tail flit that finds no slot, not a head that loses its bid or waits for
    a busy link, and not a source that finds the local buffer full.

    Scenario Outline: A head that finds no slot is counted, and a tail is not
      LONG holds the local output of router 1 until cycle 5, so buffer W is full from cycle 1 to 6.
      The second flit from node 0 asks in vain in cycles 3 to 6. In the first row it is the head of B.

      Given a 2x1 mesh of cbr routers with depth 1
      When these packets are offered:
        | packet | cycle | src | dst | flits   |
        | LONG   | 0     | 1   | 1   | 3       |
        | A      | 0     | 0   | 1   | <flits> |
        | B      | <B>   | 0   | 1   | 1       |
      Then the run reports:
        | statistic | value       |
        | blockings | <blockings> |

      Examples:
        | flits | B  | blockings |
        | 1     | 0  | 4         |
        | 2     | 20 | 0         |

    Example: Each refusal is logged where it happens
      Given a 2x1 mesh of cbr routers with depth 1
      When these packets are offered:
        | packet | src | dst | flits |
        | LONG   | 1   | 1   | 2     |
        | A      | 0   | 1   | 1     |
        | B      | 0   | 1   | 1     |
      Then the block events are exactly:
        | cycle | router | packet | port |
        | 3     | 1      | B      | W    |
        | 4     | 1      | B      | W    |

  @FLEX-6 @level-rules @decision @flexible-buffering-5.5.5
  Rule: Every router has every buffer, and the local buffer is not shared
    A router at the edge of the mesh has the buffers of the ports that it lacks, and uses them like
    any other. Every router of a 3D mesh has six shared buffers, and every router of a 2D mesh four,
    even in a mesh one router wide.

    Buffer L has the same depth. Every flit from the node's own source is stored there, one bound for
    the node itself included, and no flit from a neighbour ever is.

    Scenario Outline: A packet is stored in the buffer of a port that has no link
      Given a <mesh> mesh of mffbr routers
      When these packets are offered:
        | src | dst |
        | 0   | 1   |
      Then the store events are exactly:
        | router | port   | buffer   |
        | 0      | L      | L        |
        | 1      | <port> | <buffer> |

      Examples:
        | mesh  | port | buffer |
        | 2x1   | W    | N      |
        | 2x1x1 | W    | N      |
        | 1x1x2 | D    | U      |

    @slow
    Example: Under load, the local buffer and the local port go together
      Given a 3x2x2 mesh of mffbr routers with depth 1
      When uniform traffic is offered with rate 1, packets-per-node 20, include-self yes
      Then in the run, a flit is stored in buffer L exactly when it comes from its source

  @FLEX-11 @level-exact @decision
  Rule: A source injects one flit in T cycles, while the local buffer has a free slot
    A packet joins its source's queue at the start of the cycle in which it is created; packets of
    one cycle join in the order listed. The source sends one packet after another, each from head to
    tail. In phase 5 it injects its next flit if its link is free and buffer L has a free slot. One
    slot is enough for a head, however long its packet.

    The flit is in buffer L at once: `inject`, and `store` with port and buffer L, have the same
    cycle. A packet can so be injected in the cycle of its creation. After an injection in cycle t
    the source's link is busy until phase 1 of t + T, and that transfer ends with no event.

    Scenario Outline: The link sets the pace, or at depth 1 the slot does
      Given a 2x1 mesh of cbr routers with depth <depth>, transfer-cycles <T>
      When these packets are offered:
        | packet | cycle | src | dst | flits |
        | A      | 2     | 0   | 1   | 2     |
        | B      | 2     | 0   | 0   | 1     |
      Then the inject events are exactly:
        | packet | flit | cycle    |
        | A      | 0    | 2        |
        | A      | 1    | <second> |
        | B      | 0    | <third>  |

      Examples:
        | depth | T | second | third |
        | 2     | 1 | 3      | 4     |
        | 2     | 3 | 5      | 8     |
        | 1     | 1 | 4      | 6     |
        | 1     | 3 | 6      | 10    |
