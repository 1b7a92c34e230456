// A stand-in for your model: a 2D wormhole mesh with XY routing, one buffer a port and round-robin
// outputs. Its timing is not the reference model's. The level `rules` allows that.
#pragma once

#include <array>
#include <deque>
#include <vector>

#include "nocspec.hpp"

class ExampleNetwork {
  using Word = nocspec::Word;
  using Flit = nocspec::Flit;
  static constexpr Word PORTS = 7, L = nocspec::L;

 public:
  explicit ExampleNetwork(nocspec::Bench& endpoints) : bench(endpoints), routers(bench.nodes()) {}

  void reset() { routers.assign(bench.nodes(), Router{}); }

  void step() {
    for (Word node = 0; node < bench.nodes(); node++)
      for (Word output = 0; output < PORTS; output++) arbitrate(node, output);
    for (Word node = 0; node < bench.nodes(); node++)
      for (Word output = 0; output < PORTS; output++) forward(node, output);
    for (Word node = 0; node < bench.nodes(); node++)
      if (bench.offered(node) && has_room(node, L)) store(node, L, bench.inject(node));
  }

 private:
  struct Output {
    Word input = 0;        // the one served last
    bool is_held = false;  // from a head's grant to its tail's departure
    bool is_due = false;   // it has yet to try a flit in this cycle
  };

  struct Router {
    std::array<std::deque<Flit>, PORTS> buffers;
    std::array<Output, PORTS> outputs;
  };

  nocspec::Bench& bench;
  std::vector<Router> routers;

  Word route(Word node, Word dst) const {
    if (dst % bench.x != node % bench.x)
      return dst % bench.x > node % bench.x ? nocspec::E : nocspec::W;
    return dst == node ? L : dst > node ? Word{nocspec::N} : Word{nocspec::S};
  }

  Word neighbour(Word node, Word port) const {
    const Word stride = port < nocspec::N ? 1 : bench.x;
    return port % 2 == 0 ? node + stride : node - stride;
  }

  bool has_room(Word node, Word port) const {
    return routers[node].buffers[port].size() < bench.depth;
  }

  // A free output goes to the first input after the one that it served last.
  void arbitrate(Word node, Word port) {
    Router& router = routers[node];
    Output& output = router.outputs[port];
    const Word last = output.input;
    for (Word turn = output.is_held ? PORTS : 0; turn < PORTS; turn++) {
      const Word input = (last + 1 + turn) % PORTS;
      const auto& buffer = router.buffers[input];
      if (buffer.empty() || route(node, buffer.front().dst) != port) continue;
      bench.bid(node, buffer.front(), input, port, !output.is_held);
      if (!output.is_held) output = {input, true};
    }
    output.is_due = output.is_held && !router.buffers[output.input].empty();
  }

  void forward(Word node, Word port) {
    Output& output = routers[node].outputs[port];
    if (!output.is_due) return;
    output.is_due = false;
    const Flit flit = routers[node].buffers[output.input].front();
    if (port == L) {
      if (bench.sink_ready(node)) depart(node, port, flit);
      bench.eject(node, flit);
      return;
    }
    const Word next = neighbour(node, port), facing = port ^ 1;
    // The flit ahead moves first, so that its slot can be taken in the same cycle.
    const auto& ahead = routers[next].buffers[facing];
    if (!ahead.empty()) forward(next, route(next, ahead.front().dst));
    if (has_room(next, facing)) {
      depart(node, port, flit);
      store(next, facing, flit);
    } else if (flit.is_head()) {
      bench.block(next, flit, facing);
    }
  }

  void depart(Word node, Word port, const Flit& flit) {
    Output& output = routers[node].outputs[port];
    routers[node].buffers[output.input].pop_front();
    output.is_held = !flit.is_tail();
    bench.depart(node, flit, port, 0);
    bench.free(node, output.input, output.input);
  }

  void store(Word node, Word port, const Flit& flit) {
    routers[node].buffers[port].push_back(flit);
    bench.store(node, flit, port, port);
  }
};
