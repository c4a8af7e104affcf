"""The vocabulary of answers: what each field is, which are active, and how they are checked."""
