Feature: The order-aware buffer
  A router keeps waiting flits in queues. In a virtual-channel router each input port has several, called
  **virtual channels** (VCs). Flits enter at the back of a queue and leave from its front, and the flits
  of two packets are never mixed in one queue.

  The first of DancerFly's two mechanisms uses the time that packets spend waiting: it sorts the packets
  of each flow within a VC. It is on in a `dancerfly` router whose `order-aware` option is `both` or
  `buffer`. Sorting takes no cycle of its own.

  The **head packet** of a queue is the packet of its front flit. In the examples a packet is written as
  its flow, a letter, and its sequence number: `a3` is packet 3 of flow a. `a3.1` is flit 1 of that packet.
  A queue is written front first. Each entry or exit is complete before the next.

  @REORDER-1 @level-unit @dancerfly-4.2 @dancerfly-4.3 @dancerfly-fig-3
  Rule: A buffer that is not order-aware is first in, first out
    Flits leave in the order in which they entered, whatever their flows and numbers. This holds for each
    VC of a router without the order-aware buffer, and for every buffer of a flexible-buffer router.

    Example: The traditional buffer of Fig. 3
      The paper's text says only that packet 2 of a flow enters a VC that holds packets of that flow and
      of others. The queue is chosen here.

      Given an empty first-in-first-out buffer
      When packets a0 b7 a1 a3 b8 a4 enter
      And packet a2 enters
      Then the flits leave in the order a0 b7 a1 a3 b8 a4 a2

  @REORDER-2 @level-unit @dancerfly-4.3 @dancerfly-alg-2 @dancerfly-fig-2 @dancerfly-fig-3
  Rule: A packet that enters an order-aware buffer is sorted among the packets of its flow
    Think of the queue as a row of places, one for each packet, with the newcomer in the last. Visit each
    place in turn, from the second to the last but one. If the packet there has the same flow as the
    packet now in the last place, and a greater sequence number, exchange the two. This is Algorithm 2.

    The effect is that the places which the flow holds behind the head packet are filled in rising order
    of sequence number.

    Two packets of a flow should not share a number. If they do, the newcomer does not pass its equal. Once
    a lower number has passed them both, their order is open: the loop and the parallel form (REORDER-5)
    differ there.

    Example: The order-aware buffer of Fig. 3
      The queue is the one chosen for REORDER-1.

      Given an empty order-aware buffer
      When packets a0 b7 a1 a3 b8 a4 enter
      And packet a2 enters
      Then the flits leave in the order a0 b7 a1 a2 b8 a3 a4

    Scenario Outline: Sorting
      Given an empty order-aware buffer
      When packets <entering> enter
      Then the flits leave in the order <leaving>

      Examples:
        | entering       | leaving        | note                    |
        | b0 a2 a1       | b0 a1 a2       | the smallest exchange   |
        | b0 a1 a2       | b0 a1 a2       | in order already        |
        | b0 a4 a3 a2 a1 | b0 a1 a2 a3 a4 | reversed                |
        | b0 a90 a7 a10  | b0 a7 a10 a90  | gaps are not waited for |

    Example: A packet that was sent twice stays behind its first copy
      Given an empty order-aware buffer
      When packet b0 enters
      And flits 0 1 of the 2-flit packet a1 enter
      And packet a1 enters
      Then the flits leave in the order b0 a1.0 a1.1 a1

  @REORDER-3 @level-unit @dancerfly-4.3 @dancerfly-alg-2
  Rule: Packets of other flows keep their places
    Only packets of the newcomer's flow move, and only into places that the flow held already. Every other
    packet has as many packets ahead of it as before. Numbers of different flows are never compared.

    Scenario Outline: Other flows
      Given an empty order-aware buffer
      When packets <entering> enter
      Then the flits leave in the order <leaving>

      Examples:
        | entering       | leaving        | note                           |
        | c0 a5 b1       | c0 a5 b1       | a lower number of another flow |
        | c0 a2 b9 a1    | c0 a1 b9 a2    | b9 is not pushed back          |
        | c0 a2 b2 b1 a1 | c0 a1 b1 b2 a2 | each flow in its own places    |

    Example: In any queue
      Given the sorting of a queue
      When it is given all 3840 cases of:
        | input | drawn from         |
        | flows | 5 of 0, 1          |
        | seqs  | an order of 0 to 4 |
      Then in every case, each place holds the flow that it would hold without sorting

  @REORDER-4 @level-unit @dancerfly-4.3 @dancerfly-6 @dancerfly-alg-2
  Rule: The head packet never moves
    The router may already be routing or sending the head packet, so it keeps its place, whether or not
    any of its flits has left. A packet becomes the head packet as soon as the tail before it leaves. This
    is what lets hardware take two cycles over the sorting without delaying any flit (§6).

    Example: The smallest case
      Given an empty order-aware buffer
      When packets a1 a0 enter
      Then the flits leave in the order a1 a0

    Example: A packet that has reached the front is safe too
      Given an empty order-aware buffer
      When packets b0 a2 a3 enter
      And 1 flit leaves
      And packet a1 enters
      Then the flits leave in the order b0 a2 a1 a3

    Example: What is left of a packet is still the head packet
      Given an empty order-aware buffer
      When flits 0 1 of the 2-flit packet a3 enter
      And 1 flit leaves
      And packets a2 a1 enter
      Then the flits leave in the order a3.0 a3.1 a1 a2

  @REORDER-5 @level-none @dancerfly-4.3
  Rule: The parallel form gives the same queue as the loop
    Hardware can compare the newcomer with all packets behind the head at once. Those of its flow with a
    greater number each step back to the flow's next place, the last of them to the end of the queue, and
    the newcomer takes the place that the first of them left. So long as no two packets of a flow share
    a number, the result is that of REORDER-2.

    Example: In any queue
      Given the sorting of a queue
      When it is given all 3840 cases of:
        | input | drawn from         |
        | flows | 5 of 0, 1          |
        | seqs  | an order of 0 to 4 |
      Then in every case, the parallel form gives the same queue

  @REORDER-6 @level-unit @dancerfly-4.3 @dancerfly-5.2.2
  Rule: Packets move whole, when the tail arrives
    The flits of a packet join the back of the queue as they come. The packet is sorted once, at the moment
    when its tail enters. A place holds a whole packet, of any length, with its flits together and in
    order. If the packet has become the head packet by then, nothing moves.

    Example: Packets of different lengths change places
      Given an empty order-aware buffer
      When packet b0 enters
      And flits 0 1 2 of the 3-flit packet a2 enter
      And packet b1 enters
      And flits 0 1 of the 2-flit packet a1 enter
      Then the flits leave in the order b0 a1.0 a1.1 b1 a2.0 a2.1 a2.2

    Example: The tail comes too late
      Packet a2 reaches the front while only the head of a1 is in the queue.

      Given an empty order-aware buffer
      When packets b0 a2 enter
      And flit 0 of the 2-flit packet a1 enters
      And 1 flit leaves
      And flit 1 of the 2-flit packet a1 enters
      Then the flits leave in the order b0 a2 a1.0 a1.1

  @REORDER-7 @level-rules @dancerfly-5.2.4 @dancerfly-7.2
  Rule: Each VC is sorted alone
    A flit leaves from the VC in which it was stored. Packets in different VCs are never compared or
    exchanged, even if they belong to one flow and one input port.

    Example: A flow waits in two VCs
      X and Y hold both VCs of the local output, while the flow fills the two local input VCs in turn.
      VC 0 gets 5 7 6 and VC 1 gets 0 2 1. Each is sorted, but 5 still leaves before 0.

      Given a 3x1 mesh of dancerfly routers with vcs 2
      When these packets are offered:
        | packet | cycle | src | dst | flits | seq |
        | X      | 0     | 0   | 1   | 8     | 0   |
        | Y      | 0     | 2   | 1   | 8     | 0   |
        | P5     | 8     | 1   | 1   | 1     | 5   |
        | P0     | 8     | 1   | 1   | 1     | 0   |
        | P7     | 8     | 1   | 1   | 1     | 7   |
        | P2     | 8     | 1   | 1   | 1     | 2   |
        | P6     | 8     | 1   | 1   | 1     | 6   |
        | P1     | 8     | 1   | 1   | 1     | 1   |
      Then the packets arrive in the order Y X P5 P0 P6 P1 P7 P2

  @REORDER-8 @level-none @dancerfly-4.3 @finding
  Rule: A VC is in order only behind its head packet
    §4.3 reasons that the packets of a VC are always in order. Since the head packet never moves
    (REORDER-4), that is true only of the whole packets behind it. A flow can leave an order-aware buffer
    out of order.

    Example: The head packet is later than all behind it
      Given an empty order-aware buffer
      When packets a2 a1 a0 enter
      Then the flits leave in the order a2 a0 a1

    Example: In any queue
      Given the sorting of a queue
      When it is given all 3840 cases of:
        | input | drawn from         |
        | flows | 5 of 0, 1          |
        | seqs  | an order of 0 to 4 |
      Then in every case, behind the head packet each flow is in order

  @REORDER-9 @level-none @dancerfly-5.3
  Rule: With packets of one length, sorting changes only which packet arrives when
    Two packets of one flow and one length look alike to every other part of a router. If only the buffer
    is order-aware, each flow's packets therefore arrive in the very same cycles as in the baseline, in
    another order. The mean latency and the throughput are equal, and not just close.

    Example: Six packets, sent in reverse
      One packet enters the VC in each cycle and one leaves in every second cycle, so a queue builds up.

      Given a 1x1 mesh of baseline routers with vcs 1
      When these packets are offered:
        | packet | src | dst | seq |
        | P5     | 0   | 0   | 5   |
        | P4     | 0   | 0   | 4   |
        | P3     | 0   | 0   | 3   |
        | P2     | 0   | 0   | 2   |
        | P1     | 0   | 0   | 1   |
        | P0     | 0   | 0   | 0   |
      Then the packets arrive in the order P5 P4 P3 P2 P1 P0
      When the same is offered to dancerfly routers with order-aware buffer
      Then the packets arrive in the order P5 P4 P2 P0 P1 P3
      And in the run, each flow has its arrivals in the same cycles as in the run before, in another order

    @slow
    Scenario Outline: Heavy random traffic
      Given a 4x4 mesh of baseline routers with routing <routing>
      When bitrev traffic is offered with rate 0.8, packet-flits <flits>, packets-per-node 60
      And the same is offered to dancerfly routers with order-aware buffer
      Then in the run, each flow has its arrivals in the same cycles as in the run before, in another order

      Examples:
        | routing   | flits |
        | dyxy      | 1     |
        | footprint | 2     |
