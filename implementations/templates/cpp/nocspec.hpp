// The files of nocspec's protocols 1 and 2, in their hex form, and the endpoints of a mesh. It
// needs C++17 and nothing else. The manual's page "The protocol" defines every record.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <deque>
#include <vector>

namespace nocspec {

using Word = std::uint32_t;
using Line = std::array<Word, 8>;  // a record's code, then its fields

enum Port : Word { E, W, N, S, U, D, L };
enum Status : Word { DONE, BUDGET };

// The kinds of event, as a set.
enum Events : Word {
  INJECT = 1,
  DELIVER = 2,
  STORE = 4,
  DEPART = 8,
  FREE = 16,
  BID = 32,
  BLOCK = 64,
  OFFER = 128,
};

// Reads the stimulus that argv[1] names, and writes the response that argv[2] names.
class Files {
 public:
  Word version = 0, subject = 0, budget = 0;
  Word router = 0, x = 0, y = 0, z = 0, depth = 0, vcs = 0, routing = 0;
  Word transfer_cycles = 0, order_aware = 0;
  std::vector<Line> records;  // all that stands between the third line and the end record

  Files(int argc, const char* const* argv, Word kinds = 0) {
    if (argc != 3) fail("give a stimulus and a response to", argv[0]);
    const Word count = read(argv[1]);
    events = version == 1 ? kinds & ~OFFER : kinds;
    response = std::fopen(argv[2], "w");
    if (!response) fail("cannot write", argv[2]);
    put({0x4e4f4352, version, subject, count, events});
  }
  Files(const Files&) = delete;
  Files& operator=(const Files&) = delete;

  void write(const Line& record) {
    put(record);
    written++;
  }

  // Ends the response. Returns what main should.
  int close(Status status = DONE) {
    put({END, written, status});
    const bool failed = std::ferror(response);
    return std::fclose(response) != 0 || failed;
  }

 protected:
  Word events = 0;

  void put(const Line& w) {
    std::fprintf(response, "%x %x %x %x %x %x %x %x\n", w[0], w[1], w[2], w[3], w[4], w[5], w[6],
                 w[7]);
  }

 private:
  static constexpr Word END = 0xffffffff;
  std::FILE* response = nullptr;
  Word written = 0;

  [[noreturn]] static void fail(const char* what, const char* path) {
    std::fprintf(stderr, "nocspec: %s %s\n", what, path);
    std::exit(2);
  }

  Word read(const char* path) {
    std::FILE* file = std::fopen(path, "r");
    if (!file) fail("cannot read", path);
    std::vector<Line> lines;
    for (Line w{}; std::fscanf(file, "%x %x %x %x %x %x %x %x", &w[0], &w[1], &w[2], &w[3], &w[4],
                               &w[5], &w[6], &w[7]) == 8;)
      lines.push_back(w);
    std::fclose(file);
    if (lines.size() < 4 || lines[0][0] != 0x4e4f4353 || lines[0][1] > 2 || lines.back()[0] != END)
      fail("there is no whole hex stimulus of version 1 or 2 in", path);
    const Line &head = lines[0], &network = lines[1], &more = lines[2];
    version = head[1], subject = head[2];
    router = network[1], x = network[2], y = network[3], z = network[4];
    depth = network[5], vcs = network[6], routing = network[7];
    transfer_cycles = more[1], order_aware = more[2], budget = more[3];
    records.assign(lines.begin() + 3, lines.end() - 1);
    return head[3];
  }
};

// A model must carry `packet`, `index` and the payload to the sink, and may read the rest.
struct Flit {
  Word packet = 0, index = 0;
  Word data = 0;            // the payload's lowest 32 bits
  std::vector<Word> upper;  // its others, if it is wider, the lowest first
  Word created = 0, src = 0, dst = 0, flits = 0, flow = 0, seq = 0, vc_class = 0, pause = 0;

  bool is_head() const { return index == 0; }
  bool is_tail() const { return index + 1 == flits; }
};

// The sources, the sinks, the reset and the log of a mesh.
class Bench : public Files {
 public:
  Word cycle = 0;

  // `kinds` are the events that the model logs. Any other is dropped.
  Bench(int argc, const char* const* argv, Word kinds)
      : Files(argc, argv, kinds | DELIVER), sources(nodes()), due(nodes()), stalls(nodes()) {
    Flit flit;
    for (const Line& line : records) load(line, flit);
    for (const auto& source : sources)
      undelivered += std::count_if(source.begin(), source.end(),
                                   [&](const Flit& each) { return each.created >= settled; });
  }

  Word nodes() const { return x * y * z; }

  // Whether there is another cycle to run.
  bool running() const { return is_drained() ? lingered < linger : cycle < budget; }

  // In such a cycle a model forgets all that it holds, and logs nothing.
  bool in_reset() const { return covers(resets); }

  void end_cycle() {
    if (is_drained()) lingered++;
    if (in_reset()) {
      for (auto& source : sources)
        while (!source.empty() && source.front().created <= cycle) source.pop_front();
      std::fill(due.begin(), due.end(), 0);
    }
    cycle++;
    expire(resets);
    for (auto& spans : stalls) expire(spans);
  }

  int finish() { return close(is_drained() ? DONE : BUDGET); }

  // The flit that a node's source offers in this cycle, if any.
  const Flit* offered(Word node) const {
    if (sources[node].empty()) return nullptr;
    const Flit& flit = sources[node].front();
    return cycle >= flit.created && cycle >= due[node] + flit.pause ? &flit : nullptr;
  }

  // Takes that flit.
  Flit inject(Word node) {
    Flit flit = sources[node].front();
    sources[node].pop_front();
    due[node] = cycle + 1;
    log(INJECT, {0x80, cycle, node, flit.packet, flit.index});
    return flit;
  }

  // Whether a node's sink would take a flit in this cycle.
  bool sink_ready(Word node) const { return !covers(stalls[node]); }

  // Offers a flit to a node's sink. Returns whether it was taken.
  bool eject(Word node, const Flit& flit) {
    if (!sink_ready(node)) {
      log(OFFER, {0x87, cycle, node, flit.packet, flit.index});
      return false;
    }
    for (std::size_t at = 0; at < flit.upper.size(); at += 7) {
      Line line{0x7f};
      std::copy_n(&flit.upper[at], std::min<std::size_t>(7, flit.upper.size() - at), &line[1]);
      put(line);
    }
    write({0x81, cycle, node, flit.packet, flit.index, flit.data});
    if (cycle >= settled) undelivered--;
    return true;
  }

  void store(Word node, const Flit& flit, Word port, Word buffer) {
    log(STORE, {0x82, cycle, node, flit.packet, flit.index, port, buffer});
  }
  void depart(Word node, const Flit& flit, Word port, Word vc) {
    log(DEPART, {0x83, cycle, node, flit.packet, flit.index, port, vc});
  }
  void free(Word node, Word port, Word buffer) { log(FREE, {0x84, cycle, node, port, buffer}); }
  void bid(Word node, const Flit& flit, Word port, Word output, Word won) {
    log(BID, {0x85, cycle, node, flit.packet, flit.index, port, output, won});
  }
  void block(Word node, const Flit& flit, Word port) {
    log(BLOCK, {0x86, cycle, node, flit.packet, port});
  }

 private:
  struct Span {
    Word start = 0, end = 0;
  };

  std::vector<std::deque<Flit>> sources;
  std::vector<Word> due;  // by node: the cycle after its last injection
  std::vector<std::deque<Span>> stalls;
  std::deque<Span> resets;
  Word settled = 0;  // the cycle after the last reset
  Word linger = 16 + transfer_cycles, lingered = 0;
  long undelivered = 0;

  bool is_drained() const { return cycle >= settled && undelivered <= 0; }
  bool covers(const std::deque<Span>& spans) const {
    return !spans.empty() && spans.front().start <= cycle;
  }
  void expire(std::deque<Span>& spans) const {
    while (!spans.empty() && spans.front().end <= cycle) spans.pop_front();
  }
  void log(Events kind, const Line& record) {
    if (events & kind) write(record);
  }

  // `flit` holds what the lines before have said of the next flit.
  void load(const Line& w, Flit& flit) {
    if (w[0] == 0x03) linger = std::max(linger, w[5]);
    if (w[0] == 0x71) resets.push_back({w[1], settled = w[1] + w[2]});
    if (w[0] == 0x72) stalls[w[1]].push_back({w[2], w[2] + w[3]});
    if (w[0] == 0x7f) flit.upper.insert(flit.upper.end(), w.begin() + 1, w.end());
    if (w[0] == 0x70) {
      flit = {w[1], 0, 0, {}, w[2], w[3], w[4], w[5], w[6], w[7]};
      for (; version == 1 && flit.index < flit.flits; flit.index++) {
        flit.data = (flit.packet * 1024 + flit.index + 1) * 0x9e3779b1;  // NET-3
        sources[flit.src].push_back(flit);
      }
    }
    if (w[0] == 0x73) {
      flit.index = w[1], flit.vc_class = w[2], flit.pause = w[3], flit.data = w[4];
      sources[flit.src].push_back(flit);
      flit.upper.clear();
    }
  }
};

}  // namespace nocspec
