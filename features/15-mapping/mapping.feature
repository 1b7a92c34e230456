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
      When its tasks are put on nodes 0, 5 and 7 of a 3x2x2 mesh
      Then the hop totals are 211 along X, 110 along Y and 11 along Z
      And the placement costs 332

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
      When it is mapped on a 2x2 mesh
      Then the placement costs 112
      And it is called optimal

    Example: Edges in the two directions add up
      Given this task graph:
        | src | dst | mbps |
        | A   | B   | 6    |
        | B   | A   | 6    |
        | B   | C   | 10   |
        | C   | A   | 11   |
      When it is mapped on a 3x1 mesh
      Then the placement costs 43

    @slow
    Example: Both searches match brute force
      Then on 20 small random graphs both searches find the cost that brute force does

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
      When it is mapped on a 1x3x2 mesh
      Then the hop totals are 0 along X, 2 along Y and 1 along Z

    Example: The constraint moves one task to the other layer, and costs a hop
      When it is mapped on a 1x3x2 mesh with hop order zyx
      Then the hop totals are 0 along X, 2 along Y and 2 along Z

  @MAP-4 @level-none @flexible-buffering-5.4 @decision
  Rule: A problem with no solution is refused, with the reason
    A placement that breaks the hop order is never returned in place of one that keeps it.

    Scenario Outline: Three tasks in a chain on <mesh>
      Given this task graph:
        | src | dst | mbps |
        | A   | B   | 1    |
        | B   | C   | 1    |
      Then mapping it on a <mesh> mesh with hop order zyx is refused: "<reason>"

      Examples:
        | mesh  | reason                        |
        | 1x1x2 | 3 tasks do not fit the 2 nodes |
        | 4x4   | no hop is along Z             |
        | 3x1x2 | all were tried                |

  @MAP-5 @level-none @flexible-buffering-5.4 @flexible-buffering-fig-14 @finding
  Rule: dVOPD fits a 3x3x4 mesh at a cost of 9,474
    The graph has 32 tasks and 44 edges, which carry 8,762 MB/s; no placement can cost less than
    that. The paper's text gives neither its placement nor its cost. 9,474 is the best that a separate
    annealing search reached, and is not known to be the least.

    @slow
    Example: The first fifth of the default search; the rest could only lower the cost
      Given the dVOPD task graph
      When it is mapped on a 3x3x4 mesh with effort 0.2
      Then the placement costs from 8762 to 9474
      And it is not called optimal
