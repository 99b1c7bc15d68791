format: 1
id: shear-strength/consolidated-undrained-tests
title: Consolidated-undrained tests on a clay
difficulty: hard
minutes: 30

given:
  phi_true: {unit: deg, range: [19, 33], step: 0.1, hidden: true}
  c_true: {unit: kPa, choices: [0, 0, 8, 12, 16, 20, 24, 28], hidden: true}
  A_drawn: {range: [0.55, 1], step: 0.01, hidden: true}
  # A clay with a cohesion intercept is overconsolidated, and generates less pore pressure.
  A_true: {formula: "if(c_true > 0, A_drawn - 0.45, A_drawn)", step: 0.01, hidden: true}
  lowest: {unit: kPa, range: [50, 170], step: 10, hidden: true}
  sigma_3: {label: cell pressure, unit: kPa, formula: "lowest * [1, 2, 3, 4]", step: 1}
  q:
    label: deviator stress at failure
    tex: \sigma_1 - \sigma_3
    unit: kPa
    formula: strength.deviator_at_failure(sigma_3, phi_true, c_true, A_true)
    noise: 0.5%
    step: 1
  u: {label: pore pressure at failure, unit: kPa, formula: A_true * q, noise: 0.5%, step: 1}
  where: {range: [1.2, 3.8], step: 0.05, hidden: true}
  sigma_c: {label: consolidation pressure of the fifth specimen, unit: kPa, formula: where * lowest, step: 10}
  rise: {unit: kPa, range: [80, 200], step: 10, hidden: true}
  sigma_n: {label: raised cell pressure, unit: kPa, formula: sigma_c + rise, step: 10}

require:
  - abs(sigma_c - sigma_3) > 10[kPa]
  - a > -1[kPa]
  # An envelope that looks as if it passes through the origin may fairly be drawn so.
  - c < 2[kPa] or c > 6[kPa]

statement: |
  Four specimens of a saturated clay are each consolidated under a different cell pressure, with no
  back pressure. The drainage valve is then shut, and each is compressed to failure at that same
  cell pressure. The deviator stress is $\sigma_1 - \sigma_3$.

  {{ readings }}

tables:
  readings: {columns: [sigma_3, q, u], rows: numbered, heading: Test}
  points: {columns: [s, t], rows: numbered, heading: Test}

steps:
  sigma_3e:
    say: The pore pressure acts equally in all directions, so it comes off both principal stresses.
    label: minor effective stress
    tex: \sigma'_3
    unit: kPa
    formula: sigma_3 - u
  sigma_1: {label: major total stress, unit: kPa, formula: sigma_3 + q}
  sigma_1e: {label: major effective stress, tex: \sigma'_1, unit: kPa, formula: sigma_1 - u}
  t:
    say: >
      It is easier to fit a line to points than to circles. The top of each effective stress circle
      is at its centre $s'$ and its radius $t$.
    label: radius
    unit: kPa
    formula: q / 2
    show: formula
  s: {label: centre, tex: s', unit: kPa, formula: sigma_3e + t, show: formula, table: points}
  m:
    say: >
      Circles that touch the envelope have their tops on $t = c' \cos\phi' + s' \sin\phi'$. The best
      straight line through the four points has the slope
    tex: m
    formula: slope(s, t)
    show: result
  phi: {say: This slope is $\sin\phi'$., tex: \phi', unit: deg, formula: asin(m)}
  a: {say: The same line meets the $t$ axis at, tex: a', unit: kPa, formula: "intercept(s, t)", show: result}
  c:
    say: That intercept is $c' \cos\phi'$. Within a kilopascal or two of zero, it is only scatter.
    tex: c'
    unit: kPa
    formula: max(a / cos(phi), 0)
  q_n:
    say: >
      With the valve shut, the extra cell pressure goes wholly into the pore water, and the clay
      gains no strength. Only the consolidation pressure, {{ sigma_c }}, counts. Interpolate for it
      between the tests on either side.
    tex: (\sigma_1 - \sigma_3)_f
    unit: kPa
    formula: q_a + (q_b - q_a) * (sigma_c - sigma_a) / (sigma_b - sigma_a)
  sigma_a: {unit: kPa, formula: "max(select(sigma_3, sigma_3 < sigma_c))", show: none}
  sigma_b: {unit: kPa, formula: "min(select(sigma_3, sigma_3 >= sigma_c))", show: none}
  q_a: {unit: kPa, formula: "interp(sigma_a, sigma_3, q)", show: none}
  q_b: {unit: kPa, formula: "interp(sigma_b, sigma_3, q)", show: none}

parts:
  effective:
    kind: drawing
    ask: Draw the Mohr circles of effective stress at failure, and a straight envelope to them.
    x: {label: Effective normal stress, unit: kPa, range: [0, max(sigma_3) + max(q)]}
    y: {label: Shear stress, unit: kPa, range: [0, 0.7 * max(q)]}
    draw:
      circles: {shape: circles, minor: sigma_3e, major: sigma_1e, weight: 3}
      envelope: {shape: line, intercept: c, angle: phi, x: [0, max(s)]}
    tolerance: 1%
    marks: 6
  phi:
    ask: Find $\phi'$ for that envelope.
    tolerance: 0.8 deg
    marks: 2
    explain: >
      It is the angle between the envelope and the axis of normal stress, so $\tan\phi'$ is the
      envelope's slope.
  c: {ask: Find $c'$ for the same envelope., tolerance: 4 kPa, explain: 'It is the height at which the envelope meets the axis of shear stress.'}
  q_n:
    ask: >
      A fifth specimen is consolidated under {{ sigma_c }}. The valve is shut, the cell pressure is
      raised to {{ sigma_n }}, and the specimen is then compressed. At what deviator stress should
      it fail?
    marks: 3

figures:
  circles:
    kind: mohr_circles
    after: [phi, c]
    alt: Four Mohr circles of effective stress at failure, touching a straight envelope.
    with:
      unit: kPa
      effective: {minor: sigma_3e, major: sigma_1e}
      envelopes: [{friction: phi, cohesion: c, label: "$\\phi'$ = {{ phi }}"}]

mistakes:
  - instead: {sigma_1e: sigma_1}
    say: Take the pore pressure off the major principal stress as well as the minor.
  - instead: {s: sigma_3 + t}
    say: Those are circles of total stress. Take off the pore pressure first.
  - instead: {phi: atan(m)}
    say: That line joins the tops of the circles. The envelope is tangent to them, and steeper.
  - instead: {q_n: "intercept(sigma_3, q) + slope(sigma_3, q) * sigma_n"}
    say: The clay could not drain when the cell pressure was raised, so it gained no strength.

references:
  - source: craig-4.5
    note: The raised cell pressure is not in the working, and does not affect the answer.
    given: {sigma_3: [150, 300, 450, 600], q: [103, 202, 305, 410], u: [82, 169, 252, 331], sigma_c: 250}
    printed:
      sigma_1: [253, 502, 755, 1010]
      sigma_3e: [68, 131, 198, 269]
      sigma_1e: [171, 333, 503, 679]
      c: 0
      phi: 25.5
      q_n: 170
