format: 1
document: {title: Basic life of a ball bearing}
x-example:
  source: SKF, Rolling bearings, calculation example 1
  provenance: published
  tolerance: 0.5 %
  note: The maker's chart of the rated viscosity lies below the formula of ISO 281, which gives 9.65 mm²/s.
  expect:
    bearing.basic_life: 940 h
    bearing.d_m: 72.5 mm
    bearing.kappa: 2.45
    bearing.x_u: 0.134
  readings:
    bearing.nu_1: {value: 9.65 mm²/s, tolerance: 0.5 %}
elements:
  bearing:
    type: rolling_bearing
    kind: deep-groove ball
    ratings: {bore: 45 mm, outside_diameter: 100 mm, width: 25 mm, dynamic_rating: 55.3 kN, fatigue_limit: 1.34 kN}
    radial_load: 10 kN
    speed: 3000 rpm
    lubrication: {viscosity: 20 mm²/s, contamination_factor: 1}
    overrides:
      nu_1: {value: 8.15 mm²/s, reason: The maker's chart}
