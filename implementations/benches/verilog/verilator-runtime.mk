# Compiles Verilator's runtime once, into runtime.a in the current folder. Every `verilator --binary`
# would otherwise compile it again, which takes longer than a small design does.
INCLUDE := $(shell verilator --getenv VERILATOR_ROOT)/include
ifeq ($(wildcard $(INCLUDE)/verilated_timing.cpp),)
$(error nocspec's benches need Verilator 5 or later, not $(shell verilator --version))
endif

# The compiler that Verilator will use for the design.
CXX := $(shell sed -n 's/^CXX *= *//p' $(INCLUDE)/verilated.mk)
FLAGS := -O1 -std=c++20 -DVL_TIME_CONTEXT -MMD -I$(INCLUDE) -I$(INCLUDE)/vltstd

# All that a design may call for. One file holds them, so that their headers are read once.
PARTS := _threads _timing _dpi _vcd_c _probdist _random
SOURCES := $(INCLUDE)/verilated.cpp $(wildcard $(PARTS:%=$(INCLUDE)/verilated%.cpp))

runtime.a: runtime.o
	$(AR) -rcs $@ $^

runtime.o: $(SOURCES)
	printf '#include "%s"\n' $^ > runtime.cpp
	$(CXX) $(FLAGS) -c -o $@ runtime.cpp
