format: 1
document:
  title: A tube by the thin-wall and the thick-wall formulas
x-example:
  source: Shigley, 9th edition, Example 3-14
  provenance: published
  tolerance: 0.5 %
  note: The book finds the pressure for 12 kpsi. Here that pressure is given.
  expect:
    tube.thin.sigma_t: 12 kpsi
    tube.sigma_t: 12.0 kpsi
    tube.sigma_r: -774 psi
elements:
  tube:
    type: pressure_cylinder
    method: [thick, thin]
    inner_diameter: 7.5 in
    wall: 0.25 in
    inner_pressure: 774 psi
    material: {name: Aluminium alloy, yield_strength: 30 kpsi}
