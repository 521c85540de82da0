# A motor-driven screw jack, and the same lift with a ball screw. The ball screw's ratings are examples.
format: 1

document:
  title: Screw jack of a lifting platform
  scope: The trapezoidal screw with its nut and the torque of its motor, and a ball screw as the alternative.
  assumptions:
    - The platform is guided, so that the screw takes no side load.
    - The allowable pressure and the yield strength of the nut are to be confirmed by its supplier.

duty: {peak_factor: 1.25}

elements:
  screw:
    type: power_screw
    form: trapezoidal
    diameter: auto
    load: 25 kN
    velocity: 6 mm/s
    length: 700 mm
    ends: fixed-free
    material: C45
    collar: {friction: 0.01, diameter: 60 mm}
    nut:
      length: auto
      allowable_pressure: 7 MPa
      material: {name: Cast tin bronze, kind: non-ferrous, yield_strength: 140 MPa}

  gear_motor: {type: motor, speed: {from: screw.speed}, torque: {from: screw.torque}}

  alternative:
    type: ball_screw
    description: With a third of the torque, but it needs a brake.
    diameter: 50 mm
    root_diameter: 43 mm
    lead: 10 mm
    rating: 60 kN
    rated_for: million turns
    static_rating: 150 kN
    load_factor: 1.2
    load: {from: screw.load}
    velocity: {from: screw.velocity}
    length: 700 mm
    ends: fixed-free
    material: 42CrMo4
    stroke: 600 mm
    cycles_per_day: 12
    service_period: 10 years
