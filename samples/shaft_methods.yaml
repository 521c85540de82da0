# One shoulder and one axle, each by several methods. The first method decides, and the others are compared with it.
format: 1
document: {title: Shaft methods compared}
duty: {life: 10000 h, peak_factor: 1.6}
elements:
  shoulder:
    type: shaft_section
    method: [din743, gough_pollard, mott, soderberg, effort_ratio, shigley]
    notch: shoulder
    diameter: 40 mm
    larger_diameter: 50 mm
    radius: 2 mm
    material: C45
    roughness: 12.5 um
    mean_roughness: 3.2 um
    bending: {amplitude: 300 N*m}
    torsion: {mean: 400 N*m}
  axle:                             # it stands still, and its load comes and goes
    type: shaft
    method: [din743, gough_pollard]
    speed: 0 rpm
    pulsating: true
    material: S355
    roughness: 12.5 um
    mean_roughness: 3.2 um
    sections: [{length: 200 mm, diameter: 40 mm}]
  left: {type: rolling_bearing, shaft: axle, at: 15 mm, designation: 6208, locating: true}
  right: {type: rolling_bearing, shaft: axle, at: 185 mm, designation: 6208}
  sheave: {type: force, shaft: axle, at: 100 mm, fy: -10 kN}
