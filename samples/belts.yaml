# Three small drives that stand alone: a flat belt, a timing belt and a chain that holds a counterweight.
format: 1

document:
  title: Auxiliary drives of a saw line
  number: CALC-0453
  revision: A
  date: 2026-03-09
  units: SI
  scope: Selection of two belts and a chain.

elements:
  fan_belt:
    type: flat_belt
    power: 11 kW
    speed: 1460 rpm
    service_factor: 1.25
    material: polyamide A-3
    width: auto
    centre_distance: 2400 mm
    first: {diameter: 160 mm}
    second: {diameter: 400 mm}

  pump_belt:
    type: timing_belt
    power: 15 kW
    speed: 1460 rpm
    ratio: 2
    driving_machine: normal-torque motor
    driven_machine: gear pump
    hours_per_day: 20
    width: auto
    centre_distance: 550 mm
    first: {teeth: auto, bore: 42 mm}
    second: {teeth: auto, bore: 35 mm}

  counterweight_chain: {type: static_chain, chain: auto, load: 2.4 kN, peak_factor: 1.2}
