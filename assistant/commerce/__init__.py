"""Money, company numbers and quotations, as plain values."""
