Feature: What a packet carries
  Under protocol 2 a packet has a class, each of its flits has a payload that the stimulus spells out, and
  its sequence number has a declared width.

  @END-5 @level-rules @decision
  Rule: The sender chooses a packet's class, and order holds within a class
    A network has `classes` classes, numbered from 0: VCs or virtual networks that the sender chooses. A
    packet may overtake one of another class. Where there is one path, and each class has one first-in,
    first-out queue at each port, the packets of one source, destination and class arrive in the order in
    which they were sent (NET-8). That is so in a `baseline` network under `xy` with as many VCs as classes.

    **Timing.** Under `xy` routing, a packet of class c takes only the VCs whose number leaves the same
    remainder as c when divided by `classes`, or by `vcs` if that is less. The source picks among just those
    (VC-3), with its one pointer, and a waiting head asks for just those (VC-5), at the local output too.
    A source still has one queue for all classes. Under `dyxy` and `footprint`, whose VCs have roles of
    their own, and in a flexible network, which has none, the class changes nothing.

    Example: A class takes turns among its own VCs
      Given a 1x1 mesh of baseline routers with vcs 4
      And protocol 2 with classes 2
      When these packets are offered:
        | packet | src | dst | class |
        | A      | 0   | 0   | 1     |
        | B      | 0   | 0   | 1     |
        | C      | 0   | 0   | 1     |
        | D      | 0   | 0   | 0     |
      Then the store events are exactly:
        | packet | buffer |
        | A      | 1      |
        | B      | 3      |
        | C      | 1      |
        | D      | 2      |

    Example: The VCs of each class
      Given the packet
      Then it answers:
        | class | classes | vcs | open VCs? |
        | 0     | 1       | 3   | 0 1 2     |
        | 0     | 2       | 4   | 0 2       |
        | 1     | 2       | 5   | 1 3       |
        | 2     | 3       | 2   | 0         |
        | 3     | 4       | 2   | 1         |

    Scenario Outline: Only another class overtakes
      LONG owns VC 0 of the sink from cycle 2 until its tail passes, after a pause. A waits for that VC.

      Given a 2x1 mesh of baseline routers with vcs 2
      And protocol 2 with classes 2
      When these packets are offered:
        | packet | src | dst | flits | class   | pauses |
        | LONG   | 1   | 1   | 2     | 0       | 0 30   |
        | A      | 0   | 1   | 1     | 0       | 0      |
        | B      | 0   | 1   | 1     | <class> | 0      |
      Then the packets arrive in the order <order>

      Examples:
        | class | order    |
        | 0     | LONG A B |
        | 1     | B LONG A |

  @END-6 @level-rules @decision
  Rule: Every bit of a payload arrives as it was sent
    A head carries `headPayloadBits` bits and any other flit `payloadBits`, each from 0 to 1,024. The
    stimulus gives each flit's payload, and the sink gets the same bits. Where the stimulus gives none, the
    payload is that of NET-3. Of a payload that is wider than its flit, the low bits are sent.

    A `deliver` event has the lowest 32 bits as `data`. If any higher bit is set, it has those as `upper`.

    Scenario Outline: Payloads in hexadecimal
      Given a 2x1 mesh of <router> routers
      And protocol 2 with payload-bits <bits>, head-payload-bits <head bits>
      When these packets are offered:
        | packet | src | dst | flits | payloads |
        | 0      | 0   | 1   | 2     | <sent>   |
      Then the deliver events are exactly:
        | flit | payload |
        | 0    | <head>  |
        | 1    | <tail>  |

      Examples:
        | router   | bits | head bits | sent                   | head       | tail               |
        | baseline | 72   | 72        | 0 800000000000000001   | 0          | 800000000000000001 |
        | cbr      | 33   | 40        | ffffffffff 100000000   | ffffffffff | 100000000          |
        | cbr      | 9    | 0         | ff fff                 | 0          | 1ff                |
        | baseline | 32   | 8         |                        | b1         | 3c6ef362           |

  @END-7 @level-rules @decision @dancerfly-4.3 @dancerfly-4.4
  Rule: Sequence numbers wrap, and are compared the short way round
    Under protocol 2 a sequence number has `seqBits` bits, and after the highest comes 0. Number a is
    **earlier** than b if (b − a) mod 2^`seqBits` is above 0 and below half of 2^`seqBits`. Of two numbers
    exactly half the range apart neither is earlier, and they are treated as equal.

    Wherever the order-aware buffer (REORDER-2) or an order-aware allocator (ALLOC-7, FLEX-9) speaks of a
    lower number, it means an earlier one. Under protocol 1 numbers do not wrap, and lower means lower.

    The comparison puts packets in order only while their numbers lie within less than half the range. If
    those of one flow in one buffer, or in the bids for one output, do not, any order among them is legal.
    So a design needs a `seqBits` whose half range exceeds how far a flow's packets can drift apart.

    Scenario Outline: The buffer sorts across the wrap
      A and B keep the front of the queue while C and D come in.

      Given a 1x1 mesh of dancerfly routers with vcs 1
      And protocol 2 with seq-bits <bits>
      When these packets are offered:
        | packet | src | dst | flow | seq |
        | A      | 0   | 0   | x    | 0   |
        | B      | 0   | 0   | y    | 0   |
        | C      | 0   | 0   | z    | <C> |
        | D      | 0   | 0   | z    | <D> |
      Then the packets arrive in the order <order>

      Examples:
        | bits | C | D          | order   |
        | 3    | 0 | 7          | A B D C |
        | 3    | 7 | 0          | A B C D |
        | 4    | 0 | 7          | A B C D |
        | 3    | 5 | 2          | A B D C |
        | 3    | 6 | 2          | A B C D |
        | 3    | 2 | 6          | A B C D |
        | 31   | 1 | 2147483647 | A B D C |

    Scenario Outline: The allocator prefers the packet from before the wrap
      Both packets bid for the sink of router 1 in cycle 2, and the pointer is at buffer E. A real flow has
      one source; two make the example short.

      Given a 3x1 mesh of cbr routers with order-aware allocator
      And protocol 2 with seq-bits <bits>
      When these packets are offered:
        | packet | src | dst | flow | seq |
        | E0     | 2   | 1   | z    | 0   |
        | W7     | 0   | 1   | z    | 7   |
      Then the packets arrive in the order <order>

      Examples:
        | bits | order |
        | 3    | W7 E0 |
        | 4    | E0 W7 |

    Example: Numbers of 3 bits, against 6
      Given the packet with seq-bits 3, other 6
      Then it answers:
        | seq | order?  | note                    |
        | 5   | earlier |                         |
        | 3   | earlier |                         |
        | 6   | equal   |                         |
        | 7   | later   |                         |
        | 1   | later   | across the wrap         |
        | 2   | equal   | just half the range off |
