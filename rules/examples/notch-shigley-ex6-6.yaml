format: 1
document:
  title: Notch factor of a shoulder in bending
x-example:
  source: Shigley, 10th edition, Example 6-6
  provenance: published
  tolerance: 2.5 %
  note: The book reads its stress concentration from a chart.
  expect:
    bar.K_t: 1.65
    bar.q: 0.85
    bar.K_f: 1.55
elements:
  bar:
    type: fatigue_point
    diameter: 32 mm
    notch: fillet
    larger_diameter: 38 mm
    radius: 3 mm
    loading: bending
    max: 100 N·m
    min: -100 N·m
    material: {name: Steel, tensile_strength: 690 MPa, yield_strength: 580 MPa}
