title: Tensile strengths of rope wire
source: shigley11
provenance: single source
range: the three plow steels
note: The lower end of each range.
columns:
  material: {title: Material}
  S_u: {title: Tensile strength of the wire, unit: ksi}
rows: |
  material, S_u
  monitor steel, 240
  plow steel, 210
  mild plow steel, 180
