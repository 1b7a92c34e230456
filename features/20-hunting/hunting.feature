Feature: Hunting
  A fixed vector finds only what its author thought of. `nocspec hunt` draws random stimuli within what a
  design declares, judges each by the rules of this specification, and cuts the first that fails down to a
  few packets. It adds no rule of its own.

  @HUNT-1 @level-none @decision
  Rule: Any stimulus that a design may be offered is a test of it
    The rules that bind at `unit` and `rules` need no expected answer, so they judge a stimulus that nobody
    has seen before. A shrunk failure is therefore written as its stimulus and the claim that no rule is
    broken. Run here, that claim is made of the reference model. Run as a vector, it is made of the design.

    Example: A source pauses while a rival wants its output
      Given a 3x1 mesh of cbr routers with depth 3
      And protocol 2
      When these packets are offered:
        | packet | cycle | src | dst | flits | pauses |
        | 0      | 0     | 0   | 1   | 2     | 0 3    |
        | 1      | 1     | 2   | 1   | 1     |        |
      Then the run breaks no rule

    Example: Two inputs bid for one output
      Given an 8x8 mesh of dancerfly routers
      When its allocator block is given:
        | kind     | input | output | flow | seq |
        | want     | 0     | 6      | 1    | 9   |
        | want     | 1     | 6      | 1    | 4   |
        | allocate |       |        |      |     |
      Then the block breaks no rule
