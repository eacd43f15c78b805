"""The balancing authorities in the western interconnection, and those known to be outside it."""

WESTERN = [
    *("AESO", "BCHA", "AVA", "AVRN", "BPAT", "CHPD", "DOPD", "GCPD", "GRID", "GWA", "IPCO", "NEVP", "NWMT", "PACE"),
    *("PACW", "PGE", "PSCO", "PSEI", "SCL", "TPWR", "WACM", "WAUW", "WWA", "BANC", "CISO", "IID", "LDWP", "TIDC"),
    *("AZPS", "DEAA", "EPE", "HGMA", "PNM", "SRP", "TEPC", "WALC"),
]
EASTERN = ["SPC", "MHEB", "MISO", "SWPP", "ONT"]
