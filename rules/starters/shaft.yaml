# A shaft on two bearings, with a motor, a load and keys
#
# Run `reporter check` on this file for the verdicts, and `reporter build` for the PDF.
# Every quantity has a unit. Positions (`at`) run from the left end of the shaft to the middle of a part.
format: 1
document:
  title: Drum shaft
  number: CALC-0001
  revision: A
  # logo: logo.png                  # a picture beside this file, for the cover

duty:
  life: 20000 h
  driven: light shock               # sets the overload factor for fatigue
  peak_factor: 2                    # the greatest load, such as at starting, over the nominal load

elements:                           # the names are yours, and parts refer to each other by them
  shaft:
    type: shaft
    material: C45
    require: {fatigue_safety: 1.5, yield_safety: 1.5}
    sections:                       # from left to right; `diameter: auto` lets the program choose
      - {length: 110 mm, diameter: 35 mm}
      - {length: 200 mm, diameter: 42 mm, fillet: 1 mm}   # a fillet is at the section's left end
      - {length: 20 mm, diameter: 35 mm, fillet: 1 mm}

  # One bearing locates the shaft along its axis, and the other floats.
  left: {type: rolling_bearing, shaft: shaft, at: 101.5 mm, designation: 6207, locating: true}
  right: {type: rolling_bearing, shaft: shaft, at: 318.5 mm, designation: 6207}

  # The motor sets the speed and the torque, and the drum takes that torque off.
  motor: {type: motor, shaft: shaft, at: 30 mm, power: 7.5 kW, speed: 960 rpm}
  drum: {type: driven_machine, shaft: shaft, at: 200 mm, mass: 20 kg}
  pull: {type: force, shaft: shaft, at: 200 mm, fz: 2 kN}   # across the shaft: y is up, z is level

  # A key takes its size and torque from its hub, and its keyseat is checked as a notch in the shaft.
  motor_key: {type: key, hub: motor, length: 45 mm, material: C45, hub_material: S355}
  drum_key: {type: key, hub: drum, length: 50 mm, material: C45, hub_material: S355}
