/**
 * How each kind of file that nocspec writes begins, in this release and the last. A pattern sees
 * the whole lines among a file's first 64 kB, or all of those if they are one line.
 */
export const OWN = {
  log: tagged("log"),
  deliveries: /^packet,cycle,src,dst,flits,flow,seq,arrival\n/,
  /** Those of a user's packets have `flow` and `seq` only if the packets' table has. */
  tableDeliveries: /^packet,cycle,src,dst,flits,(?:(?:flow,)?seq,)?arrival\n/,
  tracePage: page("trace"),

  mapping: /^task,node,x,y,z\n/,
  miniZinc: /^% Places \d+ tasks on mesh \S+ for the least bandwidth x hops\.\n/,

  proof: /^node,port\n(?:\d+,[EWNSUDL]\n)*$/,
  ring: /^<svg [^>]* role="img" [^>]*>\n<title>(?:Deadlock|Not confirmed): /,
  deadlockPackets: /^packet,cycle,src,dst,flits\n0,0,\d+,\d+,\d+\n(?:\d+,0,\d+,\d+,\d+\n)*$/,

  report: tagged("report"),
  reportPage: page("report"),
  huntPage: page("hunt"),
  junit:
    /^<\?xml [^>]*>\n<testsuites (?:[^]*? classname="nocspec[."]|[^>]* tests="0" [^>]*>\s*<\/)/,

  vector: tagged("vector"),
  stimulus: new RegExp(`^4e4f4353 |${tagged("stimulus").source}`),
  response: new RegExp(`^4e4f4352 |${tagged("response").source}`),
  goldenWaveform: /^\$comment golden trace of /,
  stimulusIndex: /^id,stimulus,response,subject,subjectCode,/,

  sweep: tagged("sweep"),
  runs: /^router,traffic,rate,seed,offeredRate,acceptedRate,/,
  summary: /^router,traffic,rate,seeds,saturatedSeeds,/,
  saturation: /^router,traffic,saturationRate,saturationRateLow,/,
  shard: tagged("shard"),
  slurm: /^#!\/bin\/sh\n#SBATCH --job-name=nocspec-[0-9a-f]{8}\n/,
  plot: /^<svg [^>]* class="marks" [^>]*><rect [^>]* fill="white"\/>/,
  sweepPlot: /^<svg [^>]* class="marks" [^]*?offered load \(flits a node a cycle\)/,

  ledger: tagged("ledger"),
  ledgerPage: /^# The papers' experiments\n[^]{0,400}`nocspec reproduce` writes this page/,
} as const;

/** A JSON file, or the first of its lines, that opens with its format's name. */
function tagged(format: string): RegExp {
  return new RegExp(`^\\{\\s*"format": ?"nocspec-${format}"`);
}

function page(kind: string): RegExp {
  return new RegExp(`^<!doctype html>\\n[^]{0,1000}<title>[^<]* · nocspec ${kind}</title>`);
}
