"""The routers of the nocspec specification. Nothing here reads or writes a file."""
