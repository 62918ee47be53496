formatVersion: 1
name: tee
junctions:
  - id: J1
    name: Mill Corner
    position: [0, 0]
    controller: J1
    approaches:
      - id: J1-west
        speed: "9.259259258333334 m/s"
        shape: [[-200, 0], [0, 0]]
        laneGroups:
          - movements:
              - {flow: 400, signals: W}
              - {turn: right, flow: 60, signals: W}
      - id: J1-east
        shape: [[200, 0], [0, 0]]
        laneGroups:
          - movements:
              - {flow: 0, signals: E}
          - storage: 40
            movements:
              - {turn: left, flow: 0, signals: E, givesWayTo: [J1-west.through, J1-west.right]}
      - id: J1-south
        shape: [[-0, -200], [0, 0]]
        laneGroups:
          - movements:
              - {turn: right, flow: 0, signals: S}
          - storage: 40
            movements:
              - {turn: left, flow: 0, signals: S}
controllers:
  - id: J1
    groups: [W, E, S]
    conflicts:
      - {from: W, to: E, intergreen: 5, permitted: true}
      - {from: W, to: S, intergreen: 5}
      - {from: E, to: S, intergreen: 5}
      - {from: E, to: W, intergreen: 6, permitted: true}
      - {from: S, to: [W, E], intergreen: 5}
timing:
  - controller: J1
    stages:
      - {groups: [S], length: 10}
      - {groups: [W, E], length: 27}
# Counted in May.
