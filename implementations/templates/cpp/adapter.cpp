// Runs a model of a mesh on one nocspec vector: adapter <stimulus> <response>
#include "nocspec.hpp"

// YOUR MODEL (1 of 3): include it.
#include "example_network.hpp"

int main(int argc, char** argv) {
  using namespace nocspec;

  // YOUR MODEL (2 of 3): the kinds of event that it logs. DELIVER is enough to start with, and each
  // further kind lets more rules be checked.
  Bench bench(argc, argv, INJECT | DELIVER | STORE | DEPART | FREE | BID | BLOCK | OFFER);

  // YOUR MODEL (3 of 3): build it, reset it and step it. It takes flits with bench.offered and
  // bench.inject, and gives them back with bench.eject.
  ExampleNetwork network(bench);
  for (; bench.running(); bench.end_cycle()) {
    if (bench.in_reset())
      network.reset();
    else
      network.step();
  }
  return bench.finish();
}
