// Times a transfer: one that begins in cycle t ends in phase 1 of cycle t + T (FLEX-2).
module transfer_timer (
    input wire       clk,
    input wire       reset,
    input wire [7:0] transfer_cycles,  // T, a strap

    input  wire start,
    output wire busy,   // in the cycles between the first and the end
    output wire ending  // it ends as the next cycle begins
);
  reg [7:0] left;
  wire slow = transfer_cycles != 1;

  assign busy   = slow && left != 0;
  assign ending = slow ? left == 1 : start;

  wire changes = reset || slow && start || busy;

  always @(posedge clk) if (changes) left <= reset ? 0 : (busy ? left : transfer_cycles) - 1'b1;
endmodule
