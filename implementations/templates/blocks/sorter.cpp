// Runs a sorter on one nocspec vector: adapter <stimulus> <response>
// Any other block is run in the same way, with its own records from the manual's "The protocol".
#include <algorithm>
#include <array>

#include "nocspec.hpp"

using nocspec::Word;

// YOUR BLOCK: the buffers E, W, N, S, U and D, the least occupied first.
static std::array<Word, 6> sort_buffers(const Word* occupancies) {
  using namespace nocspec;
  std::array<Word, 6> buffers{U, D, N, S, E, W};
  std::stable_sort(buffers.begin(), buffers.end(),
                   [&](Word one, Word other) { return occupancies[one] < occupancies[other]; });
  return buffers;
}

int main(int argc, char** argv) {
  constexpr Word SORTED = 0x68;
  nocspec::Files files(argc, argv);
  for (const nocspec::Line& sort : files.records) {
    const Word* occupancies = &sort[1];
    for (Word buffer : sort_buffers(occupancies))
      files.write({SORTED, buffer, occupancies[buffer]});
  }
  return files.close();
}
