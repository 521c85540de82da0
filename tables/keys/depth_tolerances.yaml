title: Tolerance of a keyseat's depth
source: din6885
provenance: unconfirmed
range: metric parallel keys
note: The widths at which the tolerance changes are recalled.
columns:
  b_over: {title: Key width over, unit: mm, symbol: b}
  b_to: {title: up to, unit: mm, symbol: b}
  Delta_t: {title: Upper deviation of both depths, unit: mm}
rows: |
  b_over, b_to, Delta_t
  0, 6, 0.1
  6, 32, 0.2
  32, 100, 0.3
