// Runs a bench under Verilator. With --hierarchical, its own --main would give each block a main too.
#include "Vbench.h"

int main(int argc, char** argv) {
  VerilatedContext context;
  context.commandArgs(argc, argv);
  Vbench bench{&context};
  for (bench.eval(); !context.gotFinish() && bench.eventsPending(); bench.eval()) {
    context.time(bench.nextTimeSlot());
  }
  bench.final();
}
