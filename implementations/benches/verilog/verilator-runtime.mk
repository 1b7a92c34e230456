# Compiles Verilator's runtime once, into runtime.a in the current folder. Every `verilator --binary`
# would otherwise compile it again, which takes longer than a small design does.
INCLUDE := $(shell verilator --getenv VERILATOR_ROOT)/include
PARTS := verilated verilated_threads verilated_timing verilated_vcd_c

runtime.a: $(PARTS:%=%.o)
	$(AR) -rcs $@ $^

%.o: $(INCLUDE)/%.cpp
	$(CXX) -std=c++20 -DVL_TIME_CONTEXT -I$(INCLUDE) -I$(INCLUDE)/vltstd -c -o $@ $<
