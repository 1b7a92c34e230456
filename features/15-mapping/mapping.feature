Feature: Mapping a task graph
  An application is a **task graph**: tasks, and edges that each carry so many MB/s from one task to
  another. To run it on a mesh, each task needs a node of its own. That choice is a **placement**,
  and a good one puts the tasks that talk most side by side.

  The flexible-buffering paper places a video decoder, dVOPD, in this way before it simulates it.
  This chapter defines the problem that it solves. Nothing here binds a router.

  @MAP-1 @level-none @flexible-buffering-5.4
  Rule: The cost of a placement is bandwidth × hops, summed over the edges
    An edge has as many hops as a shortest path has links. The cost is the sum of three hop totals:
    the same sum with only the hops along X, along Y and along Z.

    Example: Three tasks on a 3x2x2 mesh
      Node 0 is at (0, 0, 0), node 5 at (2, 1, 0) and node 7 at (1, 0, 1).

      Given this task graph:
        | src | dst | mbps |
        | A   | B   | 100  |
        | B   | C   | 10   |
        | C   | A   | 1    |
      And the mapper
      Then it answers:
        | mesh  | placement | along X? | along Y? | along Z? | cost? |
        | 3x2x2 | 0 5 7     | 211      | 110      | 11       | 332   |

  @MAP-2 @level-none @flexible-buffering-5.4 @decision
  Rule: The mapper gives each task a node of its own, at the least cost that it finds
    The paper uses a constraint solver. Here a small problem is solved by trying every placement,
    and a large one by seeded annealing. A placement is called optimal only if all were tried, or if
    every edge is one hop long.

    Example: A mesh has no triangle, so the lightest edge of one takes two hops
      Given this task graph:
        | src | dst | mbps |
        | A   | B   | 100  |
        | B   | C   | 10   |
        | C   | A   | 1    |
      And the mapper
      Then it answers:
        | mesh | cost? | optimal? |
        | 2x2  | 112   | yes      |
      And in every case, each task has a node of its own, and a recount gives the same cost

    Example: Edges in the two directions add up
      Given this task graph:
        | src | dst | mbps |
        | A   | B   | 6    |
        | B   | A   | 6    |
        | B   | C   | 10   |
        | C   | A   | 11   |
      And the mapper
      Then it answers:
        | mesh | cost? |
        | 3x1  | 43    |
      And in every case, each task has a node of its own, and a recount gives the same cost

    @slow
    Example: Both searches match brute force
      Given the mapper
      When it is given 20 random cases of:
        | input     | drawn from                                            |
        | tasks     | A B C D E                                             |
        | edges     | 5 to 12 of {A, B, C, D, E}→{A, B, C, D, E} {1 to 500} |
        | mesh      | 2x2x2, 1x3x2, 1x2x3, 3x1x2                            |
        | hop-order | none, zyx                                             |
      Then in every case, the mapper finds the cost that brute force does, or like it no placement
      And in every case, annealing alone, at effort 0.1, does so too

  @MAP-3 @level-none @flexible-buffering-5.4 @decision
  Rule: The hop order zyx asks for hop totals with Z ≥ Y ≥ X
    Flexible routers have most buffers to offer a packet that moves along Z, and fewest along X
    (RESTRICT-4), so the paper constrains their placements. It does not say whether the constraint
    holds for each edge or in total. For each edge, every one would need a hop along Z; so it is
    read here as one on the totals of MAP-1, which are weighted by bandwidth.

    Background:
      Given this task graph:
        | src | dst | mbps |
        | A   | B   | 1    |
        | A   | C   | 1    |
        | A   | D   | 1    |

    Example: Unconstrained, the hub takes a node with three neighbours
      Given the mapper
      Then it answers:
        | mesh  | along X? | along Y? | along Z? |
        | 1x3x2 | 0        | 2        | 1        |
      And in every case, each task has a node of its own, and a recount gives the same cost

    Example: The constraint moves one task to the other layer, and costs a hop
      Given the mapper
      Then it answers:
        | mesh  | hop-order | along X? | along Y? | along Z? |
        | 1x3x2 | zyx       | 0        | 2        | 2        |
      And in every case, each task has a node of its own, and a recount gives the same cost

  @MAP-4 @level-none @flexible-buffering-5.4 @decision
  Rule: A problem with no solution is refused, with the reason
    A placement that breaks the hop order is never returned in place of one that keeps it.

    Example: Three tasks in a chain
      Given this task graph:
        | src | dst | mbps |
        | A   | B   | 1    |
        | B   | C   | 1    |
      And the mapper with hop-order zyx
      Then it answers:
        | mesh  | refusal?                         |
        | 1x1x2 | "3 tasks do not fit the 2 nodes" |
        | 4x4   | "no hop is along Z"              |
        | 3x1x2 | "all were tried"                 |

  @MAP-5 @level-none @flexible-buffering-5.4 @flexible-buffering-fig-14 @finding
  Rule: dVOPD fits a 3x3x4 mesh at a cost of 9,474
    The graph has 32 tasks and 44 edges, which carry 8,762 MB/s; no placement can cost less than
    that. The paper's text gives neither its placement nor its cost. 9,474 is the best that a separate
    annealing search reached, and is not known to be the least.

    @slow
    Example: The first fifth of the default search; the rest could only lower the cost
      Given the mapper with graph dvopd
      Then it answers:
        | mesh  | effort | cost?        | optimal? |
        | 3x3x4 | 0.2    | 8762 to 9474 | no       |
      And in every case, each task has a node of its own, and a recount gives the same cost
