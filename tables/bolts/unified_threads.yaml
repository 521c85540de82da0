title: Unified threads
source: shigley
where: Table 8-2
provenance: single source
range: No. 0 to 1 1/2 in
note: The sizes 1 1/8 and 1 3/8 are recalled and unconfirmed.
columns:
  size: {title: Size}
  d: {title: Nominal diameter, unit: in}
  coarse: {title: "Threads per inch, UNC", unit: "1", symbol: n}
  fine: {title: "Threads per inch, UNF", unit: "1", symbol: n}
rows: |
  size, d, coarse, fine
  #0, 0.06, , 80
  #1, 0.073, 64, 72
  #2, 0.086, 56, 64
  #3, 0.099, 48, 56
  #4, 0.112, 40, 48
  #5, 0.125, 40, 44
  #6, 0.138, 32, 40
  #8, 0.164, 32, 36
  #10, 0.19, 24, 32
  #12, 0.216, 24, 28
  1/4, 0.25, 20, 28
  5/16, 0.3125, 18, 24
  3/8, 0.375, 16, 24
  7/16, 0.4375, 14, 20
  1/2, 0.5, 13, 20
  9/16, 0.5625, 12, 18
  5/8, 0.625, 11, 18
  3/4, 0.75, 10, 16
  7/8, 0.875, 9, 14
  1, 1, 8, 12
  1 1/8, 1.125, 7, 12
  1 1/4, 1.25, 7, 12
  1 3/8, 1.375, 6, 12
  1 1/2, 1.5, 6, 12
