# A calculation of your own, with units and checks
format: 1
document:
  title: Shear pin of the torque limiter
  number: CALC-0001
  revision: A
elements:
  pin:
    type: calculation
    source: Elementary strength of materials.     # printed as the reference of every step
    inputs:                                       # by symbol; tau_lim prints as a Greek letter with a subscript
      T: {title: Torque, value: 250 N·m}          # a value may also be {from: element.value_name}
      D: {title: Pitch circle, value: 120 mm}
      d: {title: Diameter of the pin, value: 10 mm}
      tau_lim: {title: Allowable shear stress, value: 80 MPa}
    steps:                                        # write every product with *
      - {symbol: F, title: Force on the pin, formula: 2 * T / D}
      - {symbol: tau, title: Shear stress, formula: F / (pi * d^2 / 4), unit: MPa}
    checks:
      - {title: Shear of the pin, condition: tau <= tau_lim}
