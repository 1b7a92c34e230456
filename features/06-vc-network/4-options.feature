Feature: BookSim2's options
  A study seldom runs BookSim2 as the rules above have it. These options follow the settings that are
  changed most often. They are for `simulate` and `sweep`: no vector has them, so they bind no
  implementation. Each rule ends with runs of BookSim2, whose settings are in `data/booksim/options/`.

  @VC-13 @level-none @dancerfly-5.1 @decision
  Rule: Each option is off by default, and they may be combined
    The options are `input-speedup`, `routing-delay`, `credit-delay`, `wait-for-tail-credit`,
    `internal-speedup`, `output-buffer` and `route-once`. They apply to `baseline` and `dancerfly`.
    A rule of this chapter that no option changes holds as it stands.

    Scenario Outline: Recorded runs with several
      Given a <mesh> mesh of baseline routers with <options>
      When the packets of "booksim/options/<run>.csv" are offered
      Then all <packets> arrive in the cycles recorded there

      Examples:
        | run    | packets | mesh  | options                                                                                                                           |
        | all    | 112     | 2x2x2 | vcs 4, depth 4, input-speedup 2, routing-delay 2, credit-delay 1, wait-for-tail-credit yes, internal-speedup 1.5, output-buffer 2 |
        | mesh88 | 123     | 8x8   | vcs 8, depth 8, input-speedup 2, credit-delay 2, wait-for-tail-credit yes                                                         |

  @VC-14 @level-none @dancerfly-4.2 @dancerfly-4.4 @decision
  Rule: With input speed-up, each input port has several lanes into the switch
    §4.2 says that dividing a buffer among VCs enables input speed-up, and gives no amount. The allocator
    of §4.4 has one input for each port, and so has the default network.

    With `input-speedup` n, VC v of a port uses **lane** v mod n. Each lane is an input of the switch
    allocator, with pointers of its own, so n flits may leave a port in one cycle, for different outputs.
    An output's pointer takes the lanes in order of port, and within a port by number. When VC v wins,
    its lane's VC pointer (VC-6) moves to (v + n) mod `vcs`. The order-aware allocator compares the bids
    of all lanes, so also two of one port.

    Scenario Outline: Two VCs of one port, for two outputs
      With one slot, the tail of A waits for a credit until cycle 9, when B first bids. Both are at port L,
      whose accept pointer has just passed E.

      Given a 2x1 mesh of baseline routers with vcs 2, depth 1, input-speedup <n>
      When these packets are offered:
        | packet | src | dst | flits |
        | A      | 0   | 1   | 2     |
        | B      | 0   | 0   | 1     |
      Then the depart events at router 0 are exactly:
        | cycle  | packet | port |
        | 3      | A      | E    |
        | 9      | B      | L    |
        | <tail> | A      | E    |

      Examples:
        | n | tail |
        | 1 | 10   |
        | 2 | 9    |

    Scenario Outline: The order-aware allocator chooses between two lanes
      The tail of P0 and the head of P1 bid for E in cycle 9. It is the turn of P1's lane.

      Given a 2x1 mesh of <router> routers with vcs 2, depth 1, input-speedup 2
      When these packets are offered:
        | packet | src | dst | flits | seq |
        | P0     | 0   | 1   | 2     | 0   |
        | P1     | 0   | 1   | 1     | 1   |
      Then the depart events at router 0 are exactly:
        | cycle | packet   |
        | 3     | P0       |
        | 9     | <first>  |
        | 10    | <second> |

      Examples:
        | router    | first | second |
        | baseline  | P1    | P0     |
        | dancerfly | P0    | P1     |

    Scenario Outline: Recorded runs
      Given a 3x3 mesh of baseline routers with vcs <vcs>, depth <depth>, input-speedup 2
      When the packets of "booksim/options/<run>.csv" are offered
      Then all <packets> arrive in the cycles recorded there

      Examples:
        | run                  | packets | vcs | depth |
        | input-speedup        | 132     | 4   | 4     |
        | input-speedup-uneven | 123     | 5   | 2     |

  @VC-15 @level-none @dancerfly-4.2 @decision
  Rule: A routing delay holds each head before it asks for a VC
    With `routing-delay` d above 0, a head that comes to the front of its VC first goes through its router's
    routing unit. An idle unit takes all the heads that wait for it, in the step (VC-18) in which they would
    otherwise make their first request. If that is in cycle t, it is done in the first step from then on that
    lies in cycle t + d − 1. Those heads ask for a VC from the next step, in which the unit is idle again.

    The unit is thus not pipelined: with d above 1, a head may wait for the heads before it. It counts no
    blocking meanwhile. A delay of 1 gives the four stages of §4.2 (VC-8), and is BookSim2's default.

    Scenario Outline: Two heads, a cycle apart
      A is stored in cycle 2 and B in cycle 3. With a delay of 3 the unit takes B only in cycle 5.

      Given a 1x1 mesh of baseline routers with routing-delay <delay>
      When these packets are offered:
        | packet | src | dst |
        | A      | 0   | 0   |
        | B      | 0   | 0   |
      Then these packets arrive:
        | packet | arrival |
        | A      | <A>     |
        | B      | <B>     |

      Examples:
        | delay | A | B  |
        | 0     | 6 | 7  |
        | 1     | 7 | 8  |
        | 3     | 9 | 12 |

    Scenario Outline: Recorded runs
      Given a 3x3 mesh of baseline routers with vcs 2, depth 4, routing-delay <delay>
      When the packets of "booksim/options/<run>.csv" are offered
      Then all <packets> arrive in the cycles recorded there

      Examples:
        | run             | packets | delay |
        | routing-delay-1 | 132     | 1     |
        | routing-delay-3 | 132     | 3     |

  @VC-16 @level-none @decision
  Rule: A credit delay holds each credit at a router, but not at a source
    With `credit-delay` d, a router can use a credit d cycles later than VC-2 says, whether it comes from
    the next router or from the sink. A source uses its credits as soon as ever.

    Example: The tail is injected in cycle 5 as before, and leaves in 11 instead of 8
      Given a 1x1 mesh of baseline routers with vcs 1, depth 1, credit-delay 3
      When these packets are offered:
        | packet | src | dst | flits |
        | A      | 0   | 0   | 2     |
      Then the inject and depart events are exactly:
        | cycle | event  | flit |
        | 0     | inject | 0    |
        | 3     | depart | 0    |
        | 5     | inject | 1    |
        | 11    | depart | 1    |

    Example: A recorded run
      Given a 3x3 mesh of baseline routers with vcs 2, depth 2, credit-delay 2
      When the packets of "booksim/options/credit-delay.csv" are offered
      Then all 132 arrive in the cycles recorded there

  @VC-17 @level-none @decision
  Rule: A VC may be kept from the next packet until the tail's credit is back
    With `wait-for-tail-credit`, an output VC stays owned after its tail has left (VC-4), until it has all
    its credits again. It can be asked for in the cycle in which the last can be used. A source likewise
    passes over a local VC (VC-3) until it has all its credits. No VC then holds flits of two packets, so
    the order-aware buffer has nothing to sort.

    Example: B waits for the local VC until cycle 5, and for the VC of E until cycle 9
      Given a 2x1 mesh of baseline routers with vcs 1, wait-for-tail-credit yes
      When these packets are offered:
        | packet | src | dst |
        | A      | 0   | 1   |
        | B      | 0   | 1   |
      Then the inject and depart events at router 0 are exactly:
        | cycle | event  | packet |
        | 0     | inject | A      |
        | 3     | depart | A      |
        | 5     | inject | B      |
        | 10    | depart | B      |

    Example: A recorded run
      Given a 3x3 mesh of baseline routers with vcs 2, depth 4, wait-for-tail-credit yes
      When the packets of "booksim/options/tail-credit.csv" are offered
      Then all 132 arrive in the cycles recorded there

  @VC-18 @level-none @decision
  Rule: With internal speed-up, a router takes several steps in a cycle
    A **step** is items 4 and 5 of the cycle: requests, bids and grants. In each cycle from 0,
    `internal-speedup` is added to a sum, as a 64-bit floating-point number; the routers take as many
    steps as its whole part, and the fraction is kept. Credits, arrivals and injection come once, before
    the first step.

    The links are no faster. A flit that wins the switch joins its output's FIFO (VC-19) in the next step.
    The credits that one input port frees in one step are one message, which joins a queue at that port.
    As a cycle ends, each FIFO sends one flit and each queue one message. Both arrive two cycles later.

    Scenario Outline: One flit through one router
      It is stored in cycle 2, and needs three steps. At 1.5, even cycles have one step and odd ones two.

      Given a 1x1 mesh of baseline routers with internal-speedup <ratio>
      When these packets are offered:
        | packet | src | dst |
        | A      | 0   | 0   |
      Then these packets arrive:
        | packet | arrival   |
        | A      | <arrival> |

      Examples:
        | ratio | arrival |
        | 1     | 6       |
        | 1.5   | 5       |
        | 3     | 4       |

    Scenario Outline: Recorded runs
      Given a 3x3 mesh of baseline routers with vcs 2, depth 4, <options>
      When the packets of "booksim/options/<run>.csv" are offered
      Then all <packets> arrive in the cycles recorded there

      Examples:
        | run                  | packets | options                               |
        | internal-speedup-2   | 132     | internal-speedup 2                    |
        | internal-speedup-1.7 | 132     | internal-speedup 1.7, routing-delay 1 |

  @VC-19 @level-none @dancerfly-4.2 @decision
  Rule: Each output has a FIFO, which fills only under internal speed-up
    §4.2 puts one FIFO at each output, for all its VCs. It has no limit by default. With `output-buffer` n,
    no flit bids for an output whose FIFO held n or more as the step began. The flit that is crossing the
    switch is not counted, so the FIFO may come to hold n + 1.

    Without internal speed-up a flit leaves the FIFO in the cycle in which it joins it. The FIFO is then
    empty at every bid, whatever the input speed-up, and its size changes nothing. That is why the default
    network has none.

    Scenario Outline: Two packets of two flits meet at the sink of router 1
      At a ratio of 2 both heads are stored in cycle 5, and A's wins in the second step. B's wins in the
      first step of cycle 6, as A's joins the FIFO. From then on a FIFO of one flit is never empty
      until cycle 8 begins.

      Given a 3x1 mesh of baseline routers with internal-speedup 2, output-buffer <size>
      When these packets are offered:
        | packet | src | dst | flits |
        | A      | 2   | 1   | 2     |
        | B      | 0   | 1   | 2     |
      Then the depart events at router 1 are exactly:
        | cycle | packet | flit |
        | 5     | A      | 0    |
        | 6     | B      | 0    |
        | <A>   | A      | 1    |
        | <B>   | B      | 1    |

      Examples:
        | size | A | B |
        | 0    | 6 | 7 |
        | 1    | 8 | 8 |

    Example: A recorded run
      Given a 3x3 mesh of baseline routers with vcs 2, depth 4, internal-speedup 2, output-buffer 1
      When the packets of "booksim/options/output-buffer.csv" are offered
      Then all 132 arrive in the cycles recorded there

    Example: Without internal speed-up, a FIFO of one flit leaves a run of BookSim2 as it was
      Given a 3x3 mesh of baseline routers with vcs 4, depth 4, input-speedup 2, output-buffer 1
      When the packets of "booksim/options/input-speedup.csv" are offered
      Then all 132 arrive in the cycles recorded there

  @VC-20 @level-none @dancerfly-4.2 @dancerfly-5.1 @decision
  Rule: A head may be routed once for each hop
    BookSim2 calls its routing function once for each hop, where ROUTE-12 routes afresh. With `route-once`,
    a head chooses its port (ROUTE-3, ROUTE-4) and its candidate VCs (ROUTE-5) once for each router. In
    every step it then asks for those of the candidates that are usable (ROUTE-7), or failing that for the
    escape VC (ROUTE-8). Under `xy` the option changes nothing.

    With a routing delay, the head chooses in the step in which the routing unit is done (VC-15). With none
    it **looks ahead**: it chooses for a router in the cycle in which it is injected there, or wins the
    switch of the router before. It sees the router as the cycle before left it, unless it comes from a
    router with a higher number: then, as this cycle leaves it. That is the order in which BookSim2 steps
    its routers.

    Example: A keeps to port E, where under ROUTE-12 it turns to N
      A chooses in cycle 4, when the credits of E and N are equal. It loses VC 1 to X in cycle 6 and the
      escape VC to Y in cycle 7. In cycle 8 it is granted VC 1, which X has left.

      Given a 3x2 mesh of baseline routers with routing dyxy, vcs 2, route-once yes
      When these packets are offered:
        | packet | cycle | src | dst |
        | X      | 0     | 0   | 2   |
        | Y      | 1     | 0   | 2   |
        | A      | 4     | 1   | 5   |
      Then the depart events at router 1 are exactly:
        | cycle | packet | port | vc |
        | 7     | X      | E    | 1  |
        | 8     | Y      | E    | 0  |
        | 9     | A      | E    | 1  |

    Scenario Outline: Recorded runs, of BookSim2's router with DyXY added
      Given a 4x4 mesh of baseline routers with routing dyxy, route-once yes, <options>
      When the packets of "booksim/options/<run>.csv" are offered
      Then all <packets> arrive in the cycles recorded there

      Examples:
        | run         | packets | options                                                   |
        | route-ahead | 244     | vcs 2, depth 20                                           |
        | route-once  | 142     | vcs 3, depth 4, routing-delay 1, wait-for-tail-credit yes |
