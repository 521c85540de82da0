# A crane hook: its bend, the notch in its shank, a point in its cross-head, and the cylinder that weighs its load.
format: 1
document:
  title: Crane hook, 20 kN
  number: CALC-0606
  revision: A
  scope: Static strength of the hook and its load cell, and fatigue of its shank. It is no proof to a crane standard.
duty: {peak_factor: 1.4}
elements:
  bend:
    type: curved_beam
    inner_radius: 35 mm
    section: [{shape: trapezoid, depth: 70 mm, width: 45 mm, outer_width: 18 mm}]
    force: 20 kN
    material: 34CrMo4
    require: {safety: 3}
  shank:
    type: fatigue_point
    diameter: 28 mm
    notch: fillet
    larger_diameter: 36 mm
    radius: 3 mm
    loading: axial
    max: {from: bend.force}
    min: 0 kN
    cycles: 500000
    material: 34CrMo4
    require: {fatigue_safety: 2.5, yield_safety: 3}
  cross_head:
    type: stress_point
    sigma_x: 85 MPa
    sigma_y: -20 MPa
    tau_xy: 30 MPa
    tau_yz: 12 MPa
    material: S355
    size: 40 mm
    stress_scatter: 15 %
    strength_scatter: 8 %
    require: {safety: 2, reliability: 99.99 %}
  oil:
    type: calculation
    inputs:
      F: {title: Load on the hook, value: {from: bend.force}}
      d: {title: Bore of the load cell, value: {from: load_cell.inner_diameter}}
    steps:
      - {symbol: p, title: Pressure of the oil, formula: 4 * F / (pi * d^2)}
  load_cell:
    type: pressure_cylinder
    inner_diameter: 40 mm
    wall: auto
    inner_pressure: {from: oil.p}
    material: S355
    require: {safety: 3}
