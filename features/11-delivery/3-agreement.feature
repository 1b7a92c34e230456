Feature: Events that agree
  A log that no router could write proves nothing, and may hide a fault: a slot freed too soon hides
  any overflow. So the kinds of event must agree, pair by pair. Each pair is judged if the log has both.

  | one       | and another                  | must agree in this                                   | rule           |
  | --------- | ---------------------------- | ---------------------------------------------------- | -------------- |
  | `inject`  | `store`, `depart`, `deliver` | it comes first, and at the source                    | NET-5, NET-11  |
  | `inject`  | `store`                      | with one VC, flits are stored in the order injected  | NET-16         |
  | `store`   | `depart`, `deliver`          | a flit leaves where it is, and arrives where it went | NET-11         |
  | `store`   | `depart`                     | the order in a buffer; the VC and order on a link    | REORDER-1, NET-16 |
  | `depart`  | `deliver`                    | a flit is delivered from output L, in order          | NET-11, NET-16 |
  | `free`    | `store`                      | a slot is taken before it is freed                   | NET-9          |
  | `free`    | `depart`                     | a slot is left before it is freed                    | NET-15         |
  | `bid`     | `depart`                     | each departure has a grant, and each grant is used   | ALLOC-1, NET-17 |
  | `bid`     | `store`, `deliver`           | a flit bids where it passes, from its own input      | NET-17, NET-18 |
  | `block`   | `store`, `depart`, `deliver` | the head that is refused waits at that link          | NET-18         |
  | `block`   | `store`, `free`              | there is no room for it                              | SELECT-11      |
  | any but `bid` and `free` | itself        | a link carries one flit in a cycle                   | NET-14         |

  The other pairs bear on each other only through these. A `free` names no flit; a bid or a refusal may
  come before its flit is injected, and either may come without the other.

  @NET-14 @level-rules @decision
  Rule: A link carries one flit in a cycle
    In one cycle a router has at most one `inject`, one `deliver`, one `store` by each port and one
    `depart` by each output. In a flexible router a port that refuses a head does nothing else in that
    cycle. Where the log has both stores and departures, at most one flit departs from each input too
    (ALLOC-2): a port of a VC router, or a buffer of a flexible one.

    Scenario Outline: Two flits reach one sink
      Given a 3x1 mesh of baseline routers
      And these packets were offered:
        | packet | src | dst |
        | A      | 0   | 1   |
        | B      | 2   | 1   |
      When this log is checked:
        | cycle   | event   | router | packet |
        | 8       | deliver | 1      | A      |
        | <cycle> | deliver | 1      | B      |
      Then it breaks <verdict>

      Examples:
        | cycle | verdict     |
        | 8     | only NET-14 |
        | 9     | no rule     |

    Scenario Outline: Two flits leave the two VCs of one port
      Given a 2x1 mesh of baseline routers
      And these packets were offered:
        | packet | src | dst |
        | A      | 0   | 1   |
        | B      | 0   | 0   |
      When this log, whose run was left undrained, is checked:
        | cycle   | event  | router | packet | port | buffer |
        | 0       | store  | 0      | A      | L    | 0      |
        | 1       | store  | 0      | B      | L    | 1      |
        | 2       | depart | 0      | A      | E    |        |
        | <cycle> | depart | 0      | B      | L    |        |
      Then it breaks <verdict>

      Examples:
        | cycle | verdict      |
        | 2     | only ALLOC-2 |
        | 3     | no rule      |

  @NET-15 @level-rules @decision
  Rule: A slot is freed no earlier than the cycle in which its flit departs
    At the end of each cycle, a buffer has had no more frees than departures. Within the cycle they may
    be logged either way round. A free may be any number of cycles late, and so may fall after the end
    of the log. A flexible router's free names the same buffer as `port` and as `buffer`. A log that leaves
    out the departures by L (NET-11) may still have the free of each.

    Scenario Outline: The slot of a flit that departs in cycle 5
      Given a 1x1 mesh of cbr routers
      And these packets were offered:
        | packet | src | dst |
        | A      | 0   | 0   |
      When this log is checked:
        | cycle   | event   | router | packet | port | buffer |
        | 0       | store   | 0      | A      | L    | L      |
        | <freed> | free    | 0      |        | L    | L      |
        | 5       | depart  | 0      | A      | L    |        |
        | 6       | deliver | 0      | A      |      |        |
      Then it breaks <verdict>

      Examples:
        | freed | verdict     |
        | 4     | only NET-15 |
        | 5     | no rule     |

  @NET-16 @level-rules @decision
  Rule: A link keeps a flit on its VC, and the flits of a VC in order
    A flit is stored in the VC on which it departed. The flits that depart on one VC of one output are
    stored, or delivered, in that order. Where a router has one VC or none, so are those injected.

    Scenario Outline: Two flits are sent on VC 0
      Given a 2x1 mesh of baseline routers
      And these packets were offered:
        | packet | src | dst |
        | A      | 0   | 1   |
        | B      | 0   | 1   |
      When this log is checked:
        | cycle | event   | router | packet   | port | buffer | vc |
        | 0     | store   | 0      | A        | L    | 0      |    |
        | 1     | store   | 0      | B        | L    | 0      |    |
        | 1     | depart  | 0      | A        | E    |        | 0  |
        | 2     | depart  | 0      | B        | E    |        | 0  |
        | 3     | store   | 1      | <first>  | W    | <vc>   |    |
        | 4     | store   | 1      | <second> | W    | 0      |    |
        | 5     | depart  | 1      | <first>  | L    |        | 0  |
        | 6     | depart  | 1      | <second> | L    |        | 0  |
        | 6     | deliver | 1      | <first>  |      |        |    |
        | 7     | deliver | 1      | <second> |      |        |    |
      Then it breaks <verdict>

      Examples:
        | first | second | vc | verdict     |
        | A     | B      | 0  | no rule     |
        | A     | B      | 1  | only NET-16 |
        | B     | A      | 0  | only NET-16 |

  @NET-17 @level-rules @decision
  Rule: A grant is used, or is logged as discarded
    A bid's `won` is 0 if it loses, 1 if it is granted, and 2 if it is granted and the grant is then
    **discarded**, as a speculative router does when the head gets no VC. In a VC router a flit that has
    won departs by that output, in that cycle or a later one, and does not win there again.

    A discarded grant moves no flit. It counts as a grant for those who lost to it (ALLOC-4), and keeps
    no other from its input or output (ALLOC-2, ALLOC-3). In a flexible router a head that has won may
    be refused by the next router, and may then have to win again.

    Scenario Outline: A head is granted its output twice
      Given a 1x1 mesh of baseline routers
      And these packets were offered:
        | packet | src | dst |
        | A      | 0   | 0   |
      When this log is checked:
        | cycle | event   | router | packet | port | output | won   |
        | 2     | bid     | 0      | A      | L    | L      | <won> |
        | 3     | bid     | 0      | A      | L    | L      | 1     |
        | 3     | depart  | 0      | A      | L    |        |       |
        | 4     | deliver | 0      | A      |      |        |       |
      Then it breaks <verdict>

      Examples:
        | won | verdict      |
        | 0   | only ALLOC-4 |
        | 1   | only NET-17  |
        | 2   | no rule      |

  @NET-18 @level-rules @decision
  Rule: A bid or a refusal is of a flit that is there
    A flit bids only in a router that it passes, before it departs, from the input that it has there, for
    an output that its routing allows, and once in a cycle for any one output. The bid may go ahead of
    the flit. A head is refused only at a link by which it is waiting to enter.

    Scenario Outline: A head waits in router 0, and is refused
      Given a 3x1 mesh of cbr routers
      And these packets were offered:
        | packet | src | dst |
        | A      | 0   | 2   |
      When this log, whose run was left undrained, is checked:
        | cycle | event | router   | packet | port | buffer |
        | 0     | store | 0        | A      | L    | L      |
        | 1     | block | <router> | A      | W    |        |
      Then it breaks <verdict>

      Examples:
        | router | verdict     |
        | 1      | no rule     |
        | 2      | only NET-18 |

    Scenario Outline: A flit bids ahead of itself
      Given a 3x1 mesh of baseline routers
      And these packets were offered:
        | packet | src | dst |
        | A      | 0   | 1   |
      When this log is checked:
        | cycle | event   | router | packet | port   | buffer | output | won |
        | 0     | store   | 0      | A      | L      | 0      |        |     |
        | 1     | bid     | 1      | A      | <port> |        | L      | 1   |
        | 2     | store   | 1      | A      | W      | 0      |        |     |
        | 3     | deliver | 1      | A      |        |        |        |     |
      Then it breaks <verdict>

      Examples:
        | port | verdict     |
        | W    | no rule     |
        | E    | only NET-18 |

  @NET-19 @level-none @decision
  Rule: One slip in a sound log fails it, unless a router could have written the result
    Take the full log of a reference network, and drop, double, move or alter one event. The log then
    breaks a rule, but for these edits, each of which a router of another timing could make:

    | event                   | may be                                                                         |
    | ----------------------- | ------------------------------------------------------------------------------ |
    | a `free`                | dropped, moved later, or moved to a cycle by which a slot of its buffer has been left                    |
    | a lost bid or a refusal | dropped, or made into any other that NET-18 allows, or a discarded grant       |
    | a bid that wins         | moved to any cycle from its packet's creation until its flit departs           |
    | a move of a flit        | moved between its last move and its next, to a cycle in which its link is idle, if it passes no flit of its own VC |
    | a departure by L        | put on another VC, if its packet has one flit                                  |

    @slow
    Scenario Outline: Random networks, traffic and events
      Given the network with router <router>
      When it is given 6 random cases of:
        | input           | drawn from                 |
        | mesh            | {1 to 4}x{1 to 3}x{1 to 3} |
        | depth           | 1 to 6                     |
        | routing         | xy, dyxy, footprint        |
        | vcs             | 1 to 3                     |
        | transfer-cycles | 1, 1, 2, 5                 |
        | order-aware     | <order-aware>              |
        | packets         | 1 to 16                    |
        | last cycle      | 0, 10, 60                  |
        | most flits      | 1, 3, 7                    |
        | seed            | 0 to 999999                |
      Then in every case, the log fails with any one of 16 random events dropped, where no exception applies
      And in every case, the log fails with any one of 20 random events doubled, where no exception applies
      And in every case, the log fails with any one of 25 random events moved, where no exception applies
      And in every case, the log fails with any one of 40 random events altered, where no exception applies

      Examples:
        | router    | order-aware             |
        | baseline  | none                    |
        | dancerfly | both, buffer, allocator |
        | cbr       | none, allocator         |
        | mffbr     | none, allocator         |
