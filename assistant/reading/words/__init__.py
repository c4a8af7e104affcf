"""What the reader knows of each language, all of it loaded from locales/ and catalogs/."""
