title: Tensile strength of inch spring wire
source: shigley
where: Table 10-4
provenance: single source
range: the diameters of each row
columns:
  material: {title: Wire}
  d_from: {title: From, unit: in, symbol: d}
  d_to: {title: up to, unit: in, symbol: d}
  A: {title: Strength of a wire of 1 in, unit: ksi}
  m: {title: Exponent of the size, unit: "1"}
rows: |
  material, d_from, d_to, A, m
  music wire, 0.004, 0.256, 201, 0.145
  oil-tempered, 0.020, 0.500, 147, 0.187
  hard-drawn, 0.028, 0.500, 140, 0.19
  chrome-vanadium, 0.032, 0.437, 169, 0.168
  chrome-silicon, 0.063, 0.375, 202, 0.108
  stainless 302, 0.013, 0.10, 169, 0.146
  stainless 302, 0.10, 0.20, 128, 0.263
  stainless 302, 0.20, 0.40, 90, 0.478
  phosphor bronze, 0.004, 0.022, 145, 0
  phosphor bronze, 0.022, 0.075, 121, 0.028
  phosphor bronze, 0.075, 0.30, 110, 0.064
