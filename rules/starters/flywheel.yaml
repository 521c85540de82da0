# A flywheel for a given turning-moment diagram
format: 1
document: {title: Flywheel of the shears}
elements:
  wheel:
    type: flywheel
    speed: 600 rpm                  # or put it on a shaft with `shaft` and `at`
    application: shearing machinery # or your own `fluctuation: 0.03`
    diameter: auto
    thickness: 40 mm
    material: S235
    diagram:                        # one whole cycle of the load; or `diagram_file: torque.csv`
      - {angle: 0 deg, torque: 20 N·m}
      - {angle: 200 deg, torque: 20 N·m}
      - {angle: 240 deg, torque: 180 N·m}
      - {angle: 280 deg, torque: 20 N·m}
      - {angle: 360 deg, torque: 20 N·m}
