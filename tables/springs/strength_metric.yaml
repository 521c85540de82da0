title: Tensile strength of metric spring wire
source: shigley
where: Table 10-4
provenance: single source
range: the diameters of each row
columns:
  material: {title: Wire}
  d_from: {title: From, unit: mm, symbol: d}
  d_to: {title: up to, unit: mm, symbol: d}
  A: {title: Strength of a wire of 1 mm, unit: MPa}
  m: {title: Exponent of the size, unit: "1"}
rows: |
  material, d_from, d_to, A, m
  music wire, 0.10, 6.5, 2211, 0.145
  oil-tempered, 0.5, 12.7, 1855, 0.187
  hard-drawn, 0.7, 12.7, 1783, 0.19
  chrome-vanadium, 0.8, 11.1, 2005, 0.168
  chrome-silicon, 1.6, 9.5, 1974, 0.108
  stainless 302, 0.3, 2.5, 1867, 0.146
  stainless 302, 2.5, 5, 2065, 0.263
  stainless 302, 5, 10, 2911, 0.478
  phosphor bronze, 0.1, 0.6, 1000, 0
  phosphor bronze, 0.6, 2, 913, 0.028
  phosphor bronze, 2, 7.5, 932, 0.064
