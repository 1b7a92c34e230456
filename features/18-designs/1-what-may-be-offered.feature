Feature: Designs
  Real routers differ from the papers' in ways that are no fault. One has no path from a node to itself,
  another routes Y first, a third has no packet of one flit. A **declaration** says such a thing of a
  design. The stimulus is then **fitted** to the design, and its log is judged by what was declared.

  A declaration is no loophole. One that narrows the stimulus is named in the verdict, with what was
  therefore not tried. One that describes the inside is checked like any other rule.

  A key that is left out has its default, which describes the reference routers. The keys of protocol 2
  are in the chapter on endpoints (END-1 to END-6), and the promises have a chapter of their own.

  @DESIGN-1 @level-rules @decision
  Rule: A design may lack a path from a node to itself
    By default a packet's source may be its destination, and it must be delivered like any other. A design
    that declares `selfAddressed` false is offered no such packet. Each goes to a neighbour of its source
    instead, the same for all of its flow. In a mesh of one node it is left out.

    Example: The packet for its own source goes next door
      Given a 2x1 mesh of cbr routers
      And the design declares self-addressed no
      When these packets are fitted:
        | src | dst |
        | 0   | 0   |
        | 1   | 0   |
        | 1   | 1   |
      Then the fitted packets are exactly:
        | src | dst |
        | 0   | 1   |
        | 1   | 0   |
        | 1   | 0   |

  @DESIGN-2 @level-rules @decision
  Rule: A design may limit the length of a packet
    By default a packet has 1 to 1,024 flits. Where `shortestPacket` or `longestPacket` is declared, a
    packet outside that range gets the nearest length within it. Every length within it must work.

    Example: Lengths are brought into range
      Given a 2x1 mesh of cbr routers
      And the design declares shortest-packet 2, longest-packet 5
      When these packets are fitted:
        | src | dst | flits |
        | 0   | 1   | 1     |
        | 0   | 1   | 3     |
        | 0   | 1   | 300   |
      Then the fitted packets are exactly:
        | flits |
        | 2     |
        | 3     |
        | 5     |

  @DESIGN-3 @level-rules @decision
  Rule: A design says how wide its sequence and flow numbers are
    By default each has 16 bits. No number in a stimulus is wider than `seqBits` or `flowBits`, and an
    order-aware router must compare every one of those bits.

    A flow with more numbers than can be compared is cut into several flows: after 2^`seqBits` numbers
    under protocol 1, and after half as many under protocol 2, where they wrap (END-7). Flows are then
    numbered anew, from 0. An order-aware router knows a flow by its number alone, so the packets of a
    flow that finds no number are left out. Any other router is given them, under a number in use.

    Example: Under protocol 1, a flow starts anew where its numbers run out
      Given a 2x1 mesh of dancerfly routers
      And the design declares seq-bits 2
      When these packets are fitted:
        | src | dst | seq |
        | 0   | 1   | 2   |
        | 0   | 1   | 3   |
        | 0   | 1   | 4   |
      Then the fitted packets are exactly:
        | flow | seq |
        | 0    | 2   |
        | 0    | 3   |
        | 1    | 0   |

    Example: Under protocol 2, it runs on through the wrap for half the range
      Given a 2x1 mesh of dancerfly routers
      And protocol 2
      And the design declares seq-bits 2
      When these packets are fitted:
        | src | dst | seq |
        | 0   | 1   | 3   |
        | 0   | 1   | 4   |
        | 0   | 1   | 5   |
      Then the fitted packets are exactly:
        | flow | seq |
        | 0    | 3   |
        | 0    | 0   |
        | 1    | 1   |

    Example: With one bit there is no number for a third flow
      Given a 2x2 mesh of dancerfly routers
      And the design declares flow-bits 1
      When these packets are fitted:
        | src | dst |
        | 0   | 1   |
        | 0   | 2   |
        | 0   | 3   |
      Then the fitted packets are exactly:
        | dst | flow |
        | 1   | 0    |
        | 2   | 1    |

  @DESIGN-4 @level-rules @decision
  Rule: A design may need idle cycles after a reset
    By default a packet may be offered in the first cycle after a reset. With `settleCycles` n, none is
    created in the first n. All that follows the reset is put off by as many cycles as that takes.
    A reset in mid-run may last just one cycle; for a design that declares `settleCycles`, it lasts four.

    Example: The first packet comes 3 cycles too early, and the first after the reset 4
      Given a 2x1 mesh of cbr routers
      And these resets come:
        | cycle | cycles |
        | 20    | 4      |
      And the design declares settle-cycles 5
      When these packets are fitted:
        | cycle | src | dst |
        | 2     | 0   | 1   |
        | 10    | 0   | 1   |
        | 25    | 0   | 1   |
      Then the fitted packets are exactly:
        | cycle |
        | 5     |
        | 13    |
        | 32    |

  @DESIGN-12 @level-none @decision
  Rule: A vector is fitted to a design, and not dropped
    At `rules` no golden trace is needed, so a vector is changed until the design can take it: by DESIGN-1
    to DESIGN-4, and by leaving out the stalls, pauses or resets that it does not support. A case that the
    design's sizes would keep out is laid out on the nearest network that it can be built as. Each size is
    the nearest allowed, the greater of two that are equally near.

    A fitted vector keeps its id, and is the same on every run. It has no golden trace, so it binds at
    `rules` only. A vector that needed no change binds at `exact` as before.

    Example: The nearest network
      Given a 3x3 mesh of baseline routers with vcs 2, depth 4
      And its nearest network
      Then it answers:
        | parameters                         | mesh? | vcs? | depth? |
        | {}                                 | 3x3   | 2    | 4      |
        | {"depth": 8, "vcs": [1, 3]}        | 3x3   | 3    | 8      |
        | {"x": {"max": 2}, "z": {"min": 2}} | 2x3x2 | 2    | 4      |
        | {"mesh": ["8x8", "4x4"]}           | 4x4   | 2    | 4      |

    Scenario Outline: Only a change costs a vector its golden trace
      Given a 2x1 mesh of cbr routers
      And the design declares <declaration>
      When these packets are fitted:
        | cycle | src | dst | flits |
        | 3     | 0   | 1   | 2     |
      Then the vector binds at <levels>

      Examples:
        | declaration       | levels          |
        | self-addressed no | rules and exact |
        | settle-cycles 3   | rules and exact |
        | settle-cycles 4   | rules           |
        | longest-packet 1  | rules           |
