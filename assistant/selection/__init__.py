"""A duty in, a verdict per product line out. Pure: codes and numbers, no words, files or clock."""
