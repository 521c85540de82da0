title: Coefficient of speed fluctuation
source: course_notes
provenance: single source
range: the listed machines
note: The notes credit Spotts, Design of Machine Elements. Of a range, the stricter end is taken.
columns:
  application: {title: Application}
  C_f: {title: Coefficient of fluctuation, unit: "1"}
rows: |
  application, C_f
  crushing machinery, 0.2
  electrical machinery, 0.003
  direct-driven electrical machinery, 0.002
  engines with belt transmission, 0.03
  flour-milling machinery, 0.02
  gear transmission, 0.02
  hammering machinery, 0.2
  machine tools, 0.03
  paper-making machinery, 0.025
  pumping machinery, 0.03
  shearing machinery, 0.03
  spinning machinery, 0.01
  textile machinery, 0.025
