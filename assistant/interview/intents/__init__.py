"""What a message wants: to answer, to correct, to command, to ask, or to work on the items."""
