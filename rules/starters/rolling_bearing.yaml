# One rolling bearing with its loads given
format: 1
document:
  title: Fan bearing
  number: CALC-0001
  revision: A
duty:
  life: 20000 h
  reliability: 90 %
elements:
  bearing:
    type: rolling_bearing
    designation: 6309               # or auto; `reporter tables` lists the catalogues
    radial_load: 3.2 kN
    axial_load: 800 N
    speed: 1460 rpm
