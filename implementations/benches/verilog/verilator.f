// Verilator's options for the benches; add --main, or a main of your own for the class Vbench.
--cc --exe --build --timing --assert --prefix Vbench -o sim --timescale 1ns/1ns
-Wno-fatal -Wno-lint -Wno-UNOPTFLAT -CFLAGS -std=c++20

// A vector is short, so these favour a quick build over a quick run.
-fno-expand --output-split 0 -MAKEFLAGS OPT_FAST=-O0 -MAKEFLAGS VM_PARALLEL_BUILDS=0

// Link runtime.a (see verilator-runtime.mk) and do not compile the runtime again.
-MAKEFLAGS VM_GLOBAL_FAST= -MAKEFLAGS VM_GLOBAL_SLOW=
