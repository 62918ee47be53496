formatVersion: 1
name: Arterial of 2
junctions:
  - id: r1c1
    name: "Street 1 & Road 1"
    position: [0, 0]
    controller: r1c1
    approaches:
      - id: r1c1.W
        name: Street 1
        length: 250
        shape: [[-250, 0], [0, 0]]
        laneGroups:
          - storage: 60
            movements:
              - {turn: left, flow: 41, signals: WL}
          - lanes: 2
            movements:
              - {flow: 590, exit: r1c2.W, signals: W}
              - {turn: right, flow: 41, signals: W}
      - id: r1c1.N
        name: Road 1
        length: 250
        shape: [[0, 250], [0, 0]]
        laneGroups:
          - storage: 60
            movements:
              - {turn: left, flow: 41, exit: r1c2.W, signals: N, givesWayTo: [r1c1.S.through, r1c1.S.right]}
          - movements:
              - {flow: 271, signals: N}
              - {turn: right, flow: 41, signals: N}
      - id: r1c1.E
        name: Street 1
        length: 300
        shape: [[300, 0], [0, 0]]
        laneGroups:
          - storage: 60
            movements:
              - {turn: left, flow: 41, signals: EL}
          - lanes: 2
            movements:
              - {flow: 618, signals: E}
              - {turn: right, flow: 41, signals: E}
      - id: r1c1.S
        name: Road 1
        length: 250
        shape: [[0, -250], [0, 0]]
        laneGroups:
          - storage: 60
            movements:
              - {turn: left, flow: 41, signals: S, givesWayTo: [r1c1.N.through, r1c1.N.right]}
          - movements:
              - {flow: 182, signals: S}
              - {turn: right, flow: 41, exit: r1c2.W, signals: S}
  - id: r1c2
    name: "Street 1 & Road 2"
    position: [300, 0]
    controller: r1c2
    approaches:
      - id: r1c2.W
        name: Street 1
        length: 300
        shape: [[0, 0], [300, 0]]
        laneGroups:
          - storage: 60
            movements:
              - {turn: left, flow: 73, signals: WL}
          - lanes: 2
            movements:
              - {flow: 526, signals: W}
              - {turn: right, flow: 73, signals: W}
      - id: r1c2.N
        name: Road 2
        length: 250
        shape: [[300, 250], [300, 0]]
        laneGroups:
          - storage: 60
            movements:
              - {turn: left, flow: 73, signals: NL}
          - lanes: 2
            movements:
              - {flow: 533, signals: N}
              - {turn: right, flow: 73, exit: r1c1.E, signals: N}
      - id: r1c2.E
        name: Street 1
        length: 250
        shape: [[550, 0], [300, 0]]
        laneGroups:
          - storage: 60
            movements:
              - {turn: left, flow: 73, signals: EL}
          - lanes: 2
            movements:
              - {flow: 554, exit: r1c1.E, signals: E}
              - {turn: right, flow: 73, signals: E}
      - id: r1c2.S
        name: Road 2
        length: 250
        shape: [[300, -250], [300, 0]]
        laneGroups:
          - storage: 60
            movements:
              - {turn: left, flow: 73, exit: r1c1.E, signals: SL}
          - lanes: 2
            movements:
              - {flow: 799, signals: S}
              - {turn: right, flow: 73, signals: S}
controllers:
  - id: r1c1
    groups:
      - {id: WL, minGreen: 6}
      - {id: EL, minGreen: 6}
      - {id: W, minGreen: 6}
      - {id: E, minGreen: 6}
      - {id: N, minGreen: 6}
      - {id: S, minGreen: 6}
    conflicts:
      - {from: WL, to: [E, N, S], intergreen: 5}
      - {from: EL, to: [W, N, S], intergreen: 5}
      - {from: W, to: [EL, N, S], intergreen: 5}
      - {from: E, to: [WL, N, S], intergreen: 5}
      - {from: N, to: [WL, EL, W, E], intergreen: 5}
      - {from: S, to: [WL, EL, W, E], intergreen: 5}
  - id: r1c2
    groups:
      - {id: WL, minGreen: 6}
      - {id: EL, minGreen: 6}
      - {id: W, minGreen: 6}
      - {id: E, minGreen: 6}
      - {id: NL, minGreen: 6}
      - {id: SL, minGreen: 6}
      - {id: N, minGreen: 6}
      - {id: S, minGreen: 6}
    conflicts:
      - {from: WL, to: [E, NL, SL, N, S], intergreen: 5}
      - {from: EL, to: [W, NL, SL, N, S], intergreen: 5}
      - {from: W, to: [EL, NL, SL, N, S], intergreen: 5}
      - {from: E, to: [WL, NL, SL, N, S], intergreen: 5}
      - {from: NL, to: [WL, EL, W, E, S], intergreen: 5}
      - {from: SL, to: [WL, EL, W, E, N], intergreen: 5}
      - {from: N, to: [WL, EL, W, E, SL], intergreen: 5}
      - {from: S, to: [WL, EL, W, E, NL], intergreen: 5}
timing:
  - controller: r1c1
    stages:
      - {groups: [WL, EL], length: 11}
      - {groups: [W, E], length: 30}
      - {groups: [N, S], length: 29}
  - controller: r1c2
    stages:
      - {groups: [WL, EL], length: 11}
      - {groups: [W, E], length: 21}
      - {groups: [NL, SL], length: 11}
      - {groups: [N, S], length: 27}
