format: 1
document: {title: Critical speed of a shaft with two gears, units: US}
x-example:
  source: Shigley, 10th edition, Example 7-5
  provenance: published
  tolerance: 0.3 %
  note: The book's first two estimates leave out the mass of the shaft.
  expect:
    shaft.omega_S: 520.4 rad/s
    shaft.omega_D: 117.3 rad/s
    light_shaft.omega_R: 124.8 rad/s
    light_shaft.omega_D: 120.3 rad/s
elements:
  shaft:
    type: shaft
    speed: 500 rpm
    shear_deformation: false
    material: {name: Steel, tensile_strength: 90 ksi, yield_strength: 60 ksi, elastic_modulus: 30000 kpsi,
               density: 0.282 lb/in^3}
    sections: [{length: 31 in, diameter: 1 in}]
  left: {type: rolling_bearing, shaft: shaft, at: 0 in, designation: 6205, locating: true}
  right: {type: rolling_bearing, shaft: shaft, at: 31 in, designation: 6205}
  first: {type: force, shaft: shaft, at: 7 in, mass: 35 lb}
  second: {type: force, shaft: shaft, at: 20 in, mass: 55 lb}
  light_shaft:
    type: shaft
    speed: 500 rpm
    shear_deformation: false
    material: {name: Steel, tensile_strength: 90 ksi, yield_strength: 60 ksi, elastic_modulus: 30000 kpsi,
               density: 1e-6 lb/in^3}
    sections: [{length: 31 in, diameter: 1 in}]
  light_left: {type: rolling_bearing, shaft: light_shaft, at: 0 in, designation: 6205, locating: true}
  light_right: {type: rolling_bearing, shaft: light_shaft, at: 31 in, designation: 6205}
  light_first: {type: force, shaft: light_shaft, at: 7 in, mass: 35 lb}
  light_second: {type: force, shaft: light_shaft, at: 20 in, mass: 55 lb}
