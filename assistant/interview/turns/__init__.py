"""What each intent does to the enquiry."""
