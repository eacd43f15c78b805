"""The audit trail: runs and reviews in a hash chain, with the files that they rest on."""
