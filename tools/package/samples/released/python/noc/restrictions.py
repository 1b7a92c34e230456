"""The next hops that each shared buffer of a flexible router may hold."""

from noc.mesh import D, E, L, N, S, U, W

# RESTRICT-1
TABLE_2D = {
    E: {W, N, S, L},
    W: {E, N, S, L},
    N: {S, L},
    S: {N, L},
}

# RESTRICT-2
TABLE_3D = {
    E: {W, N, S, U, D, L},
    W: {E, N, S, U, D, L},
    N: {S, U, D, L},
    S: {N, U, D, L},
    U: {D, L},
    D: {U, L},
}
