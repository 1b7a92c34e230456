Feature: Deadlock, and the proof of its absence
  A network **deadlocks** when some packets can never move again, because each waits for room that
  another holds. Simulation can show that a network deadlocks, but never that it does not. This
  chapter says what counts as a proof, proves the specified routers safe, and shows that each
  safety rule is needed, by taking it away and deadlocking the simulator.

  A **link** is named by the router that it leaves and the output port: `1E` leads east from router
  1. A packet is **on** a link from the time that it is given the link until its tail has crossed.
  The proofs assume that a sink always accepts in the end, and nothing else about timing or
  arbitration. They show that finite traffic drains; they do not bound a packet's wait (FLEX-8).

  A **stimulus** with a name is a fixed list of packets, all created in cycle 0. Each is also a
  vector (DEADLOCK-12).

  @DEADLOCK-1 @level-none @flexible-buffering-3 @decision
  Rule: A proof is an order of the links, in which each needs only earlier ones to come free
    The first link needs nothing but a sink, so it comes free. Then so does the second, and so on
    to the last: no packet waits for ever. The order must list every link once. A checker that
    shares nothing with the search for an order confirms it, link by link.

    Background:
      Given a 3x1 mesh of cbr routers

    Example: In a row, the links nearest the ends come first
      Then the order "1E 0E 1W 2W" is a proof

    Example: An eastbound packet may need the next link east
      Then the order "0E 1E 1W 2W" fails, as "a packet on link E of router 0 may wait for link E of router 1, which is not before it"

    Example: No link may be left out, repeated or made up
      Then the order "1E 0E 1W" fails, as "link W of router 2 is not listed"
      And the order "1E 0E 1W 2W 1E" fails, as "link E of router 1 is listed twice"
      And the order "2E 1E 0E 1W 2W" fails, as "mesh 3x1 has no link E of router 2"

  @DEADLOCK-4 @level-none @flexible-buffering-3 @decision
  Rule: A deadlock is claimed only when the simulator reaches it; otherwise the verdict is undecided
    Where no order exists, some buffers could all wait for each other. That is not yet a deadlock,
    since the routers may have no way to get into that state. So traffic is sought that leaves the
    simulator stuck. If none is found, the network is called neither safe nor unsafe.

    Example: A deadlock found in a corner of a mesh is run again on the whole of it
      Given an 8x8 mesh of mffbr routers with depth 2
      And no restrictions
      Then packets are found that deadlock it

    Example: A search that is too short proves nothing
      Given an 8x8 mesh of baseline routers with routing dyxy
      And there is no escape VC
      Then a search of effort 0.001 leaves it undecided

  @DEADLOCK-11 @level-none @flexible-buffering-3 @finding
  Rule: What is proved safe never deadlocks the simulator
    The proof and the simulator are two accounts of the same routers. They are compared on random
    tables, policies, depths, packet lengths and admission rules, under traffic far past saturation.

    @slow
    Example: Random flexible networks
      Then of 150 random flexible networks under saturating traffic, only those with no proof deadlock

    @slow
    Example: Random VC networks
      Then of 40 random VC networks under saturating traffic, only those with no proof deadlock

  @DEADLOCK-12 @level-none @flexible-buffering-3 @decision
  Rule: The specified router drains every stimulus that deadlocks a faulty one
    An implementation that is offered these packets must deliver them all (NET-10). One with the
    same fault and other timing may drain them by luck; its log then shows the fault itself.

    Example: Every named stimulus
      Then each named stimulus deadlocks its faulty router, and the specified router drains it
