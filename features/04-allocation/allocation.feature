Feature: Switch allocation
  A router's switch can carry one flit from each input, and one flit to each output, in a cycle. An input
  that has a flit ready **bids** for the output that the flit needs. It may bid for several outputs at
  once, with a different packet for each, but makes at most one bid for any one output. The **switch
  allocator** decides which bids are **granted**. A bid lasts for one cycle; one that loses is made again.

  The baseline allocator is one iteration of iSLIP. The second of DancerFly's two mechanisms changes one
  step of it, so that where two packets of a flow meet, the earlier goes first. It is on in a `dancerfly`
  router whose `order-aware` option is `both` or `allocator`.

  ALLOC-1 to ALLOC-4 bind every allocator, and ALLOC-7 and ALLOC-10 every order-aware one. The rest fix
  the reference router's own choices.

  In the examples `E→N` is a bid of input E for output N, and `E→N a3` is one for packet 3 of flow a. Each
  row of a table is one cycle, and the pointers carry over from row to row.

  @ALLOC-1 @level-unit @dancerfly-4.4
  Rule: Only a bid is granted
    An input is granted an output only if it bids for that output in that cycle.

    Example: A bid is not remembered
      Given the allocator of a baseline router
      Then it answers:
        | bids     | grants? |
        | none     | none    |
        | E→N, W→N | E→N     |
        | none     | none    |
        | S→L      | S→L     |

    @slow
    Scenario Outline: Any bids
      Given the allocator of a <router> router
      When it is given 500 random cases of:
        | input | drawn from                                                            |
        | bids  | 0 to 14 of {E, W, N, S, U, D, L}→{E, W, N, S, U, D, L} {a, b}{0 to 9} |
      Then in every case, every grant answers a bid

      Examples:
        | router    |
        | baseline  |
        | dancerfly |

  @ALLOC-2 @level-unit @dancerfly-4.4
  Rule: An input is granted at most one output
    This holds even if its bids come from different VCs and nothing else wants those outputs.

    Example: Three free outputs
      Given the allocator of a baseline router
      Then it answers:
        | bids          | grants? |
        | L→E, L→N, L→U | L→E     |

    @slow
    Scenario Outline: Any bids
      Given the allocator of a <router> router
      When it is given 500 random cases of:
        | input | drawn from                                                            |
        | bids  | 0 to 14 of {E, W, N, S, U, D, L}→{E, W, N, S, U, D, L} {a, b}{0 to 9} |
      Then in every case, no input has two grants

      Examples:
        | router    |
        | baseline  |
        | dancerfly |

  @ALLOC-3 @level-unit @dancerfly-4.4
  Rule: An output is granted to at most one input
    This holds even if the bids are for different VCs of that output.

    Example: Three inputs
      Given the allocator of a baseline router
      Then it answers:
        | bids          | grants? |
        | W→L, S→L, D→L | W→L     |

    @slow
    Scenario Outline: Any bids
      Given the allocator of a <router> router
      When it is given 500 random cases of:
        | input | drawn from                                                            |
        | bids  | 0 to 14 of {E, W, N, S, U, D, L}→{E, W, N, S, U, D, L} {a, b}{0 to 9} |
      Then in every case, no output has two grants

      Examples:
        | router    |
        | baseline  |
        | dancerfly |

  @ALLOC-4 @level-unit @dancerfly-4.4 @decision
  Rule: Of each group of competing bids, at least one is granted
    Two bids compete if they share an input or an output. A group is a bid, the bids that compete with it,
    those that compete with them, and so on. In every cycle each group gets at least one grant. In
    particular a bid that competes with none is granted at once.

    The paper's three rules alone would allow an allocator that grants nothing. To ask for a maximal
    matching would rule out the paper's own baseline (ALLOC-11).

    Example: Three groups
      Given the allocator of a baseline router
      Then it answers:
        | bids                    | grants?       |
        | E→W, N→S, U→S, L→D, L→L | E→W, N→S, L→D |

    @slow
    Scenario Outline: Any bids
      Given the allocator of a <router> router
      When it is given 500 random cases of:
        | input | drawn from                                                            |
        | bids  | 0 to 14 of {E, W, N, S, U, D, L}→{E, W, N, S, U, D, L} {a, b}{0 to 9} |
      Then in every case, each group of competing bids has a grant

      Examples:
        | router    |
        | baseline  |
        | dancerfly |

  @ALLOC-5 @level-exact @dancerfly-5.1 @decision
  Rule: Outputs offer, then inputs accept, once in a cycle
    Each output has a round-robin pointer over the inputs, and each input has one over the outputs. All
    run in port order and start at E (MESH-3). A cycle has two steps:

    1. Each output that has bids **picks** one of its bidders by its pointer, and offers itself to that
       input. The outputs do this independently, so one input may get several offers.
    2. Each input that has offers **accepts** one of them by its own pointer. That bid is granted.

    There is no second round. An output whose offer is turned down stays idle in this cycle.

    Example: An output serves its bidders in turn
      Given the allocator of a baseline router
      Then it answers:
        | bids          | grants? |
        | E→N, S→N, L→N | E→N     |
        | E→N, S→N, L→N | S→N     |
        | E→N, S→N, L→N | L→N     |
        | E→N, S→N, L→N | E→N     |

    Example: An input accepts its offers in turn
      Given the allocator of a baseline router
      Then it answers:
        | bids          | grants? |
        | W→E, W→U, W→L | W→E     |
        | W→E, W→U, W→L | W→U     |
        | W→E, W→U, W→L | W→L     |
        | W→E, W→U, W→L | W→E     |

    Example: The pointers fall out of step, and then both outputs are busy
      Given the allocator of a baseline router
      Then it answers:
        | bids               | grants?  |
        | E→N, E→S, W→N, W→S | E→N      |
        | E→N, E→S, W→N, W→S | E→S, W→N |
        | E→N, E→S, W→N, W→S | E→N, W→S |

  @ALLOC-6 @level-exact @dancerfly-5.1 @decision
  Rule: Pointers move only for an accepted offer
    For each grant, the input's pointer moves past the output, and the output's pointer moves past its
    pick. They do so even if the bid had no rival. No other pointer moves, so an output that was turned
    down starts from the same place in the next cycle.

    Example: An output that was turned down makes the same offer again
      In the first cycle S offers itself to E, which takes N.

      Given the allocator of a baseline router
      Then it answers:
        | bids          | grants? |
        | E→N, E→S, W→S | E→N     |
        | E→S, W→S      | E→S     |
        | E→S, W→S      | W→S     |

    Example: A lone bid moves both pointers, and an idle cycle moves none
      Given the allocator of a baseline router
      Then it answers:
        | bids               | grants?  |
        | W→N, U→S           | W→N, U→S |
        | none               | none     |
        | W→N, N→N, U→S, U→U | N→N, U→U |

  @ALLOC-7 @level-unit @dancerfly-4.4 @dancerfly-fig-2 @dancerfly-fig-4
  Rule: An order-aware output prefers the earlier packet of a flow
    An output is never granted to a packet while a packet of the same flow with a lower sequence number
    bids for that output from an input that is left with no grant. This applies to every flit, not only to
    heads. Numbers of different flows are never compared.

    The reference changes step 1 of ALLOC-5 only. The output makes its round-robin pick as before. It then
    looks at all its bids that have the pick's flow, the pick included, and offers itself to the one with
    the lowest sequence number. Should several share that number, the pick has it if it is one of them,
    and otherwise the first in port order.

    Scenario Outline: The four bids of Fig. 4
      The paper's ports 0 to 3 are E, W, N and S here. Its text gives the bids, and says that N holds the
      earlier packet. The numbers are chosen here, as is a first cycle that turns the pointer of output W
      towards S.

      Given the allocator of a <router> router
      Then it answers:
        | bids                           | grants?            |
        | N→W a0                         | N→W                |
        | E→E b0, W→S c0, N→W a1, S→W a2 | E→E, W→S, <winner> |

      Examples:
        | router    | winner |
        | dancerfly | N→W    |
        | baseline  | S→W    |

    Scenario Outline: The pick is E
      Given the allocator of a dancerfly router
      Then it answers:
        | bids   | grants? |
        | <bids> | <grant> |

      Examples:
        | bids                   | grant | note                                |
        | E→L a1, W→L a0         | W→L   | the smallest case                   |
        | E→L a5, W→L a3, N→L a4 | W→L   | the lowest, not the last lower one  |
        | E→L a5, W→L a4, N→L a3 | N→L   | the lowest, not the first lower one |
        | E→L a5, W→L b1, N→L b0 | E→L   | only the pick's flow counts         |
        | E→L a2, W→L a2         | E→L   | equal numbers                       |
        | E→L a5, W→L a3, N→L a3 | W→L   | equal numbers below the pick's      |
        | N→L a3, W→L a3, E→L a5 | W→L   | the order of bidding means nothing  |

    Example: Of equal numbers the pick wins, though it is not the first in port order
      Given the allocator of a dancerfly router
      Then it answers:
        | bids           | grants? |
        | E→L a0         | E→L     |
        | E→L a2, W→L a2 | W→L     |

    @slow
    Example: Any bids
      Given the allocator of a dancerfly router
      When it is given 500 random cases of:
        | input | drawn from                                                            |
        | bids  | 0 to 14 of {E, W, N, S, U, D, L}→{E, W, N, S, U, D, L} {a, b}{0 to 9} |
      Then in every case, no packet wins an output over an earlier one of its flow whose input has no grant

  @ALLOC-8 @level-exact @dancerfly-4.4 @decision
  Rule: An order-aware output moves its pointer past the pick, not past the winner
    The earlier packet uses the turn of the input that was picked. If the offer is accepted, the output's
    pointer moves past that picked input, so the inputs between the two keep their turns. The pointer of
    the input that won moves past the output as usual; that of the picked input does not move for it.

    Example: Flow b keeps its turn
      Had the pointer moved past N, the second grant would have gone to E.

      Given the allocator of a dancerfly router
      Then it answers:
        | bids                   | grants? |
        | E→L a5, W→L b0, N→L a3 | N→L     |
        | E→L a5, W→L b0         | W→L     |
        | E→L a5, W→L b1         | E→L     |

  @ALLOC-9 @level-exact @dancerfly-4.4 @decision
  Rule: The VCs of one input are not put in order
    If several VCs of an input want the same output, the input's VC pointer alone chooses which of them
    bids (VC-6). The allocator never sees the others, even if one holds an earlier packet of the same flow.
    The paper orders only packets of different inputs, and does not say how an input chooses among its VCs.

    Example: Two packets of a flow take turns
      X slows the local output, so that P1 is still in local VC 0 when P0 is ready in VC 1. In cycle 14
      a flit of P1 goes ahead of the tail of P0.

      Given a 2x1 mesh of dancerfly routers with vcs 3
      When these packets are offered:
        | packet | cycle | src | dst | flits | seq |
        | X      | 0     | 1   | 0   | 6     | 0   |
        | P1     | 5     | 0   | 0   | 4     | 1   |
        | P0     | 5     | 0   | 0   | 2     | 0   |
      Then the depart events of packet P1 are exactly:
        | cycle | flit |
        | 8     | 0    |
        | 10    | 1    |
        | 14    | 2    |
        | 18    | 3    |
      And the depart events of packet P0 are exactly:
        | cycle | flit |
        | 12    | 0    |
        | 16    | 1    |

  @ALLOC-10 @level-unit @dancerfly-7.3
  Rule: Bids for different outputs are not put in order
    A packet is not held back because an earlier packet of its flow bids for another output: that would
    leave an output idle for nothing. Nor does the reference look at numbers when an input accepts an offer.

    Example: Both packets go
      Given the allocator of a dancerfly router
      Then it answers:
        | bids           | grants?  |
        | W→E a1, S→N a0 | W→E, S→N |

    Example: The later packet goes though the earlier one loses elsewhere
      Given the allocator of a dancerfly router
      Then it answers:
        | bids                   | grants?  |
        | E→N b0, W→E a1, S→N a0 | E→N, W→E |

    Example: An input accepts by its pointer
      Given the allocator of a dancerfly router
      Then it answers:
        | bids           | grants? |
        | W→E a1, W→N a0 | W→E     |

  @ALLOC-11 @level-none @dancerfly-4.4 @dancerfly-5.3 @erratum
  Rule: Neither allocator finds a maximum matching
    §4.4 says that the order-aware allocator grants as many bids as is possible, and that preferring the
    earlier packet does not change their number. Both are true of Fig. 4, where no input has two bids.

    They cannot be true in general, since §5.3 has sometimes one router making more matches and sometimes
    the other. The examples show how, with the one iteration of iSLIP that ALLOC-5 decides on: it can leave
    a bid waiting though its input and its output are both idle.

    Scenario Outline: Three bids, of which two could always be granted
      Given the allocator of a <router> router
      Then it answers:
        | bids   | grants?  |
        | <bids> | <grants> |

      Examples: Order gains a grant
        | router    | bids                   | grants   |
        | baseline  | E→N b0, E→S a1, W→S a0 | E→N      |
        | dancerfly | E→N b0, E→S a1, W→S a0 | E→N, W→S |

      Examples: Order loses a grant
        | router    | bids                   | grants   |
        | baseline  | E→S a1, W→S a0, W→N b0 | E→S, W→N |
        | dancerfly | E→S a1, W→S a0, W→N b0 | W→N      |
