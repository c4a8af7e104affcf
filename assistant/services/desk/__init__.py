"""What staff do at the desk: accounts, the inbox, enquiries and equipment lists."""
