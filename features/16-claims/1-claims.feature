Feature: The papers' claims
  Both papers say that their routers do better than the conventional one, and by how much. The
  [ledger](../../reports/ledger/README.md) sets each stated number beside the model's, at the papers' own sizes.
  This chapter keeps the claims whose direction the ledger confirms, on meshes small enough to run in a
  second or so. None of it binds an implementation.

  Routers that are compared are offered the same packets, on seeds 1, 2, 3 and so on. A statistic is
  **lower** or **higher** with 95% confidence if Student's interval for the differences, seed by seed, lies
  wholly on that side of zero. It is **within** a margin if that whole interval is.

  The **mean peak** is the mean of the flows' OODs (OOD-9). A packet is **stored first** if it enters an empty
  buffer, and **stored last** if it takes a buffer's last slot.

  @CLAIM-1 @level-none @dancerfly-5.2.1 @dancerfly-fig-5 @dancerfly-fig-6
  Rule: Adaptive routing reorders a flow more as the load rises
    In an idle mesh every minimal path takes as long as any other, so a packet is overtaken only where it waits.

    @slow
    Example: Light and heavy shuffle traffic
      Given a 4x4 mesh of baseline routers with routing dyxy
      When shuffle traffic is offered on 4 seeds with rate 0.62, flow-size 100, warmup 500, cycles 2000
      Then with 95% confidence:
        | statistic | of       | is     | against                |
        | ood       | baseline | higher | baseline with rate 0.2 |
        | mean peak | baseline | higher | baseline with rate 0.2 |

  @CLAIM-2 @level-none @finding @dancerfly-5.2.1
  Rule: At saturation DancerFly lowers the mean peak, and its buffer does so alone
    The paper's claim is about the largest peak of any flow. In the ledger that one falls under only some
    traffic, so this rule keeps the steadier figure.

    @slow
    Example: Shuffle traffic under Footprint, at the default router's saturation point
      Given an 8x8 mesh of baseline routers with routing footprint
      When shuffle traffic is offered on 5 seeds with rate 0.278, flow-size 100, warmup 1000, cycles 4000
      Then with 95% confidence:
        | statistic | of                                | is    | against  |
        | mean peak | dancerfly                         | lower | baseline |
        | mean peak | dancerfly with order-aware buffer | lower | baseline |

  @CLAIM-3 @level-none @dancerfly-5.3 @dancerfly-fig-8 @dancerfly-fig-9
  Rule: DancerFly costs no latency and no throughput
    The buffer changes neither at all (REORDER-9). The allocator changes single matchings, both ways. The
    margin is the ledger's.

    @slow
    Example: Shuffle traffic under DyXY, below saturation and above it
      Given a 4x4 mesh of baseline routers with routing dyxy
      When shuffle traffic is offered on 4 seeds with rate 0.5, flow-size 100, warmup 500, cycles 2000
      Then with 95% confidence:
        | statistic     | of                      | is        | against                |
        | latency       | dancerfly               | within 5% | baseline               |
        | accepted rate | dancerfly with rate 0.8 | within 5% | baseline with rate 0.8 |
