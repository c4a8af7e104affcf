"""A file as a turn: `arrival` takes it in, `offers` holds what awaits a yes, `question` asks for
that, `replies` hears the answer, and `placing` gives the values to the items."""
