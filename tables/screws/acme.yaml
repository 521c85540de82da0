title: Preferred Acme threads
source: mott
where: Table 17-1
provenance: single source
range: 1/4 to 5 in
note: The least diameters that the tolerances allow. The areas are computed from them.
columns:
  d: {title: Major diameter, unit: in}
  n: {title: Threads per inch, unit: "1", symbol: n_in}
  d_r: {title: Root diameter, unit: in}
  d_m: {title: Pitch diameter, unit: in}
rows: |
  d, n, d_r, d_m
  0.25, 16, 0.1618, 0.2043
  0.3125, 14, 0.2140, 0.2614
  0.375, 12, 0.2632, 0.3161
  0.4375, 12, 0.3253, 0.3783
  0.5, 10, 0.3594, 0.4306
  0.625, 8, 0.4570, 0.5408
  0.75, 6, 0.5371, 0.6424
  0.875, 6, 0.6615, 0.7663
  1, 5, 0.7509, 0.8726
  1.125, 5, 0.8753, 0.9967
  1.25, 5, 0.9998, 1.1210
  1.375, 4, 1.0719, 1.2188
  1.5, 4, 1.1965, 1.3429
  1.75, 4, 1.4456, 1.5916
  2, 4, 1.6948, 1.8402
  2.25, 3, 1.8572, 2.0450
  2.5, 3, 2.1065, 2.2939
  2.75, 3, 2.3558, 2.5427
  3, 2, 2.4326, 2.7044
  3.5, 2, 2.9314, 3.2026
  4, 2, 3.4302, 3.7008
  4.5, 2, 3.9291, 4.1991
  5, 2, 4.4281, 4.6973
