# A hydraulic cylinder that pushes a sliding load, with its pipes, pump and motor
format: 1
document:
  title: Hydraulic cylinder
elements:
  cylinder:
    type: hydraulic_cylinder
    bore: auto
    rod: auto
    stroke: 400 mm
    mounting: cap clevis            # or rigid fixed, rigid pivoted, rigid unguided, head trunnion, ...
    pressure: 100 bar               # the setting of the relief valve
    rated_pressure: 160 bar         # from the maker's catalogue
    push: 20 kN                     # the working force, without what the load below adds
    load: {mass: 800 kg, extends: horizontally, friction: 0.15, ramp: 10 mm}
    speed: 80 mm/s
    pipes: {strength: 415 MPa, allowance: 0.5 mm}     # the allowance is for threads and the wall's tolerance
