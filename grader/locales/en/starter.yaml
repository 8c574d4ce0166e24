# A rubric that already runs. Change it little by little, and check it each time:
#   grader check THIS_FILE         its faults, and the value of each step
#   grader sheet THIS_FILE --out sheet.xlsx
#   grader solvers                 the ready-made physics
# Indent with spaces. Put a text that holds ": " in quotes.
format: 1
title: My quiz
language: en                  # of the sheets and reports: en, fr or pt
total: 5                      # optional: must equal the sum of the points
# scale: 20                   # the final grade is out of 20...
# round: 0.25                 # ...to the nearest quarter point

problems:
  # A problem with your own formulas.
  - id: wall
    title: Furnace wall
    statement: A wall {L} thick has its faces at {T_1} and {T_2}. Find the heat that it loses.
    given:
      k: 1.7 W/(m·K)          # any usual unit, SI or US
      L: 15 cm
      A: 0.6 m²
      T_1: 1400 K
      T_2: 1150 K
      # For a different value on each student's sheet, write instead:
      # T_2: {from: 1100 K, to: 1200 K, step: 10 K}
    define:                   # formulas, never results: the program computes those
      flux: k*(T_1 - T_2)/L
      Q: flux*A
    symbols:
      k: [λ]                  # other spellings that students may use
    steps:
      - {id: law, prompt: Write the heat equation in the wall., equation: d²T/dx² = 0, points: 0.5}
      - {id: flux_formula, prompt: Give the formula for the flux., formula: flux, points: 0.5}
      - {value: flux, prompt: Find the heat flux., unit: W/m², points: 1}
      # "printed" is what your correction says; grader check compares it with the computed value.
      - {value: Q, prompt: Find the heat lost., unit: W, points: 1, printed: 1700}

  # A problem that calls a solver. "grader solvers flat_plate" shows its inputs and quantities.
  - id: plate
    title: Air along a plate
    statement: Air flows at {V} along a plate {L} long.
    given:
      V: 5 m/s
      L: 0.8 m
      nu: 1.8e-5 m²/s
      k: 0.027 W/(m·K)
      Pr: 0.71
    use: [flat_plate]
    steps:
      - {value: Re, prompt: Find the Reynolds number., points: 0.5}
      - {choice: regime, prompt: "What is the flow regime?", points: 0.5}
      - {value: Nu, prompt: Find the average Nusselt number., points: 0.5}
      - {value: h, prompt: Find the convection coefficient., unit: W/(m²·K), points: 0.5}
