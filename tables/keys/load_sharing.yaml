title: Load-sharing factor of keys
source: din6892
provenance: single source
range: one or two keys
columns:
  z: {title: Keys, unit: "1"}
  K_eq: {title: Load-sharing factor in service, unit: "1"}
  K_max: {title: Load-sharing factor at the peak, unit: "1", symbol: K_eq_max}
rows: |
  z, K_eq, K_max
  1, 1, 1
  2, 1.3, 1.1
