"""Text, lines, pictures and form fields as PDF. It knows nothing of couplings."""
