Feature: Delivery
  Whatever its routers and its timing, a network must hand every packet to its destination, once and
  whole. These rules bind every mesh at the `rules` level, and are judged from its log alone.

  A mesh is offered **packets**. Each has an id, the cycle of its creation, a source, a destination
  (which may be the source), a length in flits, a flow, and a sequence number within that flow. Flits
  are numbered from 0, the **head**; the last is the **tail**. A packet **arrives** in the cycle in
  which its tail is delivered. A **log** lists events, each with a cycle and a router:

  | event     | what happened                                            |
  | --------- | -------------------------------------------------------- |
  | `inject`  | the source handed a flit to its router                   |
  | `store`   | a flit that came by a port took a slot in a buffer       |
  | `bid`     | an input asked for an output, and won or lost (NET-17)   |
  | `depart`  | a flit left its queue for an output                      |
  | `free`    | a slot could be taken again                              |
  | `block`   | a flexible router refused a head                         |
  | `deliver` | a flit reached the sink, with its payload                |

  Events are listed by cycle. Within a cycle the routers may come in any order, but one router's
  events come in the order in which they took effect, where one bears on another.

  Only `deliver` is compulsory. A rule that needs a kind of event that the log lacks is reported as
  not shown, and never as passed. Each rule below has a small log that breaks it. An event in those
  logs is of flit 0, and a `deliver` carries the right payload, unless its row says otherwise.

  @NET-1 @level-rules @decision
  Rule: No flit is lost
    By the time a run ends as done, every flit of every packet offered has been delivered.

    Example: One of two packets never comes
      Given a 2x1 mesh of cbr routers
      And these packets were offered:
        | packet | src | dst |
        | A      | 0   | 1   |
        | B      | 1   | 0   |
      When this log is checked:
        | cycle | event   | router | packet |
        | 3     | deliver | 1      | A      |
      Then it breaks only NET-1

    Scenario Outline: A flit that others go past, and that is never seen again, is lost
      Its loss is reported in place of the disorder that it leaves behind.

      Given a 1x1 mesh of cbr routers
      And these packets were offered:
        | packet | src | dst |
        | A      | 0   | 0   |
        | B      | 0   | 0   |
      When this log, whose run <ended>, is checked:
        | cycle | event   | router | packet | port | buffer |
        | 0     | store   | 0      | A      | L    | L      |
        | 1     | store   | 0      | B      | L    | L      |
        | 2     | depart  | 0      | B      | L    |        |
        | 3     | deliver | 0      | B      |      |        |
      Then it leads with NET-1, and says "last seen in cycle 0, in buffer L of router 0"

      Examples:
        | ended              |
        | spent its budget   |
        | was left undrained |

    Example: A run that was left undrained does not show loss
      Given a 2x1 mesh of cbr routers
      And these packets were offered:
        | packet | src | dst |
        | A      | 0   | 1   |
        | B      | 1   | 0   |
      When this log, whose run was left undrained, is checked:
        | cycle | event   | router | packet |
        | 3     | deliver | 1      | A      |
      Then it breaks no rule
      And it does not show NET-1

    Example: A packet comes without its tail
      Given a 2x1 mesh of cbr routers
      And these packets were offered:
        | packet | src | dst | flits |
        | A      | 0   | 1   | 2     |
      When this log is checked:
        | cycle | event   | router | packet |
        | 3     | deliver | 1      | A      |
      Then it breaks only NET-1

  @NET-2 @level-rules @decision
  Rule: No flit is delivered twice
    Each flit has at most one `deliver` event in the whole mesh, and at most one `inject`.

    Example: A packet comes again, long after
      Given a 2x1 mesh of cbr routers
      And these packets were offered:
        | packet | src | dst |
        | A      | 0   | 1   |
      When this log is checked:
        | cycle | event   | router | packet |
        | 3     | deliver | 1      | A      |
        | 900   | deliver | 1      | A      |
      Then it breaks only NET-2

  @NET-3 @level-rules @decision
  Rule: A flit arrives with its payload, and no flit arrives that was never offered
    Flit k of the packet with id p carries the 32 bits ((p × 1024 + k + 1) × 0x9e3779b1) mod 2^32. Its
    `deliver` event gives the bits that came out of the network. No event names a packet that was not
    offered, or a flit past the end of its packet. An unknown value (`x` or `z`) breaks this rule too.

    Example: The payload
      Given the packet
      Then it answers:
        | packet     | flit | payload?   |
        | 0          | 0    | 0x9e3779b1 |
        | 0          | 1    | 0x3c6ef362 |
        | 1          | 0    | 0x7c1e3db1 |
        | 4294967295 | 1023 | 0x00000000 |

    Example: One bit is flipped
      Given a 2x1 mesh of cbr routers
      And these packets were offered:
        | packet | src | dst |
        | 0      | 0   | 1   |
      When this log is checked:
        | cycle | event   | router | packet | data       |
        | 3     | deliver | 1      | 0      | 0x9e3779b0 |
      Then it breaks only NET-3
      And it leads with NET-3, and says "bit 0 differs"

    Example: A packet comes from nowhere
      Given a 2x1 mesh of cbr routers
      And these packets were offered:
        | packet | src | dst |
        | 0      | 0   | 1   |
      When this log is checked:
        | cycle | event   | router | packet |
        | 3     | deliver | 1      | 0      |
        | 4     | deliver | 1      | 7      |
      Then it breaks only NET-3

  @NET-4 @level-rules @decision
  Rule: A flit is delivered at its packet's destination
    The router of each `deliver` event is the destination of the flit's packet.

    Example: A packet gets off one router early
      Given a 3x1 mesh of cbr routers
      And these packets were offered:
        | packet | src | dst |
        | A      | 0   | 2   |
      When this log is checked:
        | cycle | event   | router | packet |
        | 3     | deliver | 1      | A      |
      Then it breaks only NET-4

  @NET-5 @level-rules @decision
  Rule: Nothing happens to a flit before it is created and injected
    No event of a packet has a cycle before the packet's creation. In a log with `inject` events, no
    flit is stored or delivered before it is injected. No least delay is demanded.

    Example: A packet arrives before it is created
      Given a 2x1 mesh of cbr routers
      And these packets were offered:
        | packet | cycle | src | dst |
        | A      | 5     | 0   | 1   |
      When this log is checked:
        | cycle | event   | router | packet |
        | 4     | deliver | 1      | A      |
      Then it breaks only NET-5

    Example: A packet arrives before it is injected
      Given a 2x1 mesh of cbr routers
      And these packets were offered:
        | packet | src | dst |
        | A      | 0   | 1   |
      When this log is checked:
        | cycle | event   | router | packet |
        | 3     | deliver | 1      | A      |
        | 4     | inject  | 0      | A      |
      Then it breaks NET-5

  @NET-6 @level-rules @decision
  Rule: The flits of a packet stay in order
    They are injected, stored, sent on and delivered from head to tail.

    Example: The tail comes before the head
      Given a 2x1 mesh of cbr routers
      And these packets were offered:
        | packet | src | dst | flits |
        | A      | 0   | 1   | 2     |
      When this log is checked:
        | cycle | event   | router | packet | flit |
        | 3     | deliver | 1      | A      | 1    |
        | 4     | deliver | 1      | A      | 0    |
      Then it breaks only NET-6

    Example: The tail comes before the body
      Given a 2x1 mesh of cbr routers
      And these packets were offered:
        | packet | src | dst | flits |
        | A      | 0   | 1   | 3     |
      When this log is checked:
        | cycle | event   | router | packet | flit |
        | 3     | deliver | 1      | A      | 0    |
        | 4     | deliver | 1      | A      | 2    |
        | 5     | deliver | 1      | A      | 1    |
      Then it breaks only NET-6

  @NET-8 @level-rules @decision @dancerfly-2
  Rule: Where a flow has one path and one queue in each router, it arrives in order
    Order is promised by `cbr`, and by `baseline` and `dancerfly` under `xy` routing with one VC. In
    those networks, if two packets of a flow are offered in the order of their sequence numbers, the
    earlier arrives first. No other network promises any order (ROUTE-11, FLEX-7), except within a class
    (END-5).

    Scenario Outline: Two packets of a flow change places
      Given a 2x1 mesh of <routers>
      And these packets were offered:
        | packet | src | dst |
        | A      | 0   | 1   |
        | B      | 0   | 1   |
      When this log is checked:
        | cycle | event   | router | packet |
        | 20    | deliver | 1      | B      |
        | 21    | deliver | 1      | A      |
      Then it breaks <verdict>

      Examples:
        | routers                      | verdict    |
        | cbr routers                  | only NET-8 |
        | baseline routers with vcs 1  | only NET-8 |
        | dancerfly routers with vcs 1 | only NET-8 |
        | baseline routers with vcs 2  | no rule    |
        | mffbr routers                | no rule    |

  @NET-10 @level-rules @decision
  Rule: The network drains
    Once the offers stop, every flit is delivered in finite time. A vector gives a **budget** of
    cycles, far more than the reference needs. A run that spends it with flits still undelivered
    breaks this rule, whether by deadlock, livelock, starvation or slowness.

    If flits were still moving near the end, the run was too slow, and no packet is called lost for
    that. If they had stopped, a packet that the log shows at its source or in a buffer is stuck. Any
    other is also reported under NET-1: as lost if the log proves that, and otherwise as one of which
    the log cannot tell.

    Scenario Outline: A flit is on a link when the budget runs out
      Given a 2x1 mesh of baseline routers
      And these packets were offered:
        | packet | src | dst |
        | A      | 0   | 1   |
      When this log, whose run spent its budget of <budget> cycles, is checked:
        | cycle | event  | router | packet | port | buffer |
        | 0     | store  | 0      | A      | L    | 0      |
        | 32    | depart | 0      | A      | E    |        |
      Then it leads with <rule>, and says "<words>"

      Examples:
        | budget | rule   | words                                     |
        | 60     | NET-10 | still making progress                     |
        | 1000   | NET-1  | leaving router 0 by E, and was lost there |

    Example: Injections alone cannot tell stuck from lost
      Given a 2x1 mesh of cbr routers
      And these packets were offered:
        | packet | src | dst |
        | A      | 0   | 1   |
      When this log, whose run spent its budget of 1000 cycles, is checked:
        | cycle | event  | router | packet |
        | 0     | inject | 0      | A      |
      Then it leads with NET-1, and says "cannot tell whether it is stuck or lost"
      And it breaks NET-10

    Example: The budget runs out
      Given a 2x1 mesh of cbr routers
      And these packets were offered:
        | packet | src | dst |
        | A      | 0   | 1   |
      When this log, whose run spent its budget, is checked:
        | cycle | event  | router | packet | port | buffer |
        | 0     | store  | 0      | A      | L    | L      |
        | 1     | depart | 0      | A      | E    |        |
        | 1     | store  | 1      | A      | W    | W      |
      Then it breaks only NET-10
      And it leads with NET-10, and says "from node 0 to node 1"

    @slow
    Scenario Outline: The reference delivers every packet once, whole, to the right node, and drains
      The claims are tested on the raw events, without the checker.

      Given the network with router <router>
      When it is given 40 random cases of:
        | input           | drawn from                 |
        | mesh            | {1 to 4}x{1 to 3}x{1 to 3} |
        | depth           | 1 to 6                     |
        | routing         | xy, dyxy, footprint        |
        | vcs             | 1 to 3                     |
        | transfer-cycles | 1, 1, 2, 5                 |
        | order-aware     | <order-aware>              |
        | packets         | 1 to 150                   |
        | last cycle      | 0, 10, 60                  |
        | most flits      | 1, 3, 7                    |
        | seed            | 0 to 999999                |
      Then in every case, every packet is delivered
      And in every case, each packet's flits are delivered once, in order, intact and at its destination
      And in every case, each flow's flits are delivered in order, if the network promises that

      Examples:
        | router    | order-aware             |
        | baseline  | none                    |
        | dancerfly | both, buffer, allocator |
        | cbr       | none, allocator         |
        | rrfbr     | none, allocator         |
        | mffbr     | none, allocator         |
        | mffbr-yz  | none, allocator         |
        | ipfbr     | none, allocator         |
        | fpfbr     | none, allocator         |
