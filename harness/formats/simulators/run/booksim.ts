import { BOOKSIM_ROUTER_KEYS, bookSimRouter } from "./booksim-router.js";
import { BOOKSIM_TRAFFIC_KEYS, bookSimTraffic } from "./booksim-traffic.js";
import { words, type RunReader } from "./reading.js";

const READ = words(`
  topology k n router subnets link_failures routing_function num_vcs vc_buf_size buf_size
  traffic packet_size packet_size_rate injection_rate injection_rate_uses_flits injection_process
  burst_alpha burst_beta burst_r1 sim_type sample_period warmup_periods max_samples seed`);

/** They belong to a topology, a router or a mode that is refused. */
const OF_OTHER_NETWORKS = words(`
  c x y yr use_noc_latency channel_file network_file fail_seed in_ports out_ports output_delay vct
  spec_check_elig spec_check_cred spec_mask_by_reqs spec_sw_allocator arb_type
  private_bufs private_buf_size private_buf_start_vc private_buf_end_vc max_held_slots
  feedback_aging_scale feedback_offset vc_priority_donation class_priority perm_seed
  batch_size batch_count max_outstanding_requests write_fraction`);

const OF_READS_AND_WRITES = words("read_request read_reply write_request write_reply").flatMap(
  (type) => words("begin_vc end_vc subnet size").map((part) => `${type}_${part}`),
);

/** They say when BookSim2 stops, and what it prints. */
const OF_REPORTS = words(`
  sim_count latency_thres warmup_thres acc_warmup_thres stopping_thres acc_stopping_thres
  deadlock_warn_timeout pair_stats print_activity print_csv_results viewer_trace stats_out
  watch_file watch_flits watch_packets watch_transactions watch_out sent_packets_out
  injected_flits_out received_flits_out stored_flits_out sent_flits_out outstanding_credits_out
  ejected_flits_out active_packets_out used_credits_out free_credits_out max_credits_out
  sim_power power_output_file tech_file channel_width channel_sweep`);

/** The keys are those of BookSim2's booksim_config.cpp. */
export const BOOKSIM: RunReader = {
  router: bookSimRouter,
  traffic: bookSimTraffic,
  keys: {
    read: [...READ, ...BOOKSIM_ROUTER_KEYS, ...BOOKSIM_TRAFFIC_KEYS],
    ignored: [...OF_OTHER_NETWORKS, ...OF_READS_AND_WRITES, ...OF_REPORTS],
  },
};
