format: 1
document: {title: Keyseat by Mott}
x-example:
  source: Mott, 6th edition, Design Example 12-1, point C
  provenance: published
  tolerance: 0.5 %
  expect: {part.s'_n: 25.5 kpsi, part.D_min: 3.22 in}
  readings:
    part.s_n: {tolerance: 5 %}
elements:
  part:
    type: shaft_section
    method: mott
    notch: keyseat
    diameter: 3.25 in
    material: {name: SAE 1144 OQT 1000, tensile_strength: 118 kpsi, yield_strength: 83 kpsi}
    bending: {amplitude: 20780 lbf*in}
    torsion: {mean: 21000 lbf*in}
    require: {fatigue_safety: 2}
    overrides:
      s_n: {value: 42 kpsi, reason: The book's chart reading}
      C_s: {value: 0.75, reason: The book's first guess}
