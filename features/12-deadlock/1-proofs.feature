Feature: Deadlock, and the proof of its absence
  A network **deadlocks** when some packets can never move again, because each waits for room that
  another holds. Simulation can show that a network deadlocks, but never that it does not. This
  chapter says what counts as a proof, proves the specified routers safe, and shows that each
  safety rule is needed, by taking it away and deadlocking the simulator.

  A **link** is named by the router that it leaves and the output port: `1E` leads east from router
  1. A packet is **on** a link from the time that it is given the link until its tail has crossed.
  The proofs assume that a sink always accepts in the end, and nothing else about timing or
  arbitration. They show that finite traffic drains; they do not bound a packet's wait (FLEX-8).

  A **stimulus** with a name is a fixed list of packets, all created in cycle 0. Each is also a
  vector (DEADLOCK-12).

  @DEADLOCK-1 @level-none @flexible-buffering-3 @decision
  Rule: A proof is an order of the links, in which each needs only earlier ones to come free
    The first link needs nothing but a sink, so it comes free. Then so does the second, and so on
    to the last: no packet waits for ever. The order must list every link once. A checker that
    shares nothing with the search for an order confirms it, link by link.

    Background:
      Given a 3x1 mesh of cbr routers

    Example: In a row, the links nearest the ends come first
      Given its deadlock prover
      Then it answers:
        | order       | flaw? |
        | 1E 0E 1W 2W | none  |

    Example: An eastbound packet may need the next link east
      Given its deadlock prover
      Then it answers:
        | order       | flaw?                                                                                  |
        | 0E 1E 1W 2W | a packet on link E of router 0 may wait for link E of router 1, which is not before it |

    Example: No link may be left out, repeated or made up
      Given its deadlock prover
      Then it answers:
        | order          | flaw?                              |
        | 1E 0E 1W       | link W of router 2 is not listed   |
        | 1E 0E 1W 2W 1E | link E of router 1 is listed twice |
        | 2E 1E 0E 1W 2W | mesh 3x1 has no link E of router 2 |

  @DEADLOCK-4 @level-none @flexible-buffering-3 @decision
  Rule: A deadlock is claimed only when the simulator reaches it; otherwise the verdict is undecided
    Where no order exists, some buffers could all wait for each other. That is not yet a deadlock,
    since the routers may have no way to get into that state. So traffic is sought that leaves the
    simulator stuck. If none is found, the network is called neither safe nor unsafe.

    Example: A deadlock found in a corner of a mesh is run again on the whole of it
      Given an 8x8 mesh of mffbr routers with depth 2
      And its deadlock prover with restrictions none
      Then it answers:
        | verdict?  | buffers in the ring? | changed routers? | proof? | specified routers? |
        | deadlocks | above 1              | deadlock         | no     | drain              |

    Example: A search that is too short proves nothing
      Given an 8x8 mesh of baseline routers with routing dyxy
      And its deadlock prover with escape-vc no
      Then it answers:
        | effort | verdict?  |
        | 0.001  | undecided |

  @DEADLOCK-11 @level-none @flexible-buffering-3 @finding
  Rule: What is proved safe never deadlocks the simulator
    The proof and the simulator are two accounts of the same routers. They are compared on random
    tables, policies, depths, packet lengths and admission rules, under traffic far past saturation.

    @slow
    Example: Random flexible networks
      Traffic that deadlocked nothing, or a prover that proved nothing, would make this no test.

      Given the changed network
      When it is given 150 random cases of:
        | input         | drawn from                                |
        | router        | cbr, rrfbr, mffbr, mffbr-yz, ipfbr, fpfbr |
        | mesh          | 2x2, 4x3, 2x2x2, 4x1x2, 4x2x2             |
        | cells added   | 0.1, 0.3, 0.7                             |
        | cells removed | 0, 0, 0.1                                 |
        | depth         | 1 to 4                                    |
        | packet-flits  | 1, 2, 3, 6                                |
        | admission     | whole-packet, whole-packet, one-slot      |
        | flits a node  | 100                                       |
        | seed          | 0 to 999999                               |
      Then in every case, it deadlocks only if it has no proof
      And in above 15 cases, it has a proof
      And in above 15 cases, it deadlocks
      And in every case, it has a proof just if the search leaves no link stuck

    @slow
    Example: Random VC networks
      Given the changed network
      When it is given 50 random cases of:
        | input        | drawn from                           |
        | router       | baseline, dancerfly                  |
        | mesh         | 4x4, 3x3x2, 6x1                      |
        | routing      | dyxy, footprint                      |
        | escape-vc    | yes, no                              |
        | depth        | 1 to 4                               |
        | packet-flits | 1, 2, 3, 6                           |
        | admission    | whole-packet, whole-packet, one-slot |
        | flits a node | 100                                  |
        | seed         | 0 to 999999                          |
      Then in every case, it deadlocks only if it has no proof
      And in above 4 cases, it has a proof
      And in above 4 cases, it deadlocks

  @DEADLOCK-12 @level-none @flexible-buffering-3 @decision
  Rule: The specified router drains every stimulus that deadlocks a faulty one
    An implementation that is offered these packets must deliver them all (NET-10). One with the
    same fault and other timing may drain them by luck; its log then shows the fault itself.

    Example: Every named stimulus
      Given the named stimuli
      Then it answers:
        | count? |
        | 16     |
      When it is given all 16 cases of:
        | input  | drawn from |
        | number | 0 to 15    |
      Then in every case, the faulty routers deadlock, and have no proof
      And in every case, the specified routers drain
