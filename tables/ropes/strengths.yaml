title: Strengths of wire ropes
source: shigley11
where: Table 17-24
provenance: single source
range: the sizes of each row
note: The strength refers to the full circle of the nominal diameter, and is approximate.
columns:
  construction: {title: Construction}
  material: {title: Material}
  d_from: {title: Diameter from, unit: in}
  d_to: {title: Diameter to, unit: in}
  S_r: {title: Nominal strength of the rope, unit: ksi}
rows: |
  construction, material, d_from, d_to, S_r
  6×7, monitor steel, 0.25, 1.5, 100
  6×7, plow steel, 0.25, 1.5, 88
  6×7, mild plow steel, 0.25, 1.5, 76
  6×19, monitor steel, 0.25, 2.75, 106
  6×19, plow steel, 0.25, 2.75, 93
  6×19, mild plow steel, 0.25, 2.75, 80
  6×37, monitor steel, 0.25, 3.5, 100
  6×37, plow steel, 0.25, 3.5, 88
  8×19, monitor steel, 0.25, 1.5, 92
  8×19, plow steel, 0.25, 1.5, 80
  7×7, corrosion-resistant steel, 0.0625, 0.375, 124
  7×7, carbon steel, 0.0625, 0.375, 124
  7×19, corrosion-resistant steel, 0.125, 1.375, 135
  7×19, carbon steel, 0.125, 1.375, 143
  1×19, corrosion-resistant steel, 0.03125, 0.3125, 165
  1×19, carbon steel, 0.03125, 0.3125, 165
