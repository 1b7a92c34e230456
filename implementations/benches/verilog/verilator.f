// Verilator's options for the benches. They favour a quick build, since a vector is short.
--binary -o sim --timescale 1ns/1ns -Wno-fatal -Wno-lint -Wno-UNOPTFLAT
-CFLAGS -std=c++20 -MAKEFLAGS OPT_FAST=-O0

// Link runtime.a (see verilator-runtime.mk) and do not compile the runtime again.
-MAKEFLAGS VM_GLOBAL_FAST= -MAKEFLAGS VM_GLOBAL_SLOW=
