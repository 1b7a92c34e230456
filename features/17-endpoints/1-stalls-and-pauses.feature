Feature: Endpoints
  In the earlier chapters a sink takes every flit as it comes, a source sends as fast as it may, and reset
  comes once, before cycle 0. That is protocol 1. Under protocol 2 the endpoints behave as real ones do:
  sinks stall, sources pause, reset comes in mid-run, senders choose a class, payloads have any width, and
  sequence numbers wrap. Neither paper speaks of any of these.

  The stimulus lists each of them; nothing is left to a seed. A **span** is `cycles` cycles from `cycle`
  on: the span of 3 cycles from cycle 10 is 10, 11 and 12. Where the stimulus has none of them, a network
  does in each cycle just what it does under protocol 1.

  Each rule first says what binds every router. Then, under **Timing**, it says what the reference
  networks do in each cycle, which binds only at `exact`.

  @END-1 @level-rules @decision
  Rule: A stalled sink takes no flit, and none is lost for that
    The network and a sink meet in a valid/ready handshake. In each cycle the network may **offer** the sink
    one flit. The sink is ready in every cycle outside its stalls, whether or not a flit is on offer. A flit
    is delivered in a cycle in which it is on offer and the sink is ready, and in no other. However long a
    stall lasts, every flit is delivered once and whole after it.

    Each cycle in which a flit is on offer to a stalled sink has an `offer` event, which names the flit.

    **Timing.** A flit is first offered in the cycle in which protocol 1 would deliver it, unless an older
    one still waits. It stays on offer until it is taken.

    - In a VC network, the flits that come out of the local output (VC-1) join one first-in, first-out queue,
      whatever their VC. In step 2 of each cycle, after any flit has joined, the front flit is offered. Its
      credit can be used again two cycles after its delivery (VC-2). So the queue never holds more than
      `vcs` × `depth` flits, and the local output stops for want of credits.
    - In a flexible network, the flit that a local output has taken waits in one register, and is offered in
      phase 2 of each later cycle (FLEX-1). If the sink refuses it, the local output does nothing in phase 3
      of that cycle, as if its link were busy: it takes no bid and no flit. In the cycle of the delivery it
      works again. The flit's old slot comes free as ever, T cycles after it departed (FLEX-2).

    Example: A flit waits on offer
      Unhindered, it would be delivered in cycle 10 (VC-1).

      Given a 2x1 mesh of baseline routers
      And these sinks stall:
        | node | cycle | cycles |
        | 1    | 8     | 5      |
        | 0    | 13    | 5      |
      When these packets are offered:
        | packet | src | dst |
        | A      | 0   | 1   |
      Then the offer and deliver events are exactly:
        | cycle | event   | router |
        | 10    | offer   | 1      |
        | 11    | offer   | 1      |
        | 12    | offer   | 1      |
        | 13    | deliver | 1      |

    Example: A stall keeps the credits of a VC router's local output
      The first two flits spend both credits. They are delivered in cycles 20 and 21, so their credits are
      back in 22 and 23.

      Given a 1x1 mesh of baseline routers with vcs 1, depth 2
      And these sinks stall:
        | node | cycle | cycles |
        | 0    | 0     | 20     |
      When these packets are offered:
        | packet | src | dst | flits |
        | A      | 0   | 0   | 4     |
      Then the depart and deliver events are exactly:
        | cycle | event   | flit |
        | 3     | depart  | 0    |
        | 4     | depart  | 1    |
        | 20    | deliver | 0    |
        | 21    | deliver | 1    |
        | 22    | depart  | 2    |
        | 23    | depart  | 3    |
        | 25    | deliver | 2    |
        | 26    | deliver | 3    |

    Example: A stall keeps a flexible router's local output busy, and the queue backs up
      A waits in the register, and B in the one slot of buffer W. C is refused until that slot is free.

      Given a 2x1 mesh of cbr routers with depth 1
      And these sinks stall:
        | node | cycle | cycles |
        | 1    | 3     | 4      |
      When these packets are offered:
        | packet | src | dst |
        | A      | 0   | 1   |
        | B      | 0   | 1   |
        | C      | 0   | 1   |
      Then the bid, block, offer and deliver events at router 1 are exactly:
        | cycle | event   | packet |
        | 2     | bid     | A      |
        | 3     | offer   | A      |
        | 4     | offer   | A      |
        | 5     | offer   | A      |
        | 5     | block   | C      |
        | 6     | offer   | A      |
        | 6     | block   | C      |
        | 7     | deliver | A      |
        | 7     | bid     | B      |
        | 7     | block   | C      |
        | 8     | deliver | B      |
        | 9     | bid     | C      |
        | 10    | deliver | C      |

  @END-2 @level-rules @decision
  Rule: A source may pause inside a packet, and the packet stays whole
    Each flit but the head has a **pause**, a number of cycles. If the flit before it was injected in cycle
    c, a flit with pause p is not offered to the router before cycle c + 1 + p. From then on it is offered
    until it is taken. The pause runs whether or not the router could have taken the flit, and the source
    sends nothing else meanwhile.

    The packet keeps all that it holds through the gap: no other packet's flit enters its VC or, in a router
    without VCs, passes its output (NET-7).

    **Timing.** A pausing source is passed over in the step or phase of injection (VC-3, FLEX-11). Nothing
    else changes.

    Scenario Outline: A pause and a wait for the router overlap
      At depth 1 the VC router could take the second flit in cycle 5 (VC-2), and the flexible one in cycle 2.

      Given a 1x1 mesh of <router> routers with depth 1
      And protocol 2
      When these packets are offered:
        | packet | src | dst | flits | pauses    |
        | A      | 0   | 0   | 2     | 0 <pause> |
      Then the inject events are exactly:
        | cycle    | flit |
        | 0        | 0    |
        | <second> | 1    |

      Examples:
        | router   | pause | second |
        | baseline | 3     | 5      |
        | baseline | 4     | 5      |
        | baseline | 5     | 6      |
        | cbr      | 1     | 2      |
        | cbr      | 2     | 3      |
        | cbr      | 500   | 501    |

    Example: An output stays with a packet whose source pauses
      B is ready for the sink from cycle 3. The tail of A is injected in cycle 7.

      Given a 3x1 mesh of cbr routers
      And protocol 2
      When these packets are offered:
        | packet | cycle | src | dst | flits | pauses |
        | A      | 0     | 0   | 1   | 2     | 0 6    |
        | B      | 1     | 2   | 1   | 1     | 0      |
      Then the deliver events are exactly:
        | cycle | packet | flit |
        | 3     | A      | 0    |
        | 10    | A      | 1    |
        | 11    | B      | 0    |
