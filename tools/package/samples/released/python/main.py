"""Answers one vector, in the protocol's hex form: main.py <stimulus> <response>"""

import sys

from bench.blocks import BENCHES
from bench.mesh import run_mesh
from bench.protocol import Response, read_stimulus, write_response


def main(arguments: list[str]) -> None:
    if len(arguments) != 2:
        sys.exit("usage: main.py <stimulus> <response>")
    try:
        stimulus = read_stimulus(arguments[0])
    except (OSError, ValueError) as error:
        sys.exit(f"{arguments[0]}: {error}")
    if stimulus.subject == "mesh":
        response = run_mesh(stimulus)
    else:
        response = Response(list(BENCHES[stimulus.subject](stimulus)))
    write_response(arguments[1], stimulus, response)


if __name__ == "__main__":
    main(sys.argv[1:])
