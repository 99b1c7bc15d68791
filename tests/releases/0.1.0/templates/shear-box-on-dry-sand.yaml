format: 1
id: shear-strength/shear-box-on-dry-sand
title: Friction angle from a shear box
difficulty: easy
minutes: 10

given:
  B: {label: side of the box, unit: mm, choices: [50, 60, 75, 100], us: {unit: in, choices: [2, 2.5, 3, 4]}}
  N_0: {hidden: true, unit: N, range: [100, 500], step: 10, us: {unit: lb, range: [25, 110], step: 1}}
  N: {label: normal force, unit: N, formula: "N_0 * [1, 2, 3]", step: 1, us: {unit: lb}}
  angle: {hidden: true, unit: deg, range: [29, 44], step: 0.1}
  S: {label: shear force at failure, unit: N, formula: N * tan(angle), noise: 0.8%, step: 0.1, us: {unit: lb}}

statement: |
  Three specimens of a dry sand, all at one density, are sheared in a box {{ B }} square.

  {{ readings }}

tables:
  readings: {columns: [N, S], rows: numbered, heading: Test}

steps:
  A: {say: Both forces act on the plan area of the box., unit: {si: mm^2, us: in^2}, formula: B^2}
  sigma: {say: "The sand is dry, so the normal stress is effective.", label: normal stress, tex: \sigma', unit: &p {si: kPa, us: lb/in^2}, formula: N / A}
  tau: {label: shear stress, unit: *p, formula: S / A}
  phi_each: {say: Dry sand has no cohesion. The area cancels from the ratio of the stresses., tex: \phi'_i, unit: deg, formula: atan(S / N)}
  phi: {say: They differ only by scatter. Their mean gives a line through the origin., tex: \phi', unit: deg, formula: mean(phi_each)}

parts:
  failure:
    kind: drawing
    ask: Plot the stresses on the shear plane at failure in each test, and draw the failure envelope.
    x: {label: Normal stress, unit: *p, range: [0, 1.1 * max(N) / B^2]}
    y: {label: Shear stress, unit: *p, range: [0, 1.15 * max(S) / B^2]}
    draw:
      test_1: {shape: point, x: "sigma[1]", y: "tau[1]"}
      test_2: {shape: point, x: "sigma[2]", y: "tau[2]"}
      test_3: {shape: point, x: "sigma[3]", y: "tau[3]"}
      envelope: {shape: line, intercept: 0, angle: phi, x: [0, max(sigma)]}
    marks: 3
  phi: {ask: Find the friction angle., tolerance: 0.7 deg, marks: 2, explain: 'It is the angle between the envelope and the axis of normal stress, so $\tan\phi''$ is the envelope''s slope.'}

mistakes:
  - {instead: {phi_each: asin(tau / sigma)}, say: "These are stresses on the failure plane, so their ratio is the tangent of the angle."}

references:
  - source: das-1.22
    units: us
    given: {B: 2, N: [50, 110, 150], S: [43.5, 95.5, 132]}
    printed: {sigma: [12.5, 27.5, 37.5], tau: [10.88, 23.88, 33], phi_each: [41.06, 40.97, 41.35], phi: 41}
