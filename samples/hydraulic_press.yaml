# A press that clamps its work and then presses a bush into it. A spring returns the ram.
format: 1

document:
  title: Bush press, cylinders and return spring
  number: CALC-0471
  revision: A
  date: 2026-04-20
  units: SI
  scope: The clamp cylinder, the ram that follows it, their pipes and pump, and the spring that returns the ram.
  assumptions:
    - The pressing force and the seal friction of the ram are those of the suppliers' data sheets.
    - A position switch keeps the clamp closed until the ram is home.
    - The pipes are welded, and lose 0.5 mm of their wall to its tolerance.
  revisions:
    - {revision: A, date: 2026-04-20, change: First issue}
  sign_off:
    - {role: prepared}
    - {role: checked}
    - {role: approved}

elements:
  clamp:
    type: hydraulic_cylinder
    description: Slides the jaw against the work and holds it
    bore: auto
    rod: auto
    stroke: 150 mm
    mounting: rigid pivoted
    pressure: {from: ram.pressure}
    rated_pressure: 160 bar
    push: 14 kN
    load: {mass: 60 kg, extends: horizontally, friction: 0.15, ramp: 5 mm}
    flow: {from: ram.flow}          # the whole of the pump's, so that the sequence valve stays shut
    pipes: {strength: 415 MPa, allowance: 0.5 mm}

  ram:
    type: hydraulic_cylinder
    description: Presses the bush home, once the work is clamped
    after: clamp
    sequence_margin: 15 bar
    bore: auto
    rod: auto
    stroke: 40 mm
    rod_extension: {from: spring.installed_length}
    mounting: rigid fixed
    pressure: 140 bar
    rated_pressure: 160 bar
    push: 80 kN
    pull: 750 N                     # 350 N of seal friction, and 0.5 bar of back pressure
    load: {mass: 20 kg, extends: down, ramp: 2 mm}
    return_spring: {force: {from: spring.force}, preload: {from: spring.preload}}
    speed: 20 mm/s
    return_speed: 25 mm/s
    pipes: {strength: 415 MPa, allowance: 0.5 mm}
    pump: {speed: 1450 rpm, volumetric_efficiency: 92 %, supply: 440 V}

  spring:
    type: compression_spring
    description: Around the rod of the ram; lifts the ram and its tool
    material: chrome-silicon
    wire_diameter: auto
    rod: {from: ram.rod}
    clearance: 4 mm
    preload: 1050 N
    force: 1650 N
    stroke: {from: ram.stroke}
    support: fixed-fixed
    service: fatigue
    peened: true
    frequency: 0.1 Hz
