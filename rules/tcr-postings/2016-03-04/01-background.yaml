# yaml-language-server: $schema=../../../schemas/clauses.schema.json
- {clause: "1", says: The document explains the charge in subsection 5 of Rate DTS and Rate FTS.}
- {clause: "2", says: Payments for rebalancing round a constraint are recovered through the tariff.}
- {clause: "3", says: Each hour's cost is shared by metered energy., see: Rate DTS 5}
