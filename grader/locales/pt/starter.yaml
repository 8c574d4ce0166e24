# Um gabarito que já funciona. Altere-o aos poucos, e verifique-o a cada vez:
#   grader check ESTE_ARQUIVO      os seus defeitos, e o valor de cada etapa
#   grader sheet ESTE_ARQUIVO --out folha.xlsx
#   grader solvers                 a física já pronta
# Recue com espaços. Ponha entre aspas retas um texto que contenha ": ".
format: 1
title: Minha prova
language: pt                  # das folhas e dos relatórios: en, fr ou pt
total: 5                      # opcional: deve ser igual à soma dos pontos
# scale: 10                   # a nota final vale 10...
# round: 0,25                 # ...arredondada ao quarto de ponto

problems:
  # Um problema com as suas próprias fórmulas.
  - id: parede
    title: Parede de forno
    statement: Uma parede de espessura {L} tem as faces a {T_1} e {T_2}. Calcule o calor perdido.
    given:
      k: 1,7 W/(m·K)          # qualquer unidade usual, SI ou americana
      L: 15 cm
      A: 0,6 m²
      T_1: 1400 K
      T_2: 1150 K
      # Para um valor diferente na folha de cada aluno, escreva em vez disso:
      # T_2: {from: 1100 K, to: 1200 K, step: 10 K}
    define:                   # fórmulas, nunca resultados: o programa os calcula
      fluxo: k*(T_1 - T_2)/L
      Q: fluxo*A
    symbols:
      k: [λ]                  # outras grafias que os alunos podem usar
    steps:
      - {id: lei, prompt: Escreva a equação do calor., equation: d²T/dx² = 0, points: 0.5}
      - {id: formula, prompt: Dê a expressão do fluxo., formula: fluxo, points: 0.5}
      - {value: fluxo, prompt: Calcule o fluxo de calor., unit: W/m², points: 1}
      # "printed" é o valor da sua resolução; grader check o compara com o valor calculado.
      - {value: Q, prompt: Calcule o calor perdido., unit: W, points: 1, printed: 1700}

  # Um problema que chama um solver. "grader solvers flat_plate" mostra as suas grandezas.
  - id: placa
    title: Ar sobre uma placa
    statement: Ar escoa a {V} sobre uma placa de comprimento {L}.
    given:
      V: 5 m/s
      L: 0,8 m
      nu: 1,8e-5 m²/s
      k: 0,027 W/(m·K)
      Pr: 0,71
    use: [flat_plate]
    steps:
      - {value: Re, prompt: Calcule o número de Reynolds., points: 0.5}
      - {choice: regime, prompt: "Qual é o regime de escoamento?", points: 0.5}
      - {value: Nu, prompt: Calcule o número de Nusselt médio., points: 0.5}
      - {value: h, prompt: Calcule o coeficiente de convecção., unit: W/(m²·K), points: 0.5}
