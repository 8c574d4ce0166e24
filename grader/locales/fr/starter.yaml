# Un barème qui fonctionne déjà. Modifiez-le peu à peu, en le vérifiant à chaque fois :
#   grader check CE_FICHIER        ses défauts, et la valeur de chaque étape
#   grader sheet CE_FICHIER --out feuille.xlsx
#   grader solvers                 la physique toute prête
# Indentez avec des espaces. Mettez entre guillemets droits un texte qui contient « : ».
format: 1
title: Mon contrôle
language: fr                  # des feuilles et des comptes rendus : en, fr ou pt
total: 5                      # facultatif : doit égaler la somme des points
# scale: 20                   # la note finale est sur 20...
# round: 0,25                 # ...arrondie au quart de point

problems:
  # Un problème avec vos propres formules.
  - id: mur
    title: Mur de four
    statement: Un mur d’épaisseur {L} a ses faces à {T_1} et {T_2}. Calculer le flux qui le traverse.
    given:
      k: 1,7 W/(m·K)          # toute unité usuelle, SI ou américaine
      L: 15 cm
      A: 0,6 m²
      T_1: 1400 K
      T_2: 1150 K
      # Pour une valeur différente sur la feuille de chaque étudiant, écrivez plutôt :
      # T_2: {from: 1100 K, to: 1200 K, step: 10 K}
    define:                   # des formules, jamais des résultats : le programme les calcule
      flux: k*(T_1 - T_2)/L
      Q: flux*A
    symbols:
      k: [λ]                  # les autres écritures que les étudiants peuvent employer
    steps:
      - {id: loi, prompt: Écrire l’équation de la chaleur., equation: d²T/dx² = 0, points: 0.5}
      - {id: formule, prompt: Exprimer la densité de flux., formula: flux, points: 0.5}
      - {value: flux, prompt: Calculer la densité de flux., unit: W/m², points: 1}
      # « printed » est la valeur de votre corrigé ; grader check la compare à la valeur calculée.
      - {value: Q, prompt: Calculer la puissance perdue., unit: W, points: 1, printed: 1700}

  # Un problème qui appelle un solveur. « grader solvers flat_plate » en montre les grandeurs.
  - id: plaque
    title: Air le long d’une plaque
    statement: De l’air s’écoule à {V} le long d’une plaque de longueur {L}.
    given:
      V: 5 m/s
      L: 0,8 m
      nu: 1,8e-5 m²/s
      k: 0,027 W/(m·K)
      Pr: 0,71
    use: [flat_plate]
    steps:
      - {value: Re, prompt: Calculer le nombre de Reynolds., points: 0.5}
      - {choice: regime, prompt: "Quel est le régime d’écoulement ?", points: 0.5}
      - {value: Nu, prompt: Calculer le nombre de Nusselt moyen., points: 0.5}
      - {value: h, prompt: Calculer le coefficient de convection., unit: W/(m²·K), points: 0.5}
