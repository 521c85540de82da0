format: 1
document: {title: Travel of a rack, units: US}
x-example:
  source: Mott, 6th edition, Example Problem 8-9, as another program quotes it
  provenance: published
  tolerance: 0.2 %
  note: The book gives no load.
  expect:
    drive.d_P: 4.000 in
    drive.mounting_distance: 3.333 in
    drive.velocity: 130.9 ft/min
    drive.stroke_time: 9.167 s
    drive.turns: 19.09
elements:
  drive:
    type: rack_and_pinion
    speed: 125 rpm
    force: 0 lbf
    travel: 20 ft
    diametral_pitch: 6 1/in
    face_width: 2 in
    pinion: {teeth: 24}
    rack: {back: 1.333 in}
