format: 1
document: {title: Geometry factors of a shifted spur pair}
x-example:
  source: AGMA 908-B89, the tables of section 7, as the tests of python-gearbox quote them
  provenance: published
  tolerance: 0.006
  note: >-
    The load and the size do not matter.
  expect:
    g.I: {value: 0.115, tolerance: 0.001}
    g.pinion.J: 0.38
    g.wheel.J: 0.35
elements:
  g:
    type: gear_pair
    power: 6 kW
    speed: 1000 rpm
    module: 3 mm
    face_width: 40 mm
    pinion: {teeth: 17, profile_shift: 0.25}
    wheel: {teeth: 55, profile_shift: -0.25}
