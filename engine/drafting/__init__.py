"""The logic of the rules: drafts, what differs between two versions, and whom that affects."""
