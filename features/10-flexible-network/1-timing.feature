Feature: The flexible-buffer network
  This chapter joins flexible-buffer routers into a mesh and fixes what happens in each cycle. The
  paper gives no timing, so most of it is decided here and binds only at `exact`. The defaults are a
  mesh of 8x8x8, a `depth` of 4 flits, and `transfer-cycles` of 1, written T below.

  A router has these parts. All start empty, idle or at 0.

  - **Buffers**: the shared ones (four in 2D, six in 3D) and the local buffer L. Each is a
    first-in, first-out queue of `depth` slots, with one way out. A flit that has departed is
    **leaving** for T cycles: it is out of the queue, but it keeps its slot, counts in the
    occupancy, and holds up the flit behind it.
  - **Outputs**: one for each neighbour, and L to the sink. Each has a link that is free or busy, a
    round-robin pointer, and at most one **holder**: the buffer whose packet it stays with.
  - **Input ports**: each remembers the buffer given to its last head, for the flits that follow.
  - A **source**: an unbounded queue of the node's packets, with its own link into buffer L.

  There are no credits. An output **asks** the next router to take a flit, and gets its answer in
  the same cycle. Examples name routers by their node number (MESH-1); a packet has one flit and is
  created in cycle 0 unless its row says otherwise.

  @FLEX-1 @level-exact @decision @flexible-buffering-5.5.1 @flexible-buffering-fig-16
  Rule: A cycle has five phases, and a lone flit takes its hops plus 2 cycles
    Cycles count from 0. Each phase is over in every router before the next begins in any. Within a
    phase the order of the routers makes no difference.

    1. **End transfers.** Each transfer begun T cycles ago ends: its link is free, and so is the slot
       that its flit left (FLEX-2). Event: `free`.
    2. **Deliver.** Each flit that a local output took in the cycle before reaches the sink, whatever
       T is. Event: `deliver`.
    3. **Arbitrate.** Each output whose link is free finds a holder if it has none, and asks for the
       holder's front flit (FLEX-3). The local output is never refused, so its flit departs here.
       Events: `bid`, and `depart` for output L.
    4. **Serve.** Each router answers its neighbours in port order (FLEX-4). An admitted flit departs
       from the old router and is stored in the new one, both in this cycle. Events: `depart` at the
       sender, `store` or `block` at the receiver.
    5. **Inject.** Each source may put one flit in its local buffer (FLEX-11). Events: `inject` and
       `store`.

    A flit stored in cycle t, in phase 4 or 5, can so bid in t + 1 at the earliest, whatever T is. A
    slot freed in phase 1 can be taken in the same cycle. A log lists one router's events of a cycle
    in the order in which they took effect: frees, then bids, then stores and blocks as served, with a
    `depart` after its `bid` and an `inject` before its `store`.

    In an idle mesh a packet of F flits that crosses H links arrives H + 2 + (F − 1) × T cycles after
    it is created, if the depth is 2 or more. At depth 1 each further flit costs T + 1.

    Example: Every event of one flit
      Given a 2x1 mesh of cbr routers
      When these packets are offered:
        | packet | cycle | src | dst |
        | A      | 3     | 0   | 1   |
      Then the inject, store, bid, depart, free and deliver events are exactly:
        | cycle | event   | router | port | buffer | output | won |
        | 3     | inject  | 0      |      |        |        |     |
        | 3     | store   | 0      | L    | L      |        |     |
        | 4     | bid     | 0      | L    |        | E      | yes |
        | 4     | depart  | 0      | E    |        |        |     |
        | 4     | store   | 1      | W    | W      |        |     |
        | 5     | free    | 0      | L    | L      |        |     |
        | 5     | bid     | 1      | W    |        | L      | yes |
        | 5     | depart  | 1      | L    |        |        |     |
        | 6     | free    | 1      | W    | W      |        |     |
        | 6     | deliver | 1      |      |        |        |     |

    Scenario Outline: Latency in an idle mesh
      Given a 3x3x3 mesh of <router> routers with depth <depth>, transfer-cycles <T>
      When these packets are offered:
        | packet | src | dst   | flits   |
        | A      | 0   | <dst> | <flits> |
      Then these packets arrive:
        | packet | hops   | latency   |
        | A      | <hops> | <latency> |

      Examples:
        | router   | depth | T | dst | flits | hops | latency |
        | cbr      | 4     | 1 | 0   | 1     | 0    | 2       |
        | rrfbr    | 4     | 1 | 26  | 1     | 6    | 8       |
        | mffbr    | 4     | 5 | 26  | 1     | 6    | 8       |
        | mffbr-yz | 2     | 1 | 13  | 4     | 3    | 8       |
        | ipfbr    | 2     | 5 | 13  | 4     | 3    | 20      |
        | fpfbr    | 1     | 1 | 13  | 4     | 3    | 11      |
        | cbr      | 1     | 5 | 13  | 4     | 3    | 23      |

  @FLEX-2 @level-exact @decision
  Rule: A transfer keeps its link, its slot and its buffer for T cycles
    A flit that departs in cycle t, to a neighbour or to the sink, begins a transfer that ends in
    phase 1 of cycle t + T. Until then:

    - the output's link is busy: that output picks no holder, takes no bid and asks for nothing;
    - the flit's old slot is taken, and counts in the occupancy that the selector and the source see;
    - the flit behind it neither bids nor is asked for, even for another output.

    The `free` event of the old slot has cycle t + T, and gives the buffer as both `port` and
    `buffer`. The flit itself does not wait for the transfer: it has its new slot from cycle t and
    may depart again in t + 1, so with T above 1 it can hold slots in several routers at once. At the
    sink it is delivered in t + 1. A log runs on until the last slot is free, which is T − 1 cycles
    after the last delivery.

    T limits throughput, then, and not the latency of a lone flit. T = 5 comes near the timing of the
    paper's first author's simulator, which FLEX-12 and FLEX-13 give exactly.

    Example: Two flits, three cycles apart
      Given a 2x1 mesh of cbr routers with transfer-cycles 3
      When these packets are offered:
        | packet | src | dst |
        | A      | 0   | 1   |
        | B      | 0   | 1   |
      Then the store, depart, free and deliver events are exactly:
        | cycle | event   | router | packet |
        | 0     | store   | 0      | A      |
        | 1     | depart  | 0      | A      |
        | 1     | store   | 1      | A      |
        | 2     | depart  | 1      | A      |
        | 3     | deliver | 1      | A      |
        | 3     | store   | 0      | B      |
        | 4     | free    | 0      |        |
        | 4     | depart  | 0      | B      |
        | 4     | store   | 1      | B      |
        | 5     | free    | 1      |        |
        | 5     | depart  | 1      | B      |
        | 6     | deliver | 1      | B      |
        | 7     | free    | 0      |        |
        | 8     | free    | 1      |        |

    Example: A busy link takes no bid, even from another buffer
      Given a 3x1 mesh of cbr routers with transfer-cycles 3
      When these packets are offered:
        | packet | src | dst |
        | A      | 2   | 1   |
        | B      | 0   | 1   |
      Then the bid events at router 1 are exactly:
        | cycle | packet | won |
        | 2     | A      | yes |
        | 2     | B      | no  |
        | 5     | B      | yes |

    Example: A leaving flit holds up the one behind it, though that wants another output
      Both packets enter buffer E of router 1 in cycle 1.

      Given a 3x2 mesh of fpfbr routers with transfer-cycles 3
      When these packets are offered:
        | packet | src | dst |
        | A      | 2   | 1   |
        | B      | 0   | 4   |
      Then the depart events at router 1 are exactly:
        | cycle | packet | port |
        | 2     | A      | L    |
        | 5     | B      | N    |

    Example: A leaving flit counts in the occupancy
      A leaves buffer N in cycle 2, and its slot is free in cycle 5. B comes in cycle 3, C in cycle 5.

      Given a 3x1 mesh of mffbr routers with transfer-cycles 3
      When these packets are offered:
        | packet | cycle | src | dst |
        | A      | 0     | 0   | 1   |
        | B      | 2     | 2   | 1   |
        | C      | 4     | 0   | 1   |
      Then the store events at router 1 are exactly:
        | cycle | packet | buffer |
        | 1     | A      | N      |
        | 3     | B      | S      |
        | 5     | C      | N      |

  @FLEX-3 @level-exact @decision @flexible-buffering-5.5.5
  Rule: A free output picks a head by round robin, and stays with its packet until the tail departs
    A buffer is **ready** if its queue has a flit and none of its flits is leaving. It wants the
    output that is its front flit's next hop. In phase 3, each output whose link is free does this:

    1. If it has no holder, every ready buffer that wants it **bids**; the front flit of each is a
       head. The winner is the first bidder at or after the output's pointer, in the order E, W, N, S,
       U, D, L and wrapping round (MESH-3). It becomes the holder, and the pointer moves to one past
       it now, whether or not the next router will admit the head. Each bidder has one `bid` event,
       with its buffer as `port`, flit 0, and `won` 1 for the winner alone.
    2. If it has a holder, new or old, and that buffer is ready, it asks for the buffer's front flit.
       Output L takes the flit at once. Any other asks at the facing port of the neighbour.

    The output loses its holder when the packet's tail departs, and at no other time: not when the
    head is refused, and not while the buffer is empty between two flits. While an output has a holder
    or a busy link, nothing bids for it and no `bid` is logged, not even for the holder. The only
    flit of a one-flit packet is both head and tail.

    Example: Three buffers take turns at the local output
      Given a 3x1 mesh of cbr routers
      When these packets are offered:
        | packet | cycle | src | dst |
        | E1     | 0     | 2   | 1   |
        | E2     | 0     | 2   | 1   |
        | W1     | 0     | 0   | 1   |
        | L1     | 1     | 1   | 1   |
      Then the bid events at router 1 are exactly:
        | cycle | packet | port | won |
        | 2     | E1     | E    | yes |
        | 2     | W1     | W    | no  |
        | 2     | L1     | L    | no  |
        | 3     | E2     | E    | no  |
        | 3     | W1     | W    | yes |
        | 3     | L1     | L    | no  |
        | 4     | E2     | E    | no  |
        | 4     | L1     | L    | yes |
        | 5     | E2     | E    | yes |

    Example: An output waits through the gaps in a packet
      At depth 1 the flits of A come every second cycle. B is ready from cycle 3, and must wait.

      Given a 3x1 mesh of cbr routers with depth 1
      When these packets are offered:
        | packet | cycle | src | dst | flits |
        | A      | 0     | 0   | 1   | 3     |
        | B      | 1     | 2   | 1   | 1     |
      Then the bid and depart events at router 1 are exactly:
        | cycle | event  | packet | flit |
        | 2     | bid    | A      | 0    |
        | 2     | depart | A      | 0    |
        | 4     | depart | A      | 1    |
        | 6     | depart | A      | 2    |
        | 7     | bid    | B      | 0    |
        | 7     | depart | B      | 0    |

    Example: A refused head keeps the output, and does not bid again
      FULL fills buffer W of router 2 until cycle 7, behind LONG. A wins in cycle 3; B is ready in 4.

      Given a 3x1 mesh of cbr routers with depth 1
      When these packets are offered:
        | packet | cycle | src | dst | flits |
        | LONG   | 0     | 2   | 2   | 3     |
        | FULL   | 0     | 1   | 2   | 1     |
        | A      | 0     | 1   | 2   | 1     |
        | B      | 2     | 0   | 2   | 1     |
      Then the bid and depart events at router 1 are exactly:
        | cycle | event  | packet |
        | 1     | bid    | FULL   |
        | 1     | depart | FULL   |
        | 3     | bid    | A      |
        | 7     | depart | A      |
        | 8     | bid    | B      |
        | 9     | depart | B      |
