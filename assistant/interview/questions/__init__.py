"""What to ask next. Order, stage and condition come from forms/questions."""
