# The network of noxim-debug.txt, which holds the routers' lines of a run of an unmodified Noxim
# (commit 4c8e72d, built with -DDEBUG) on its default configuration, with these options:
# -size 3 3 -sim 26 -warmup 1 -seed 2 -pir 0.015 poisson
mesh_dim_x: 4
mesh_dim_y: 4
buffer_depth: 4
n_virtual_channels: 1
routing_algorithm: XY
