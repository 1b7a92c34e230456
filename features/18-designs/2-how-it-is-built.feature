Feature: How a design is built
  These declarations change what a log may show. The stimulus stays as it is.

  @DESIGN-5 @level-rules @decision
  Rule: A design may declare its routes, and is held to them
    `routes` replaces ROUTE-2, with any number of VCs. Every hop still leads closer to the destination.

    | `routes` | of the ports that lead closer, a packet may take |
    | --- | --- |
    | a dimension order, such as `yx` or `zyx` | that of the first dimension in the order; Z is last in `xy` and `yx` |
    | `west-first` | W, if it must still go west; otherwise any |
    | `north-last` | any but N, until only N is left |
    | `negative-first` | W, S or D, if one of them leads closer; otherwise any |
    | `odd-even` | any that neither makes nor forces a forbidden turn: from east to north or south in a column of even x, or from north or south to west in one of odd x |
    | `minimal` | any |

    Only a dimension order has one path, so only it promises the order of a flow (NET-8). Whatever its
    routes, a design must not deadlock (NET-10).

    Scenario Outline: The first hop of a packet from the middle of a mesh
      Node 4 is in the middle, in a column of odd x. Node 6 is to its north-west, 8 to its north-east and 2
      to its south-east.

      Given a 3x3 mesh of cbr routers
      And the design declares routes <routes>
      And these packets were offered:
        | packet | src | dst   |
        | A      | 4   | <dst> |
      When this log is checked:
        | cycle | event   | router | packet | port     |
        | 1     | depart  | 4      | A      | <first>  |
        | 2     | depart  | <via>  | A      | <second> |
        | 3     | depart  | <dst>  | A      | L        |
        | 4     | deliver | <dst>  | A      |          |
      Then it breaks <verdict>

      Examples:
        | routes         | dst | first | via | second | verdict       |
        | yx             | 8   | N     | 7   | E      | no rule       |
        | yx             | 8   | E     | 5   | N      | only DESIGN-5 |
        | west-first     | 8   | N     | 7   | E      | no rule       |
        | west-first     | 6   | N     | 7   | W      | only DESIGN-5 |
        | north-last     | 2   | S     | 1   | E      | no rule       |
        | north-last     | 8   | N     | 7   | E      | only DESIGN-5 |
        | negative-first | 2   | S     | 1   | E      | no rule       |
        | negative-first | 2   | E     | 5   | S      | only DESIGN-5 |
        | odd-even       | 8   | N     | 7   | E      | no rule       |
        | odd-even       | 8   | E     | 5   | N      | only DESIGN-5 |
        | odd-even       | 6   | N     | 7   | W      | only DESIGN-5 |
        | minimal        | 6   | N     | 7   | W      | no rule       |

    Example: Each dimension order, from a corner of a cube
      Node 7 lies east, north and up; 6 north and up; 5 east and up; 3 east and north.

      Given the declared routes with mesh 2x2x2, src 0
      Then it answers:
        | routes | dst | ports? |
        | xyz    | 7   | E      |
        | xyz    | 6   | N      |
        | xzy    | 7   | E      |
        | xzy    | 6   | U      |
        | yxz    | 7   | N      |
        | yxz    | 5   | E      |
        | yzx    | 7   | N      |
        | yzx    | 5   | U      |
        | zxy    | 7   | U      |
        | zxy    | 3   | E      |
        | zyx    | 7   | U      |
        | zyx    | 3   | N      |

    Scenario Outline: Every route, against the turns that are forbidden
      `NW` is the turn from north to west.

      Given the declared routes with routes <routes>, mesh <mesh>
      When it is given all <pairs> cases of:
        | input                                   | drawn from  |
        | src, dst                                | 0 to <last> |
        | forbidden at even x, forbidden at odd x | <turns>     |
      Then in every case, the legal routes are just the minimal ones with no forbidden turn, and none is a dead end

      Examples:
        | routes         | mesh  | last | pairs | turns                               |
        | xy             | 3x3x2 | 17   | 324   | NE NW SE SW UE UW DE DW UN US DN DS |
        | yx             | 3x3x2 | 17   | 324   | EN ES WN WS UN US DN DS UE UW DE DW |
        | zyx            | 3x3x2 | 17   | 324   | EU ED WU WD NU ND SU SD EN ES WN WS |
        | west-first     | 4x4   | 15   | 256   | NW SW                               |
        | north-last     | 4x4   | 15   | 256   | NE NW                               |
        | negative-first | 3x3x2 | 17   | 324   | ES ED NW ND UW US                   |
        | minimal        | 3x3x2 | 17   | 324   | none                                |

    Example: Odd-even forbids other turns in each column
      Given the declared routes with routes odd-even, mesh 6x3
      When it is given all 324 cases of:
        | input               | drawn from |
        | src, dst            | 0 to 17    |
        | forbidden at even x | EN ES      |
        | forbidden at odd x  | NW SW      |
      Then in every case, the legal routes are just the minimal ones with no forbidden turn, and none is a dead end

  @DESIGN-6 @level-rules @decision
  Rule: The injection buffer may have a depth of its own
    The buffer of port L, or each VC of it, has `localDepth` slots where the others have `depth` (NET-9).

    Scenario Outline: Three flits wait at their source's router
      Given a 1x1 mesh of cbr routers with depth 1
      And the design declares local-depth <slots>
      And these packets were offered:
        | packet | src | dst | flits |
        | A      | 0   | 0   | 3     |
      When this log is checked:
        | cycle | event   | router | packet | flit | port | buffer |
        | 0     | store   | 0      | A      | 0    | L    | L      |
        | 1     | store   | 0      | A      | 1    | L    | L      |
        | 2     | store   | 0      | A      | 2    | L    | L      |
        | 4     | free    | 0      |        |      | L    | L      |
        | 4     | deliver | 0      | A      | 0    |      |        |
        | 5     | free    | 0      |        |      | L    | L      |
        | 5     | deliver | 0      | A      | 1    |      |        |
        | 6     | free    | 0      |        |      | L    | L      |
        | 6     | deliver | 0      | A      | 2    |      |        |
      Then it breaks <verdict>

      Examples:
        | slots | verdict       |
        | 3     | no rule       |
        | 2     | only DESIGN-6 |

  @DESIGN-7 @level-rules @decision
  Rule: The VCs of a port may share their slots
    With `sharedBuffers`, NET-9 binds a port and not each VC: its VCs together hold at most `vcs` × `depth`
    flits.

    Scenario Outline: Three flits wait in one VC
      Given a 1x1 mesh of baseline routers with vcs <vcs>, depth 1
      And the design declares shared-buffers <shared>
      And these packets were offered:
        | packet | src | dst | flits |
        | A      | 0   | 0   | 3     |
      When this log is checked:
        | cycle | event   | router | packet | flit | port | buffer |
        | 0     | store   | 0      | A      | 0    | L    | 0      |
        | 1     | store   | 0      | A      | 1    | L    | 0      |
        | 2     | store   | 0      | A      | 2    | L    | 0      |
        | 4     | free    | 0      |        |      | L    | 0      |
        | 4     | deliver | 0      | A      | 0    |      |        |
        | 5     | free    | 0      |        |      | L    | 0      |
        | 5     | deliver | 0      | A      | 1    |      |        |
        | 6     | free    | 0      |        |      | L    | 0      |
        | 6     | deliver | 0      | A      | 2    |      |        |
      Then it breaks <verdict>

      Examples:
        | vcs | shared | verdict       |
        | 3   | yes    | no rule       |
        | 3   | no     | only NET-9    |
        | 2   | yes    | only DESIGN-7 |

  @DESIGN-8 @level-rules @decision
  Rule: A design may send flits of its own before each packet
    `headerFlits` flits go before each head, and take slots as any flit does. The log has no `store`,
    `depart`, `bid` or `block` for them. It may have their `free` events or not, but no more of those than
    the headers of the packets stored, and of one that is yet to be, can explain. A buffer may refuse a head
    for want of the slots that headers take, and no sooner. An output may seem idle while it sends a header,
    so ALLOC-4 is not judged.

    Scenario Outline: A packet of one flit frees four slots
      Given a 1x1 mesh of cbr routers with depth 4
      And the design declares header-flits <headers>
      And these packets were offered:
        | packet | src | dst |
        | A      | 0   | 0   |
      When this log is checked:
        | cycle | event   | router | packet | port | buffer |
        | 2     | store   | 0      | A      | L    | L      |
        | 3     | free    | 0      |        | L    | L      |
        | 4     | free    | 0      |        | L    | L      |
        | 5     | free    | 0      |        | L    | L      |
        | 6     | free    | 0      |        | L    | L      |
        | 6     | deliver | 0      | A      |      |        |
      Then it breaks <verdict>

      Examples:
        | headers | verdict       |
        | 3       | no rule       |
        | 1       | only DESIGN-8 |

  @DESIGN-9 @level-rules @decision
  Rule: A flit may cross a router without being stored
    With `bypass`, a flit may depart from a router that has not stored it, and then frees no slot there. It
    may not pass a flit that waits in the buffer which it would have joined. A buffer may then get only a part of a
    packet, so SELECT-12 is not judged.

    Scenario Outline: A flit is stored at its source only
      Given a 2x1 mesh of cbr routers
      And the design declares bypass <bypass>
      And these packets were offered:
        | packet | src | dst |
        | A      | 0   | 1   |
      When this log is checked:
        | cycle | event   | router | packet | port | buffer |
        | 0     | store   | 0      | A      | L    | L      |
        | 1     | depart  | 0      | A      | E    |        |
        | 2     | depart  | 1      | A      | L    |        |
        | 3     | deliver | 1      | A      |      |        |
      Then it breaks <verdict>

      Examples:
        | bypass | verdict |
        | yes    | no rule |
        | no     | NET-11  |

    Example: A flit passes the one that waits
      Given a 2x1 mesh of cbr routers
      And the design declares bypass yes
      And these packets were offered:
        | packet | src | dst |
        | A      | 0   | 0   |
        | B      | 0   | 1   |
      When this log is checked:
        | cycle | event   | router | packet | port | buffer |
        | 0     | store   | 0      | A      | L    | L      |
        | 1     | depart  | 0      | B      | E    |        |
        | 2     | depart  | 0      | A      | L    |        |
        | 2     | depart  | 1      | B      | L    |        |
        | 3     | deliver | 0      | A      |      |        |
        | 3     | deliver | 1      | B      |      |        |
      Then it breaks only DESIGN-9

  @DESIGN-10 @level-rules @decision @dancerfly-4.2
  Rule: Several flits may leave one input in a cycle
    Up to `speedup` flits may leave one input port of a VC router in a cycle, where ALLOC-2 allows one. An
    output still takes one.

    Scenario Outline: Three VCs of the local port send at once
      Given a 3x1 mesh of baseline routers with vcs 3
      And the design declares speedup <speedup>
      And these packets were offered:
        | packet | src | dst |
        | A      | 1   | 0   |
        | B      | 1   | 1   |
        | C      | 1   | 2   |
      When this log is checked:
        | cycle | event   | router | packet | port | buffer |
        | 0     | store   | 1      | A      | L    | 0      |
        | 1     | store   | 1      | B      | L    | 1      |
        | 2     | store   | 1      | C      | L    | 2      |
        | 3     | depart  | 1      | A      | W    |        |
        | 3     | depart  | 1      | B      | L    |        |
        | 3     | depart  | 1      | C      | E    |        |
        | 4     | deliver | 1      | B      |      |        |
        | 4     | store   | 0      | A      | E    | 0      |
        | 4     | store   | 2      | C      | W    | 0      |
        | 5     | depart  | 0      | A      | L    |        |
        | 5     | depart  | 2      | C      | L    |        |
        | 6     | deliver | 0      | A      |      |        |
        | 6     | deliver | 2      | C      |      |        |
      Then it breaks <verdict>

      Examples:
        | speedup | verdict        |
        | 3       | no rule        |
        | 2       | only DESIGN-10 |

  @DESIGN-11 @level-none @decision
  Rule: No declaration waives what a paper's router is
    A plain router, `cbr` or `baseline`, may declare anything that it has. These are refused:

    - `routes` under `dyxy` or `footprint`, which are routes themselves;
    - routes other than XYZ for a router that shares buffers between ports, since its restrictions hold for
      those only (RESTRICT-3);
    - `bypass` or `headerFlits` for any router but the plain two, since its paper says what each slot holds;
    - `sharedBuffers` for `dancerfly`, which reorders within each VC's own buffer;
    - `sharedBuffers` or `classes` for a router with no VCs.

    Example: What a router may declare
      Given the declaration with mesh 3x3
      Then it answers:
        | router    | routing | declares           | outcome? |
        | cbr       | xy      | routes odd-even    | accepted |
        | dancerfly | xy      | routes yx          | accepted |
        | baseline  | dyxy    | routes minimal     | refused  |
        | mffbr     | xy      | routes xyz         | accepted |
        | mffbr     | xy      | routes yx          | refused  |
        | mffbr     | xy      | self-addressed no  | accepted |
        | cbr       | xy      | bypass yes         | accepted |
        | ipfbr     | xy      | bypass yes         | refused  |
        | dancerfly | xy      | header-flits 1     | refused  |
        | baseline  | xy      | shared-buffers yes | accepted |
        | dancerfly | xy      | shared-buffers yes | refused  |
        | cbr       | xy      | shared-buffers yes | refused  |
        | cbr       | xy      | classes 2          | refused  |
