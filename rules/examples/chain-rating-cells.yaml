format: 1
document: {title: Ratings of single strands, units: US}
x-example:
  source: Mott, 6th edition, Tables 7-14 to 7-16; other sizes from the Renold Jeffrey catalogue, as quoted
  provenance: published
  tolerance: 1 %
  expect:
    c1.P_r: 23.14 hp
    c2.P_r: 5.53 hp
    c3.P_r: 0 hp
    c4.P_r: 12.49 hp
    c5.P_r: 18.07 hp
    c6.P_r: 56.58 hp
    c7.P_r: 40.16 hp
    c8.P_r: 1.90 hp
    c9.P_r: 2.54 hp
    c10.P_r: 1.50 hp
    c11.P_r: 4.74 hp
    c12.P_r: 161.09 hp
    c13.P_r: 256.66 hp
elements:
  c1: &chain
    {type: roller_chain, power: 1 hp, service_factor: 1, chain: 40, speed: 1800 rpm, first: {teeth: 32}, second: {teeth: 45}}
  c2: {<<: *chain, chain: 40, speed: 3000 rpm, first: {teeth: 45}}
  c3: {<<: *chain, chain: 40, speed: 5000 rpm, first: {teeth: 25}}
  c4: {<<: *chain, chain: 60, speed: 500 rpm, first: {teeth: 17}}
  c5: {<<: *chain, chain: 60, speed: 1400 rpm, first: {teeth: 17}}
  c6: {<<: *chain, chain: 80, speed: 800 rpm, first: {teeth: 21}}
  c7: {<<: *chain, chain: 80, speed: 1600 rpm, first: {teeth: 40}}
  c8: {<<: *chain, chain: 25, speed: 5000 rpm, first: {teeth: 17}}
  c9: {<<: *chain, chain: 41, speed: 500 rpm, first: {teeth: 21}}
  c10: {<<: *chain, chain: 41, speed: 2500 rpm, first: {teeth: 21}}
  c11: {<<: *chain, chain: 50, speed: 3500 rpm, first: {teeth: 28}}
  c12: {<<: *chain, chain: 200, speed: 200 rpm, first: {teeth: 17}}
  c13: {<<: *chain, chain: 240, speed: 500 rpm, first: {teeth: 17}}
