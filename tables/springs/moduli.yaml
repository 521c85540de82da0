title: Elastic moduli of spring wire
source: shigley
where: Table 10-5
provenance: single source
range: the wires listed
columns:
  material: {title: Wire}
  d_over: {title: Over, unit: in, symbol: d}
  d_to: {title: up to, unit: in, symbol: d}
  E: {title: Modulus of elasticity, unit: Mpsi}
  G: {title: Shear modulus, unit: Mpsi}
rows: |
  material, d_over, d_to, E, G
  music wire, , 0.032, 29.5, 12.0
  music wire, 0.032, 0.063, 29.0, 11.85
  music wire, 0.063, 0.125, 28.5, 11.75
  music wire, 0.125, , 28.0, 11.6
  hard-drawn, , 0.032, 28.8, 11.7
  hard-drawn, 0.032, 0.063, 28.7, 11.6
  hard-drawn, 0.063, 0.125, 28.6, 11.5
  hard-drawn, 0.125, , 28.5, 11.4
  oil-tempered, , , 28.5, 11.2
  chrome-vanadium, , , 29.5, 11.2
  chrome-silicon, , , 29.5, 11.2
  stainless 302, , , 28, 10
  phosphor bronze, , , 15, 6
