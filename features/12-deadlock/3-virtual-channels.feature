Feature: Deadlock with virtual channels
  Adaptive routing allows every turn, so the adaptive VCs can wait for each other in a ring. What
  keeps such a network alive is VC 0, the escape VC: it is routed in dimension order (ROUTE-6), and a
  waiting head can always fall back on it (ROUTE-8). For these routers a proof orders the escape
  VCs, one for each link. Under xy routing every VC is an escape VC.

  @DEADLOCK-9 @level-none @dancerfly-4.1 @decision
  Rule: Dimension order is safe, and so is adaptive routing over an escape VC
    A packet in an escape VC next needs an escape VC straight on or in a later dimension. A head
    takes an adaptive VC only if its whole packet fits, or if the VC is empty (ROUTE-7). In the first
    case it lets go of everything behind it. In the second it stays at the front, where it can ask for
    an escape VC; but its tail may still hold an escape VC several routers back. So if packets can be
    longer than a VC, a link must come after every link that such a head could reach and ask for.

    Scenario Outline: <routing> on <mesh>
      Given a <mesh> mesh of dancerfly routers with routing <routing>
      And its deadlock prover
      Then it answers:
        | verdict? | for any length? |
        | safe     | yes             |

      Examples:
        | routing   | mesh  |
        | xy        | 8x8   |
        | dyxy      | 8x8   |
        | footprint | 8x8   |
        | dyxy      | 4x4x4 |

    Example: A long packet on link 0E may go north by an adaptive VC, and then need link 4E
      Given a 3x2 mesh of baseline routers with routing dyxy, depth 4
      And its deadlock prover
      Then it answers:
        | packet-flits | order                                     | flaw?                                                                                  |
        | 4            | 0N 1N 2N 3S 4S 5S 1E 0E 4E 3E 1W 4W 2W 5W | none                                                                                   |
        | 5            | 0N 1N 2N 3S 4S 5S 1E 0E 4E 3E 1W 4W 2W 5W | a packet on link E of router 0 may wait for link E of router 4, which is not before it |

    Example: If an adaptive VC is taken on one credit, the proof covers only packets of one flit
      Given a 4x4 mesh of baseline routers with routing dyxy
      And its deadlock prover with admission one-slot
      Then it answers:
        | verdict? | for any length? |
        | safe     | no              |

  @DEADLOCK-10 @level-none @dancerfly-4.1 @finding
  Rule: Without an escape VC, DyXY deadlocks
    If VC 0 is adaptive like the others, packets that each have one way left to go can fill every VC
    round a rectangle of routers.

    Example: Three VCs do not save it
      Given a 4x4 mesh of baseline routers with routing dyxy, vcs 3, depth 4
      And its deadlock prover with escape-vc no
      Then it answers:
        | stimulus     | changed routers? | proof? | specified routers? |
        | no-escape-vc | deadlock         | no     | drain              |

    Example: A single row has no turn, and needs no escape
      Given an 8x1 mesh of baseline routers with routing dyxy
      And its deadlock prover with escape-vc no
      Then it answers:
        | verdict? | for any length? |
        | safe     | yes             |
