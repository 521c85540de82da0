format: 1
document:
  title: A rim on six spokes
x-example:
  source: A university exercise after Timoshenko
  provenance: model-computed
  tolerance: 0.1 %
  note: The exercise prints no answer and no material constants.
  expect:
    wheel.sigma_0: 69.73 MPa
    wheel.X: 560.7 kN
    wheel.N: 5790 kN
    wheel.M: 74.78 kN*m
    wheel.stress: 80.95 MPa
    wheel.spoke_stress: 72.25 MPa
elements:
  wheel:
    type: flywheel
    speed: 600 rpm
    diameter: 3.3 m
    inner_diameter: 2.7 m
    thickness: 0.3 m
    spokes: {count: 6, area: 0.015 m^2}
    material:
      {name: Steel, tensile_strength: 500 MPa, yield_strength: 400 MPa, elastic_modulus: 207 GPa, poisson_ratio: 0.3, density: 7850 kg/m3}
