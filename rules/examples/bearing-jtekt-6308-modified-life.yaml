format: 1
document: {title: Modified life of a ball bearing}
x-example:
  source: JTEKT, Ball and Roller Bearings, application examples 1 and 2
  provenance: recalled
  tolerance: 1.5 %
  note: The catalogue rounds Y and P before it cubes.
  expect:
    bearing.k_a: 0.550
    bearing.Y: 1.82
    bearing.P: 3780 N
    bearing.basic_life: 50900 h
    bearing.nu_1: 21.7 mm²/s
    bearing.kappa: 0.92
    bearing.a_ISO: 7.7
    bearing.a_1: 0.55
    bearing.rating_life: 216000 h
elements:
  bearing:
    type: rolling_bearing
    kind: deep-groove ball
    ratings:
      bore: 40 mm
      outside_diameter: 90 mm
      width: 23 mm
      dynamic_rating: 50.9 kN
      static_rating: 24 kN
      fatigue_limit: 1.85 kN
      calculation_factor: 13.2
    radial_load: 3500 N
    axial_load: 1000 N
    speed: 800 rpm
    reliability: 96 %
    lubrication: {viscosity: 20 cSt, contamination_factor: 0.5}
